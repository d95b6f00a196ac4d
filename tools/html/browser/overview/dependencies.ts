// Under the picture, all that one unit needs and is needed by. The picture itself leaves much of that out.
import type { FileEntry, Tie, UnitEntry } from "../../src/shared/data.ts";
import { type Content, markup } from "../../src/shared/markup.ts";
import { numberText } from "../../src/shared/words.ts";
import { all, append, find, isPlainClick, selectMarkup, show, targetOf } from "../dom.ts";
import { load } from "../shards.ts";

const TIES: Readonly<Record<Tie, string>> = { spec: "", body: "in the body", limited: "limited", parent: "as parent" };

const SMALLEST_SCALE = 0.8;

export async function startDependencies(): Promise<void> {
  const host = document.getElementById("dependencies");
  if (!host) return;
  const [{ files }, units] = await Promise.all([load("site"), load("units")]);
  const svg = host.querySelector("svg");
  // A wide picture shrinks only as far as it can be read, and then scrolls.
  if (svg) svg.style.minWidth = `${SMALLEST_SCALE * svg.viewBox.baseVal.width}px`;
  const choices = units.map(({ name }, index) => [`${index}`, name] as const);
  show(find("#dependencies-controls"), selectMarkup("unit", "Unit", [["", "Choose a unit"], ...choices]));
  append(host, markup`<div id="neighbours" aria-live="polite"></div>`);
  const [choice, neighbours] = [find<HTMLSelectElement>("[name=unit]"), find("#neighbours")];

  const draw = (): void => {
    show(neighbours, choice.value !== "" && neighboursMarkup(Number(choice.value), units, files));
    lightUp(host.querySelector(`a.box[data-unit="${choice.value}"]`));
    neighbours.scrollIntoView({ block: "nearest" });
  };
  choice.addEventListener("change", draw);
  host.addEventListener("click", (event) => {
    const link = targetOf(event, "[data-unit]");
    if (!link || !isPlainClick(event)) return;
    event.preventDefault();
    choice.value = link.dataset.unit ?? "";
    draw();
    if (!link.isConnected) find(".chosen-unit", neighbours).focus();
  });
  for (const type of ["mouseover", "focusin"]) {
    host.addEventListener(type, (event) => {
      lightUp(targetOf(event, "a.box") ?? host.querySelector(`a.box[data-unit="${choice.value}"]`));
    });
  }
}

function lightUp(box: HTMLElement | null): void {
  const id = box?.dataset.box;
  for (const part of all("#picture .box, #picture .arrow")) {
    part.classList.toggle(
      "lit",
      id !== undefined && [part.dataset.box, part.dataset.from, part.dataset.to].includes(id),
    );
  }
}

function neighboursMarkup(chosen: number, units: readonly UnitEntry[], files: readonly FileEntry[]): Content {
  const { name = "", needs = [], file, isMissing } = units[chosen] ?? {};
  const users = units.flatMap((unit, index) => {
    return unit.needs.filter(([needed]) => needed === chosen).map(([, tie]) => [index, tie] as const);
  });
  const column = (title: string, ties: UnitEntry["needs"]): Content => {
    const isOutside = (index: number): number => Number(units[index]?.file === undefined);
    const items = [...ties]
      .sort(([a], [b]) => isOutside(a) - isOutside(b))
      .map(([index, tie]) => {
        const unit = units[index];
        const classes = unit?.isMissing ? "missing" : unit?.file === undefined ? "outside" : "";
        const button = markup`<button class="${classes}" data-unit="${index}">${unit?.name}</button>`;
        return markup`<li>${button} <span class="quiet">${TIES[tie]}</span></li>`;
      });
    return markup`<section><h3>${title} ${numberText(ties.length)}</h3><ul>${items}</ul></section>`;
  };
  const page = file === undefined ? undefined : files[file]?.page;
  const centre = page
    ? markup`<a href="${page}">${name}</a>`
    : markup`${name} <span class="quiet">${isMissing ? "not found" : "outside this site"}</span>`;
  return [
    column("Needed by", users),
    markup`<p class="chosen-unit" tabindex="-1"><span>${centre}</span></p>`,
    column("Needs", needs),
  ];
}
