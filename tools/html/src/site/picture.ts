// The dependency picture. Beyond a few dozen boxes none can be read, so a large project's children join their parents.
import { type Arrow, type Box, LOOKS, reduced, svgText } from "@adapipe/picture";
import { groupedBy } from "../shared/lists.ts";
import { Markup, markup } from "../shared/markup.ts";
import { counted } from "../shared/words.ts";
import type { Unit } from "./units.ts";

const MOST_BOXES = 40;

/** The units that one box stands for. */
interface Family {
  readonly name: string;
  readonly members: readonly Unit[];
}

export async function pictureMarkup(units: readonly Unit[]): Promise<Markup | undefined> {
  const all = familiesOf(units.filter(({ parts }) => parts.length > 0));
  const families = all.length > MOST_BOXES ? mostTied(all) : all;
  const boxes = families.map(boxOf);
  const arrows = arrowsBetween(families, boxes);
  if (arrows.length === 0) return undefined;
  const indexes = new Map(units.map((unit, index) => [unit, index]));
  const leads = new Map(families.map(({ members: [lead] }, index) => [boxes[index], lead]));
  const svg = await svgText(reduced({ boxes, arrows }), {
    box: (box, shape) => {
      const lead = leads.get(box);
      const attributes = markup`href="${lead?.parts[0]?.source.page}" data-unit="${lead && indexes.get(lead)}"`;
      return markup`<a class="box ${box.look}" data-box="${box.id}" ${attributes}>${new Markup(shape)}</a>`.text;
    },
    arrow: ({ from, to, look }, shape) => {
      return markup`<g class="arrow ${look}" data-from="${from.id}" data-to="${to.id}">${new Markup(shape)}</g>`.text;
    },
  });
  const remarks = [
    "Arrows that others imply are left out.",
    families.some(({ members }) => members.length > 1) && " A box with a number stands for that many related units.",
    all !== families && ` These are the ${MOST_BOXES} most connected of ${counted(all.length, "box", "boxes")}.`,
  ];
  return markup`<figure id="picture"><div data-roving>${new Markup(svg)}</div><figcaption>${remarks}</figcaption></figure>`;
}

/** Starts from the root units, and opens the smallest family for as long as there is room. */
function familiesOf(units: readonly Unit[]): Family[] {
  let families = split({ name: "", members: units });
  for (;;) {
    const choices = families
      .filter(({ members }) => members.length > 1)
      .map((family) => ({ family, parts: split(family) }));
    const [choice] = choices.sort((a, b) => a.parts.length - b.parts.length);
    if (!choice || families.length + choice.parts.length - 1 > Math.max(MOST_BOXES, families.length)) return families;
    families = families.flatMap((family) => (family === choice.family ? choice.parts : family));
  }
}

function split({ name, members }: Family): Family[] {
  const depth = name === "" ? 1 : name.split(".").length + 1;
  const prefixOf = (unit: Unit): string => unit.name.split(".", depth).join(".");
  return Array.from(groupedBy(members, (unit) => prefixOf(unit).toLowerCase()).values(), (group) => {
    return { name: group[0] ? prefixOf(group[0]) : "", members: group };
  });
}

function mostTied(families: readonly Family[]): Family[] {
  const boxes = families.map(boxOf);
  const ends = groupedBy(
    arrowsBetween(families, boxes).flatMap(({ from, to }) => [from, to]),
    ({ id }) => id,
  );
  const ranked = families.map((family, index) => ({ family, ties: ends.get(`${index}`)?.length ?? 0 }));
  return ranked
    .sort((a, b) => b.ties - a.ties)
    .slice(0, MOST_BOXES)
    .map(({ family }) => family);
}

function boxOf({ name, members }: Family, index: number): Box {
  const [part] = members.length === 1 ? (members[0]?.parts ?? []) : [];
  const isSubprogram = part?.word === "procedure" || part?.word === "function";
  return {
    id: `${index}`,
    label: members.length > 1 ? `${name}.* (${members.length})` : (members[0]?.name ?? name),
    file: undefined,
    look: part?.isGeneric ? "generic" : isSubprogram ? "subprogram" : "package",
  };
}

function arrowsBetween(families: readonly Family[], boxes: readonly Box[]): Arrow[] {
  const homes = new Map(families.flatMap(({ members }, index) => members.map((unit) => [unit, boxes[index]])));
  const arrows = new Map<string, Arrow>();
  for (const [unit, from] of homes) {
    for (const [needed, tie] of unit.needs) {
      const to = homes.get(needed);
      if (!from || !to || from === to) continue;
      const key = `${from.id} ${to.id}`;
      const look = LOOKS.find((each) => each === tie || each === arrows.get(key)?.look) ?? tie;
      arrows.set(key, { from, to, look, label: undefined });
    }
  }
  return [...arrows.values()];
}
