// The side of a source's page, with one entity and its uses.
import { type Declared, type FileEntry, type Quotes, USE_KINDS } from "../../src/shared/data.ts";
import { groupedBy } from "../../src/shared/lists.ts";
import { type Content, type Markup, markup } from "../../src/shared/markup.ts";
import { baseName, counted, numberText, reflowed } from "../../src/shared/words.ts";
import { all, find, selectMarkup, show, showSome } from "../dom.ts";
import { load, pageOf, stemOf } from "../shards.ts";
import { headingMarkup } from "./names.ts";

interface Use {
  readonly file: FileEntry;
  readonly line: number;
  readonly column: number;
  readonly kind: (typeof USE_KINDS)[number];
}

const OWN_PARTS: readonly Use["kind"][] = ["body", "completion", "end"];
/** With no more files than this, the uses in all are shown at once. */
const MOST_OPEN = 6;
const STEP = 100;
const CLOSE = markup`<button id="close" class="icon" title="Close (Escape)" aria-label="Close">×</button>`;

/** `page` is the one that declares the entity, if any does. */
export function showEntity(
  panel: HTMLElement,
  entity: Declared,
  page: string | undefined,
  files: readonly FileEntry[],
): void {
  const mentions = usesOf(entity, files);
  const uses = mentions.filter(({ kind }) => !OWN_PARTS.includes(kind));
  const kinds = [...groupedBy(uses, ({ kind }) => kind)].map(([kind, same]) => {
    return [kind, `${kind} (${numberText(same.length)})`] as const;
  });
  const content = markup`
    ${headingMarkup(entity, CLOSE)}
    ${entity.comment && markup`<p class="comment">${reflowed(entity.comment)}</p>`}
    <dl class="facts">${factsMarkup(
      entity,
      files.find((file) => file.page === page),
      mentions,
    )}</dl>
    <div class="card-head">
      <h3>${uses.length > 0 ? counted(uses.length, "use") : "No uses in these sources"}</h3>
      ${kinds.length > 1 && selectMarkup("kind", "Kind of use", [["", "all kinds"], ...kinds])}
    </div>
    <div id="uses"></div>`;
  show(panel, content);
  const choice = panel.querySelector("select");
  const update = (): void =>
    showUses(find("#uses"), choice?.value ? uses.filter(({ kind }) => kind === choice.value) : uses);
  choice?.addEventListener("change", update);
  update();
}

function usesOf({ uses }: Declared, files: readonly FileEntry[]): Use[] {
  const found: Use[] = [];
  for (let at = 0; at < uses.length; at += 4) {
    const [index = 0, line = 0, column = 0, kind = 0] = uses.slice(at, at + 4);
    const file = files[index];
    if (file) found.push({ file, line, column, kind: USE_KINDS[kind] ?? "read" });
  }
  return found;
}

function factsMarkup(entity: Declared, home: FileEntry | undefined, mentions: readonly Use[]): Content {
  const fact = (term: string, value: Content): Content => value && markup`<div><dt>${term}</dt><dd>${value}</dd></div>`;
  const link = ({ page, name }: FileEntry, place: string): Markup => {
    return markup`<a href="${page}#${place}">${baseName(name)}:${parseInt(place)}</a>`;
  };
  const elsewhere = entity.place ? `${entity.place}, outside this site` : "by the language";
  const parts = mentions.filter(({ kind }) => kind === "body" || kind === "completion");
  return [
    fact("Declared", home ? link(home, entity.place) : elsewhere),
    parts.map(({ file, line, column, kind }) =>
      fact(kind === "body" ? "Body" : "Completed", link(file, `${line}:${column}`)),
    ),
    fact("Derives from", entity.parentType),
    fact("Overrides", entity.overrides),
    fact("Symbol", entity.linkName),
  ];
}

/** A file's lines are loaded when its group is opened. */
function showUses(list: HTMLElement, uses: readonly Use[]): void {
  const isHere = ({ page }: FileEntry): boolean => page === pageOf(location);
  const groups = [...groupedBy(uses, ({ file }) => file)];
  show(
    list,
    groups.map(([{ name }, same]) => {
      return markup`
        <details>
          <summary title="${name}"><span class="tag">${numberText(same.length)}</span>${baseName(name)}</summary>
          <div></div><div></div>
        </details>`;
    }),
  );
  for (const [index, details] of all<HTMLDetailsElement>("details", list).entries()) {
    const [[file, same] = [], [rows, foot]] = [groups[index], all("div", details)];
    if (!file || !same || !rows || !foot) continue;
    const fill = async (): Promise<void> => {
      const quotes = await load(`${stemOf(file.page)}.lines`);
      const enclosingOf = (use: Use | undefined): string | undefined => {
        return use && quotes.enclosing[quotes.lines[use.line]?.[1] ?? -1];
      };
      showSome(rows, foot, [...same.entries()], STEP, ([at, use]) => {
        const name = enclosingOf(use);
        return [
          name && name !== enclosingOf(same[at - 1]) && markup`<p class="quiet">${name}</p>`,
          useMarkup(use, quotes),
        ];
      });
      markCurrentUse(list);
    };
    details.addEventListener("toggle", () => void fill(), { once: true });
    details.open = groups.length <= MOST_OPEN || isHere(file);
  }
}

function useMarkup({ file, line, column, kind }: Use, { lines }: Quotes): Markup {
  const [text = ""] = lines[line] ?? [];
  return markup`
    <a class="use" href="${file.page}#${line}:${column}" title="${text}">
      <span class="quiet">${line}</span> <code>${text}</code>
      ${kind !== "read" && markup` <span class="tag ${kind}">${kind}</span>`}
    </a>`;
}

/** Marks the use that the address leads to. */
export function markCurrentUse(panel: HTMLElement): void {
  for (const use of all<HTMLAnchorElement>("a.use", panel)) {
    const isCurrent = use.hash === location.hash && pageOf(use) === pageOf(location);
    if (use.classList.toggle("current", isCurrent)) use.scrollIntoView({ block: "nearest" });
  }
}
