// What DOT and SVG both draw: a box for each library unit, and an arrow to each that it needs.
import { type Arrow, type Box, LOOKS, type Picture } from "@adapipe/picture";
import { recordPath } from "@adapipe/records";
import type { Dependency, Unit } from "@adapipe/units";
import { headOf, isInternal } from "../graph/parts.ts";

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
