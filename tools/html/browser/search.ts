// The search box of every page. It finds files, units and entities by name.
import { simpleName } from "../src/shared/data.ts";
import { type Markup, markup } from "../src/shared/markup.ts";
import { baseName, numberText, spaced } from "../src/shared/words.ts";
import { all, find, show } from "./dom.ts";
import { bind } from "./keys.ts";
import { load, loadIndex } from "./shards.ts";

interface Candidate {
  readonly label: string;
  /** The label and its last part, in lower case. */
  readonly key: string;
  readonly simpleKey: string;
  readonly kind: string;
  readonly isLocal: boolean;
  readonly href: string;
  readonly where: string;
}

const MOST_RESULTS = 40;

export const SEARCH = markup`
  <div class="search" role="search">
    <input id="query" type="text" role="combobox" placeholder="Search names and files" aria-label="Search"
      aria-controls="results" aria-expanded="false" autocomplete="off" spellcheck="false">
    <kbd aria-hidden="true">/</kbd>
    <div id="results" role="listbox" aria-label="Results" tabindex="-1" hidden></div>
  </div>`;

export function startSearch(): void {
  const [input, list] = [find<HTMLInputElement>("#query"), find("#results")];
  let candidates: Promise<Candidate[]> | undefined;
  let updated = Promise.resolve();
  let chosen = 0;

  const setOpen = (isOpen: boolean): void => {
    list.hidden = !isOpen;
    input.setAttribute("aria-expanded", `${isOpen}`);
  };
  const choose = (index: number): void => {
    const options = all("a", list);
    chosen = (index + options.length) % Math.max(1, options.length);
    for (const [at, option] of options.entries()) option.setAttribute("aria-selected", `${at === chosen}`);
    input.setAttribute("aria-activedescendant", options[chosen]?.id ?? "");
    options[chosen]?.scrollIntoView({ block: "nearest" });
  };
  const update = async (): Promise<void> => {
    const known = await (candidates ??= loadCandidates());
    setOpen(input.value.trim() !== "" && document.activeElement === input);
    if (list.hidden) return;
    show(list, resultsMarkup(known, input.value));
    choose(0);
  };

  input.onfocus = input.oninput = () => void (updated = update());
  input.onblur = () => setOpen(false);
  input.onkeydown = (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") choose(chosen + (event.key === "ArrowUp" ? -1 : 1));
    else if (event.key === "Enter") void updated.then(() => list.hidden || all("a", list)[chosen]?.click());
    else if (event.key === "Escape") input.blur();
    else return;
    event.preventDefault();
  };
  // The list would close before the click.
  list.onmousedown = (event) => event.preventDefault();
  list.onclick = () => input.blur();
  bind("Search names and files; FILE:LINE goes to a line", { "/": () => (input.focus(), input.select()) });
}

async function loadCandidates(): Promise<Candidate[]> {
  const [{ files }, index] = await Promise.all([load("site"), loadIndex()]);
  const candidate = (
    label: string,
    simple: string,
    kind: string,
    href: string,
    where = "",
    isLocal = false,
  ): Candidate => {
    return { label, key: label.toLowerCase(), simpleKey: simple.toLowerCase(), kind, href, where, isLocal };
  };
  const entities = index.map(([name, kind, file, place, isLocal]) => {
    const { page = "", name: fileName = "" } = files[file] ?? {};
    const where = `${baseName(fileName)}:${parseInt(place)}`;
    return candidate(name, simpleName(name), spaced(kind), `${page}#${place}`, where, isLocal === 1);
  });
  // Without entities, units are still found by their names.
  const units = (index.length > 0 ? [] : files).flatMap(({ unit, part = "", page, name }) => {
    return unit === undefined ? [] : candidate(unit, simpleName(unit), part, page, name);
  });
  const sources = files.map(({ name, page }) => candidate(name, baseName(name), "file", page));
  return [...entities, ...units, ...sources];
}

function resultsMarkup(candidates: readonly Candidate[], query: string): Markup {
  const [, text = "", line] = /^(.*?)(?::(\d+)(?::\d*)?)?:?$/.exec(query.trim().toLowerCase()) ?? [];
  const words = text.split(/\s+/);
  const found = candidates
    .filter(({ key, kind }) => (!line || kind === "file") && words.every((word) => key.includes(word)))
    .map((candidate) => ({ candidate, rank: rankOf(candidate, words.at(-1) ?? "") }))
    .sort((a, b) => a.rank - b.rank);
  const options = found.slice(0, MOST_RESULTS).map(({ candidate: { label, kind, href, where } }, index) => {
    return markup`
      <a id="result-${index}" role="option" tabindex="-1" href="${href}${line && `#${line}`}">
        <span>${label}</span> <span class="kind">${kind}</span> <span class="quiet">${where}</span>
      </a>`;
  });
  const rest = found.length - options.length;
  const foot = found.length === 0 ? "Nothing matches." : rest > 0 && `And ${numberText(rest)} more.`;
  return markup`${options}${foot && markup`<p class="quiet" role="status">${foot}</p>`}`;
}

/** A whole name before the start of one, and that before any part; then global before local, and short before long. */
function rankOf({ key, simpleKey, isLocal }: Candidate, word: string): number {
  const isWhole = key === word || key.endsWith(`.${word}`) || simpleKey === word;
  const fit = isWhole ? 0 : simpleKey.startsWith(word) ? 2 : simpleKey.includes(word) ? 4 : 8;
  return (fit + (isLocal ? 3 : 0)) * 1000 + Math.min(key.length, 999);
}
