// All messages. The filters are kept in the address, which is how the front page links to one kind.
import type { Note } from "../../src/shared/data.ts";
import { compareText } from "../../src/shared/lists.ts";
import { markup } from "../../src/shared/markup.ts";
import { noteMarkup } from "../../src/shared/notes.ts";
import { numberText } from "../../src/shared/words.ts";
import { all, FILTER, find, matcher, selectMarkup, show, showSome } from "../dom.ts";
import { load } from "../shards.ts";

const FACETS: readonly (readonly [name: string, any: string, valuesOf: (note: Note) => readonly string[]])[] = [
  ["severity", "All severities", ({ severity }) => [severity]],
  ["tool", "All tools", ({ tool }) => [tool]],
  ["id", "All kinds", ({ id }) => [id]],
  ["tag", "All tags", ({ tags }) => tags],
  ["state", "Open and closed", ({ isOpen }) => [isOpen ? "open" : "closed"]],
];
const STEP = 100;

export async function startMessages(): Promise<void> {
  const { messageShards } = await load("site");
  if (messageShards === 0) return;
  const notes = (await Promise.all(Array.from({ length: messageShards }, (_, at) => load(`messages-${at}`)))).flat();
  const controls = find("#controls");
  const selects = FACETS.map(([name, any, valuesOf]) => {
    const values = [...new Set(notes.flatMap(valuesOf))].filter(Boolean).sort(compareText);
    const narrows = values.some((value) => notes.some((note) => !valuesOf(note).includes(value)));
    return narrows && selectMarkup(name, name, [["", any], ...values.map((value) => [value, value] as const)]);
  });
  show(controls, [selects, FILTER]);
  show(find("#list"), markup`<output class="quiet"></output><div class="notes"></div><div class="more"></div>`);
  const fields = all<HTMLInputElement | HTMLSelectElement>("[name]", controls);
  const filters = (): URLSearchParams =>
    new URLSearchParams(fields.filter(({ value }) => value).map(({ name, value }) => [name, value]));

  const draw = (): void => {
    const chosen = notes.filter(testOf(filters()));
    find("output").textContent = `${numberText(chosen.length)} of ${numberText(notes.length)}`;
    showSome(find(".notes"), find(".more"), chosen, STEP, (note) => noteMarkup(note, true));
  };
  const followAddress = (): void => {
    const wanted = new URLSearchParams(location.hash.slice(1));
    for (const field of fields) field.value = wanted.get(field.name) ?? "";
    draw();
  };
  controls.addEventListener("input", () => {
    history.replaceState(null, "", `#${filters().toString()}`);
    draw();
  });
  addEventListener("hashchange", () => location.hash === "#content" || followAddress());
  followAddress();
}

function testOf(filters: URLSearchParams): (note: Note) => boolean {
  const isWanted = matcher(filters.get("filter") ?? "");
  const facets = FACETS.filter(([name]) => filters.has(name));
  return (note) =>
    facets.every(([name, , valuesOf]) => valuesOf(note).includes(filters.get(name) ?? "")) &&
    isWanted(`${note.place?.label ?? ""} ${note.id} ${note.text}`);
}
