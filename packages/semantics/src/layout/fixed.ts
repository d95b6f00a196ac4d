// RM 3.5.9: fixed point types, which are stored as counts of their small.
import type { Node, NodeOf } from "@adapipe/syntax";
import { tableOf } from "../declarations/declare.ts";
import { privateScope } from "../declarations/scopes.ts";
import type { Library } from "../library/library.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import { valueOfEntity } from "../static/evaluator.ts";
import { powerOfTwoUpTo, withoutCostlyEnds } from "../static/fixed.ts";
import type { Rational } from "../static/rational.ts";
import { type Range, signedSize } from "../static/sizes.ts";
import type { Items } from "./items.ts";
import { type Context, type Scalar } from "./layout.ts";
import { stored } from "./scalars.ts";

type Definition = NodeOf<"fixed_point_definition">;

export function fixedType(c: Context, definition: Definition, own: Items, scope: Scope): Scalar | undefined {
  const delta = c.values.real(definition.delta, scope);
  if (!delta || delta.numerator <= 0n) return undefined;
  if (definition.digits) return decimalType(c, definition, c.values.integer(definition.digits, scope), delta, scope);
  const small = own.small ? c.values.real(own.small.node, own.small.scope) : powerOfTwoUpTo(delta);
  const written = small && definition.range && smallsIn(c, definition.range.range, scope, small);
  if (!written || written.high <= written.low) return undefined;
  const range = withoutCostlyEnds(written, own.size);
  return { ...stored(c, "fixed", range), small };
}

/** A run-time library says in the private part of System whether its Duration is the small one. */
export function hasWideDuration(c: Context, library: Library): boolean {
  const system = library.declaration("system");
  if (!system) return false;
  if (library.isBuiltIn(system.tree)) return /linux/i.test(c.machine.target.name);
  const [flag] = tableOf(privateScope(system).part).names.get("duration_32_bits") ?? [];
  return !flag || valueOfEntity(flag) === 0n;
}

function decimalType(
  c: Context,
  definition: Definition,
  digits: bigint | undefined,
  small: Rational,
  scope: Scope,
): Scalar | undefined {
  if (digits === undefined || digits < 1n || digits > 38n) return undefined;
  const all = { low: 1n - 10n ** digits, high: 10n ** digits - 1n };
  const range = definition.range ? smallsIn(c, definition.range.range, scope, small) : all;
  return range && { ...stored(c, "fixed", range), small };
}

/** Undefined unless both bounds are multiples of the small, or are far from where rounding them could change a size. */
export function smallsIn(c: Context, range: Node, scope: Scope, small: Rational, type?: Type): Range | undefined {
  if (range.kind !== "range") return undefined;
  const [low, high] = [range.low, range.high].map((bound) => {
    const inverse = small.inverse();
    const count = inverse && c.values.real(bound, scope, type)?.times(inverse);
    if (!count || count.denominator === 1n) return count?.numerator;
    const near = count.floor();
    const isFar = signedSize({ low: near - 2n, high: near - 2n }) === signedSize({ low: near + 3n, high: near + 3n });
    return isFar && (near > 3n || near < -3n) ? near : undefined;
  });
  return low === undefined || high === undefined ? undefined : { low, high };
}
