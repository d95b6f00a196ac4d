// What DOT and SVG both draw: a box for each library unit, and an arrow to each that it needs.
import { recordPath } from "@adapipe/records";
import type { Dependency, Unit } from "@adapipe/units";
import { headOf, isInternal } from "../graph/parts.ts";

export interface Box {
  readonly id: string;
  readonly label: string;
  readonly file: string | undefined;
  readonly look: "package" | "subprogram" | "generic" | "outside" | "missing";
}

/** From the strongest tie to the weakest. Of several between two units, the strongest is drawn. */
const LOOKS = ["parent", "spec", "body", "limited"] as const;

export interface Arrow {
  readonly from: Box;
  readonly to: Box;
  readonly look: (typeof LOOKS)[number];
  readonly label: string | undefined;
}

export interface Picture {
  readonly boxes: readonly Box[];
  readonly arrows: readonly Arrow[];
}

export const FILLS: Readonly<Record<Box["look"], string>> = {
  package: "#dbe9f9",
  subprogram: "#dcf1d9",
  generic: "#fdf0cf",
  outside: "#f2f2f2",
  missing: "#fbdcdc",
};

const PRAGMAS = { elaborate: "Elaborate", elaborate_all: "Elaborate_All" };

/** What the dependencies lead to beyond the units is drawn too, in grey. */
export function pictureOf(units: readonly Unit[], dependencies: readonly Dependency[]): Picture {
  const inside = new Set(units.map(headOf));
  const boxes = new Map<Unit | string, Box>();
  const ids = new Set<string>();
  const boxOf = (key: Unit | string, label: string, look: Box["look"]): Box => {
    const known = boxes.get(key);
    if (known) return known;
    // The projects of an aggregate may each have a unit of one name.
    const id = ids.has(label) ? `${label} ${boxes.size}` : label;
    const box = { id, label, look, file: typeof key === "string" ? undefined : recordPath(key.file) };
    ids.add(id);
    boxes.set(key, box);
    return box;
  };
  const unitBox = (unit: Unit): Box => {
    const head = headOf(unit);
    const look = head.isGeneric ? "generic" : head.isSubprogram ? "subprogram" : "package";
    return boxOf(head, head.name, inside.has(head) && !head.isPredefined ? look : "outside");
  };
  for (const unit of inside) unitBox(unit);

  const arrows = new Map<string, Arrow>();
  for (const dependency of dependencies.filter((each) => !isInternal(each))) {
    const { name, status, elaborate } = dependency;
    const from = unitBox(dependency.from);
    const to = dependency.to
      ? unitBox(dependency.to)
      : boxOf(name.toLowerCase(), name, status === "missing" ? "missing" : "outside");
    const key = `${from.id}\n${to.id}`;
    const earlier = arrows.get(key);
    const look = LOOKS.find((each) => each === earlier?.look || each === lookOf(dependency)) ?? "spec";
    if (from !== to) arrows.set(key, { from, to, look, label: elaborate ? PRAGMAS[elaborate] : earlier?.label });
  }
  return { boxes: [...boxes.values()], arrows: [...arrows.values()] };
}

function lookOf({ kind, from, isLimited }: Dependency): Arrow["look"] {
  return kind === "parent" ? kind : isLimited ? "limited" : from.kind === "spec" ? "spec" : "body";
}

/** Without the arrows that others imply. Whatever could be reached before still can. */
export function reduced({ boxes, arrows }: Picture): Picture {
  const leaving = new Map(boxes.map((box) => [box, new Set<Arrow>()]));
  for (const arrow of arrows) if (arrow.look !== "limited") leaving.get(arrow.from)?.add(arrow);
  const isImplied = (arrow: Arrow): boolean => {
    const reached = new Set([arrow.from]);
    for (const box of reached) {
      for (const next of leaving.get(box) ?? []) if (next !== arrow) reached.add(next.to);
      if (reached.has(arrow.to)) return true;
    }
    return false;
  };
  const kept = arrows.filter((arrow) => {
    if (arrow.label !== undefined || !isImplied(arrow)) return true;
    leaving.get(arrow.from)?.delete(arrow);
    return false;
  });
  return { boxes, arrows: kept };
}
