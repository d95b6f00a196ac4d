// The dependency picture. Beyond a few dozen boxes none can be read, so a large project's children join their parents.
import { type Arrow, type Box, LOOKS, reduced, svgText } from "@adapipe/picture";
import { groupedBy } from "../shared/lists.ts";
import { Markup, markup } from "../shared/markup.ts";
import { counted } from "../shared/words.ts";
import type { Unit } from "./units.ts";

const FEWEST_BOXES = 3;
const MOST_BOXES = 40;
const MOST_ARROWS = 30;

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
  // Families need each other in circles, where it would be chance which arrows stay.
  const isGrouped = families.some(({ members }) => members.length > 1);
  const picture = isGrouped && arrows.length <= MOST_ARROWS ? { boxes, arrows } : reduced({ boxes, arrows });
  const svg = await svgText(picture, {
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
    "Choose a box to list all that its unit needs.",
    picture.arrows.length < arrows.length && " Arrows that others imply are left out.",
    isGrouped && " A box with a number stands for that many related units, and lists for the first.",
    all !== families && ` These are the ${MOST_BOXES} most connected of ${counted(all.length, "box", "boxes")}.`,
  ];
  return markup`
    <figure id="picture"><div data-roving>${new Markup(svg)}</div><figcaption>${remarks}</figcaption></figure>`;
}

/** By as many parts of their names as leave room. */
function familiesOf(units: readonly Unit[]): Family[] {
  let families = familiesAt(1, units);
  for (let depth = 2; families.length < units.length; depth++) {
    const finer = familiesAt(depth, units);
    if (finer.length > MOST_BOXES && families.length >= FEWEST_BOXES) break;
    families = finer;
  }
  return families;
}

function familiesAt(depth: number, units: readonly Unit[]): Family[] {
  const prefixOf = (unit: Unit): string => unit.name.split(".", depth).join(".");
  return Array.from(groupedBy(units, (unit) => prefixOf(unit).toLowerCase()).values(), (members) => {
    return { name: members[0] ? prefixOf(members[0]) : "", members };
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
