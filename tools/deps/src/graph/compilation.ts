// Which units the compiler reads. Where only name resolution could tell, this errs on the side of more.
import { closureOf, type Expansions, type Unit } from "@adapipe/units";
import { isSemantic, targetOf, withSubunits } from "./parts.ts";

/** Whether the body of a spec may be read to inline calls. */
export type Inlines = (spec: Expansions) => boolean;

/** With -gnatn or -gnatN, GNAT also reads a body for the sake of the instances in its spec, which it holds the code of. */
export function inliningUnder(switches: readonly string[]): Inlines {
  const isOn = switches.some((word) => /^-gnat[abcfgopqsuv]*[nN]/.test(word));
  return ({ inlining, instantiated }) =>
    isOn ? inlining !== undefined || instantiated.length > 0 : inlining === "always";
}

/** The units themselves and their subunits, the specs that they can see, and the bodies that they may expand. */
export function unitsReadFor(units: readonly Unit[], inlines: Inlines): Set<Unit> {
  const compiled = new Set(units.flatMap((unit) => [...withSubunits(unit)]));
  const instantiated = new Set(
    [...compiled].flatMap((unit) => [...unit.expansions().instantiated, ...genericsWithedBy(unit)]),
  );
  for (;;) {
    const read = closureOf(compiled, isSemantic);
    const before = compiled.size + instantiated.size;
    for (const spec of read) {
      if (spec.kind !== "spec") continue;
      const used = spec.expansions().generics.filter(({ key }) => instantiated.has(key));
      for (const { renames } of used) if (renames !== undefined) instantiated.add(renames);
      if (used.length === 0 && (units.includes(spec) || !inlines(spec.expansions()))) continue;
      for (const part of expandedWith(spec)) {
        compiled.add(part);
        for (const name of part.expansions().instantiated) instantiated.add(name);
      }
    }
    if (compiled.size + instantiated.size === before) return withLimitedViews(read);
  }
}

/** GNAT reads the body of a generic unit as soon as it is withed. */
function genericsWithedBy(unit: Unit): string[] {
  return unit
    .dependencies()
    .flatMap(({ kind, to }) => (kind === "with" && to?.isGeneric ? (to.expansions().generics[0]?.key ?? []) : []));
}

/** A spec, its body and subunits, and likewise for a generic parent. */
function expandedWith(spec: Unit): Unit[] {
  const body = targetOf(spec, "body");
  const parent = targetOf(spec, "parent");
  return [spec, ...(body ? withSubunits(body) : []), ...(parent?.isGeneric ? expandedWith(parent) : [])];
}

/** A limited with reads a spec and its ancestors, but not what they with. */
function withLimitedViews(read: ReadonlySet<Unit>): Set<Unit> {
  const viewed = [...read].flatMap((unit) =>
    unit.dependencies().flatMap(({ isLimited, to }) => (isLimited && to) || []),
  );
  return new Set([...read, ...closureOf(viewed, ({ kind }) => kind === "parent")]);
}
