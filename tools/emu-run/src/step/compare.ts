import type { Signal } from "@adapipe/records";
import { type Datum, type Leaf, pairLeaves, signalOf } from "./datum.ts";
import type { Scalar } from "./scalars.ts";
import type { Tolerance } from "./settings.ts";

export interface Comparison {
  /** The expected value, with numbers where CSV had text. */
  readonly expected: Signal;
  /** One sentence for each scalar that differs. */
  readonly differences: readonly string[];
}

export function compare(datum: Datum, given: Signal, tolerances: ReadonlyMap<string, Tolerance>): Comparison {
  const pairs = pairLeaves(datum, given);
  const expected = overlay(datum, new Map(pairs)) ?? {};
  const differences = pairs.flatMap(([leaf, wanted]) => {
    const tolerance = toleranceFor(leaf, tolerances);
    if (leaf.value === wanted) return [];
    const text = `${leaf.path} is ${JSON.stringify(leaf.value)}, and should be ${JSON.stringify(wanted)}`;
    if (!tolerance || typeof wanted !== "number" || typeof leaf.value !== "number") return text;
    const allowed = tolerance.absolute + tolerance.relative * Math.abs(wanted);
    // 1.1 is within 0.1 of 1, although the doubles are not.
    const slack = allowed === 0 ? 0 : Number.EPSILON * Math.max(Math.abs(wanted), Math.abs(leaf.value));
    return Math.abs(leaf.value - wanted) <= allowed + slack ? [] : `${text} within ${Number(allowed.toPrecision(6))}`;
  });
  if (datum.kind !== "string" || differences.length === 0) return { expected, differences };
  return {
    expected,
    differences: [`${datum.path} is ${JSON.stringify(signalOf(datum))}, and should be ${JSON.stringify(expected)}`],
  };
}

/** That of the longest name that the path starts with. A count must be exact unless it is named. */
function toleranceFor({ path, type }: Leaf, tolerances: ReadonlyMap<string, Tolerance>): Tolerance | undefined {
  for (let name = path.toLowerCase(); name !== ""; name = name.slice(0, Math.max(0, name.search(/[.([][^.([]*$/)))) {
    const tolerance = tolerances.get(name);
    if (tolerance) return tolerance;
  }
  return type.kind === "float" || type.kind === "fixed" ? tolerances.get("") : undefined;
}

function overlay(datum: Datum, values: ReadonlyMap<Leaf, Scalar>): Signal | undefined {
  if (datum.kind === "scalar") return values.get(datum);
  if (datum.kind === "record") {
    const fields = [...datum.fields].flatMap(([name, field]) => {
      const value = overlay(field, values);
      return value === undefined ? [] : [[name, value] as const];
    });
    return fields.length === 0 ? undefined : Object.fromEntries(fields);
  }
  const items = datum.items.map((item) => overlay(item, values));
  if (items.every((item) => item === undefined)) return undefined;
  return datum.kind === "string" ? (items as string[]).join("") : items.map((item) => item ?? {});
}
