// RM 3.5.9: the small and the bounds that GNAT gives a fixed point type.
import type { NodeOf } from "@adapipe/syntax";
import { representationAspect } from "../declarations/aspects.ts";
import type { Entity } from "../model/entity.ts";
import { UNKNOWN } from "../model/type.ts";
import type { Value } from "./arithmetic.ts";
import type { Bounds } from "./bounds.ts";
import { evaluateIn } from "./evaluator.ts";
import { Rational } from "./rational.ts";
import { minimumSize, type Range, signedSize } from "./sizes.ts";

type Definition = NodeOf<"fixed_point_definition">;

const INTEGER_SIZES = [8, 16, 32, 64, 128];

/** As specified; or the delta of a decimal type; or the largest power of two that is not above the delta. */
export function smallOf(type: Entity, { delta, digits }: Definition): Rational | undefined {
  const specified = representationAspect(type, "small");
  const value = evaluateIn(specified?.definition ?? delta, specified?.scope ?? type.scope, UNKNOWN);
  if (!(value instanceof Rational) || value.numerator <= 0n) return undefined;
  return specified || digits ? value : powerOfTwoUpTo(value);
}

export function powerOfTwoUpTo(delta: Rational): Rational {
  const exponent = BigInt(delta.numerator.toString(2).length - delta.denominator.toString(2).length);
  const power = exponent < 0n ? new Rational(1n, 2n ** -exponent) : new Rational(2n ** exponent);
  return power.compare(delta) > 0n ? power.times(new Rational(1n, 2n)) : power;
}

/** Those of the first subtype. A bound that is no multiple of the small stays as it is written. */
export function fixedBounds(type: Entity, definition: Definition, written: Bounds): Bounds {
  const small = definition.digits ? undefined : smallOf(type, definition);
  const [low, high] = [written.low, written.high].map((bound) => small && countOf(bound, small));
  if (!small || low === undefined || high === undefined || high <= low) return written;
  const size = representationAspect(type, "size");
  const bits = size?.definition && evaluateIn(size.definition, size.scope, UNKNOWN);
  const range = withoutCostlyEnds({ low, high }, typeof bits === "bigint" ? Number(bits) : undefined);
  return { low: small.times(new Rational(range.low)), high: small.times(new Rational(range.high)) };
}

function countOf(value: Value, small: Rational): bigint | undefined {
  const count = value instanceof Rational ? small.inverse()?.times(value) : undefined;
  return count?.denominator === 1n ? count.numerator : undefined;
}

/** RM 3.5.9(13) lets the bounds as written be outside the type. GNAT leaves them out where that saves storage. */
export function withoutCostlyEnds(range: Range, given: number | undefined): Range {
  const inner = {
    low: range.low < 0n ? range.low + 1n : range.low,
    high: range.high > 0n ? range.high - 1n : range.high,
  };
  const [wide, narrow] = [minimumSize(range), minimumSize(inner)];
  const fitsOnlyNarrow =
    wide !== narrow && (INTEGER_SIZES.includes(narrow) || INTEGER_SIZES.includes(signedSize(inner)));
  const isCostly = given === undefined ? fitsOnlyNarrow : wide > given;
  if (!isCostly) return range;
  return minimumSize({ low: range.low, high: inner.high }) === narrow ? { low: range.low, high: inner.high } : inner;
}
