// The index of entities, by their initials.
import { type FileEntry, type IndexEntry, simpleName } from "../../src/shared/data.ts";
import { type Content, markup } from "../../src/shared/markup.ts";
import { spaced } from "../../src/shared/words.ts";
import { all, FILTER, find, matcher, selectMarkup, show, showSome } from "../dom.ts";
import { rove } from "../keys.ts";
import { load, loadIndex } from "../shards.ts";

const STEP = 200;

export async function startNames(): Promise<void> {
  const [{ files, initials }, index] = await Promise.all([load("site"), loadIndex()]);
  const controls = find("#controls");
  const kinds = [...new Set(index.map(([, kind]) => kind))].filter(Boolean).sort();
  show(controls, [
    selectMarkup("kind", "Kind", [["", "All kinds"], ...kinds.map((kind) => [kind, spaced(kind)] as const)]),
    index.some((entry) => entry[4]) && markup`<label><input type="checkbox" name="locals"> Local names</label>`,
    FILTER,
  ]);
  const letters = initials.map((initial) => markup`<a href="#${initial}">${initial}</a>`);
  show(
    find("#list"),
    markup`
      <nav class="letters" aria-label="Initials"><a href="#all">all</a>${letters}</nav>
      <ul class="names"></ul><div class="more"></div>`,
  );
  rove(find(".letters"));

  const draw = async (): Promise<void> => {
    const initial = initials.find((each) => `#${each}` === location.hash);
    const entries = initial === undefined ? index : await load(`initial-${initial}`);
    for (const link of all(".letters a")) link.classList.toggle("current", link.textContent === (initial ?? "all"));
    const wantedKind = find<HTMLSelectElement>("select", controls).value;
    const takesLocals =
      controls.querySelector(":checked[name=locals]") !== null || /parameter|label|loop|block/.test(wantedKind);
    const isWanted = matcher(find<HTMLInputElement>("[name=filter]").value);
    const chosen = entries.filter(([name, kind, , , isLocal, summary = ""]) => {
      return (takesLocals || !isLocal) && (!wantedKind || kind === wantedKind) && isWanted(`${name} ${summary}`);
    });
    showSome(find(".names"), find(".more"), chosen, STEP, (entry) => entryMarkup(entry, files));
  };
  controls.addEventListener("input", () => void draw());
  addEventListener("hashchange", () => void draw());
  await draw();
}

function entryMarkup([qualifiedName, kind, file, place, , summary]: IndexEntry, files: readonly FileEntry[]): Content {
  const name = simpleName(qualifiedName);
  const parent = qualifiedName.slice(0, -name.length - 1);
  return markup`
    <li>
      <a href="${files[file]?.page}#${place}">${name}</a>
      <span class="kind"> ${spaced(kind)}${parent && ` in ${parent}`}</span>
      <span class="gist">${summary}</span>
    </li>`;
}
