// The library units of the site, and what each needs.
import { LOOKS } from "@adapipe/picture";
import type { Need } from "../facts/facts.ts";
import type { Tie, UnitEntry } from "../shared/data.ts";
import { compareText } from "../shared/lists.ts";
import type { FileUnit } from "../source/declarations.ts";
import type { SourceEntry } from "./layout.ts";

export interface Part extends FileUnit {
  readonly source: SourceEntry;
}

export interface Unit {
  readonly name: string;
  /** The spec first. None for a unit that is only needed. */
  readonly parts: Part[];
  readonly needs: Map<Unit, Tie>;
  isMissing?: boolean;
}

const PARTS: readonly Part["part"][] = ["spec", "body", "separate"];

/** By name. A subunit counts as a part of its library unit. */
export function unitsOf(parts: readonly Part[], needs: readonly Need[]): Unit[] {
  const units = new Map<string, Unit>();
  const unitNamed = (name: string): Unit => {
    const unit = units.get(name.toLowerCase()) ?? { name, parts: [], needs: new Map() };
    units.set(name.toLowerCase(), unit);
    return unit;
  };
  const owners = new Map<string, Unit>();
  const ordered = parts.toSorted(
    (a, b) => PARTS.indexOf(a.part) - PARTS.indexOf(b.part) || compareText(a.name, b.name),
  );
  for (const part of ordered) {
    const parent = part.name.slice(0, part.name.lastIndexOf("."));
    const unit =
      part.part === "separate" ? (owners.get(parent.toLowerCase()) ?? unitNamed(parent)) : unitNamed(part.name);
    unit.parts.push(part);
    owners.set(part.name.toLowerCase(), unit);
  }
  for (const { from, to, tie, isMissing } of needs) {
    const [unit, needed] = [owners.get(from) ?? unitNamed(from), unitNamed(to)];
    const earlier = unit.needs.get(needed);
    if (isMissing) needed.isMissing = true;
    if (unit !== needed) unit.needs.set(needed, LOOKS.find((each) => each === earlier || each === tie) ?? tie);
  }
  return [...units.values()].sort((a, b) => compareText(a.name, b.name));
}

export function unitEntries(units: readonly Unit[]): UnitEntry[] {
  const indexes = new Map(units.map((unit, index) => [unit, index]));
  return units.map(({ name, parts, needs, isMissing }) => ({
    name,
    file: parts[0]?.source.index,
    isMissing,
    needs: Array.from(needs, ([unit, tie]) => [indexes.get(unit) ?? 0, tie] as const).sort(([a], [b]) => a - b),
  }));
}
