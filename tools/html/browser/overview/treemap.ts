// A tile for each file, as large as its code and coloured by its complexity or its messages.
import { hierarchy, type HierarchyRectangularNode, treemap, treemapSquarify } from "d3-hierarchy";
import type { FileEntry } from "../../src/shared/data.ts";
import { groupedBy } from "../../src/shared/lists.ts";
import { type Content, markup } from "../../src/shared/markup.ts";
import { baseName, counted, numberText } from "../../src/shared/words.ts";
import { all, find, selectMarkup, show } from "../dom.ts";
import { rove } from "../keys.ts";
import { load } from "../shards.ts";

interface Group {
  readonly name: string;
  readonly files: readonly FileEntry[];
}

type Datum = FileEntry | Group | readonly Group[];
type Tile = HierarchyRectangularNode<Datum>;

/** The highest value of each shade but the last. */
const SHADES = { complexity: [2, 5, 10, 20], messages: [0, 2, 10, 50] };
type Measure = keyof typeof SHADES;

const HEADING_HEIGHT = 20;
const CHARACTER_WIDTH = 6.3;
const FEWEST_TO_GROUP = 40;

export async function startTreemap(): Promise<void> {
  const host = document.getElementById("treemap");
  if (!host) return;
  const { files } = await load("site");
  const groups = groupsOf(files);
  const measures = (["complexity", "messages"] as const).filter((measure) => files.some((file) => file[measure]));
  const controls = find("#treemap-controls");
  show(controls, [
    groups.length > 1 &&
      selectMarkup("group", "Part to show", [["", "All files"], ...groups.map(({ name }) => [name, name] as const)]),
    measures.length > 1 &&
      selectMarkup(
        "measure",
        "Colour",
        measures.map((each) => [each, `Colour by ${each}`]),
      ),
  ]);
  show(host, markup`<div class="tiles" role="group" aria-label="Files"></div><p class="legend"></p>`);
  const area = find(".tiles", host);
  const choiceOf = (name: string): HTMLSelectElement | null => controls.querySelector(`[name=${name}]`);

  const draw = (): void => {
    const measure = measures[choiceOf("measure")?.selectedIndex ?? 0];
    const only = groups.find(({ name }) => name === choiceOf("group")?.value);
    drawTiles(area, only ? [only] : groups, measure);
    show(find(".legend", host), legendMarkup(measure));
  };
  controls.addEventListener("change", draw);
  area.addEventListener("click", ({ target }) => {
    const choice = choiceOf("group");
    if (!choice || !(target instanceof HTMLButtonElement)) return;
    choice.selectedIndex = groups.findIndex(({ name }) => name === target.value) + 1;
    draw();
    choice.focus();
  });
  new ResizeObserver(draw).observe(area);
}

/** By folder. Many files in one folder go by their root units. */
function groupsOf(files: readonly FileEntry[]): Group[] {
  let groups = groupedBy(files, ({ name }) => name.slice(0, name.lastIndexOf("/") + 1) || "./");
  if (groups.size === 1 && files.length >= FEWEST_TO_GROUP) {
    const families = groupedBy(files, ({ unit }) => unit?.split(".")[0] ?? "Others");
    if (families.size * 4 < files.length) groups = families;
  }
  return Array.from(groups, ([name, members]) => ({ name, files: members }));
}

function drawTiles(area: HTMLElement, groups: readonly Group[], measure: Measure | undefined): void {
  const root = hierarchy<Datum>(groups, (datum) => ("files" in datum ? datum.files : "page" in datum ? null : datum))
    .sum((datum) => ("size" in datum ? datum.size : 0))
    .sort((a, b) => (b.value ?? 0) - (a.value ?? 0));
  const hasHeading = ({ depth, x0, x1, y0, y1 }: Tile): boolean => {
    return depth === 1 && groups.length > 1 && x1 - x0 > 40 && y1 - y0 > 2 * HEADING_HEIGHT;
  };
  const tiles = treemap<Datum>()
    .tile(treemapSquarify.ratio(1.3))
    .size([area.clientWidth, area.clientHeight])
    .round(true)
    .paddingInner(({ depth }) => (depth === 0 ? 6 : 1))
    .paddingTop((tile) => (hasHeading(tile) ? HEADING_HEIGHT : 0))(root)
    .descendants()
    .filter((tile) => hasHeading(tile) || (tile.depth === 2 && tile.x1 > tile.x0 && tile.y1 > tile.y0));
  show(
    area,
    tiles.map((tile) => tileMarkup(tile, measure)),
  );
  // The page's policy forbids style attributes in markup.
  for (const [index, { style }] of all(":scope > *", area).entries()) {
    const { x0 = 0, x1 = 0, y0 = 0, y1 = 0, depth } = tiles[index] ?? {};
    style.cssText = `left:${x0}px;top:${y0}px;width:${x1 - x0}px;height:${depth === 1 ? HEADING_HEIGHT : y1 - y0}px`;
  }
  rove(area);
}

function tileMarkup({ data, x0, x1, y0, y1 }: Tile, measure: Measure | undefined): Content {
  if ("files" in data) return markup`<button value="${data.name}" title="Show only ${data.name}">${data.name}</button>`;
  if (!("page" in data)) return undefined;
  const { name, page, size, complexity, messages } = data;
  const value = measure && data[measure];
  const shade = measure && value ? 1 + SHADES[measure].filter((bound) => value > bound).length : 0;
  const figures = [
    counted(size, "line"),
    complexity && `complexity up to ${complexity}`,
    messages && counted(messages, "message"),
  ];
  const title = `${name}: ${figures.filter(Boolean).join(", ")}`;
  const label = x1 - x0 > 48 && y1 - y0 > 20 && markup`<span>${labelOf(name, x1 - x0)}</span>`;
  const figure = label && y1 - y0 > 44 && value ? markup`<strong>${numberText(value)}</strong>` : undefined;
  return markup`<a class="shade${shade}" href="${page}" title="${title}" aria-label="${title}">${label}${figure}</a>`;
}

/** Child units differ at the end of their names, so the parents go first where room is short. */
function labelOf(name: string, width: number): string {
  const base = baseName(name);
  return (base.length + 2) * CHARACTER_WIDTH > width ? base.replace(/^.*-/, "…") : base;
}

function legendMarkup(measure: Measure | undefined): Content {
  if (!measure) return "Area is size.";
  const swatches = [0, ...SHADES[measure]].map((below, index, bounds) => {
    const upTo = bounds[index + 1];
    const range = upTo === undefined ? `over ${below}` : `${below + 1}–${upTo}`;
    return upTo !== 0 && markup`<span><i class="shade${index + 1}"></i>${range}</span>`;
  });
  const meaning = measure === "complexity" ? "Highest complexity" : "Open messages";
  return markup`<span>Area is size. ${meaning}:</span><span><i class="shade0"></i>none</span>${swatches}`;
}
