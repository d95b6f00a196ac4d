// A library unit is a spec, a body and subunits, which are compiled into one object.
import { closureOf, type Dependency, type Unit } from "@adapipe/units";

export function targetOf(unit: Unit, kind: Dependency["kind"]): Unit | undefined {
  return unit.dependencies().find((dependency) => dependency.kind === kind)?.to;
}

/** Whether a dependency stays within one library unit. */
export function isInternal({ kind, from }: Dependency): boolean {
  return kind === "parent" ? from.kind === "separate" : kind !== "with";
}

/** The part that stands for a library unit: its spec, or else its body. A stray subunit stands for itself. */
export function headOf(unit: Unit): Unit {
  const above = unit.kind === "spec" ? undefined : targetOf(unit, unit.kind === "body" ? "spec" : "parent");
  return above ? headOf(above) : unit;
}

export function partsOf(unit: Unit): Unit[] {
  return [...closureOf([headOf(unit)], isInternal)];
}

/** A body with its subunits, and theirs. */
export function withSubunits(unit: Unit): Set<Unit> {
  return closureOf([unit], ({ kind }) => kind === "subunit");
}

/** Whether the compiler needs the other unit in full to compile this one (RM 10.1.1). */
export function isSemantic({ kind, isLimited }: Dependency): boolean {
  return kind !== "body" && kind !== "subunit" && !isLimited;
}

/** Such as "Motor (body)". */
export function labelOf({ name, kind }: Unit): string {
  return `${name} (${kind === "separate" ? "subunit" : kind})`;
}
