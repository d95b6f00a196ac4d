// The operators on floating point values, and the conversions to and from them. Rounding is monotone, so an operation on
// the ends of its operands gives the ends of its result.
import { INFINITY, isNative, largestOrdinal, numberOfOrdinal, ordinalOfNumber, type Sort, WHOLE } from "@adapipe/flow";
import { type Computation, rangeOfSort } from "./atoms.ts";
import { boundsOf } from "./bounds.ts";
import type { Form } from "./forms.ts";
import { has, meet, type Range, range } from "./ranges.ts";
import type { State } from "./state.ts";

interface End {
  readonly value: number;
  readonly isShown: boolean;
}

/** `X > 0.0` leaves the smallest number of all as an end, which nobody means to show. */
const TINY = 1e-30;

export function realRange(state: State, computation: Computation, left: Form, right: Form, a: Range, b: Range): Range {
  const { operator, sort, from } = computation;
  const anything = sort.format
    ? range(-largestOrdinal(sort.format) - 1n, largestOrdinal(sort.format) + 1n)
    : rangeOfSort(WHOLE);
  const sign = signOf(state, computation, left, right, a, b);
  const ends = from
    ? converted(a, from, sort)
    : isNative(sort.format)
      ? computed(operator, endsOf(a, sort), operator === "power" ? endsOf(b, WHOLE) : endsOf(b, sort), b, sort)
      : undefined;
  return meet(ends ?? anything, sign) ?? ends ?? anything;
}

function endsOf({ low, high, isLowShown, isHighShown }: Range, { format, small }: Sort): End[] {
  const unit = small ? Number(small.numerator) / Number(small.denominator) : 1;
  const end = (code: bigint, isShown: boolean): End => {
    const value = format ? numberOfOrdinal(code, format) : Number(code) * unit;
    return { value, isShown: isShown && (value === 0 || Math.abs(value) > TINY) };
  };
  return [end(low, isLowShown), end(high, isHighShown)];
}

function computed(
  operator: Computation["operator"],
  left: readonly End[],
  right: readonly End[],
  b: Range,
  sort: Sort,
): Range | undefined {
  const [low = 0, high = 0] = left.map(({ value }) => value);
  if (operator === "divide" && b.low <= 0n && b.high >= 0n) return undefined;
  if (operator === "power" && (b.low !== b.high || b.low < 0n)) return undefined;
  const results = left.flatMap((x) =>
    right.map((y) => ({ value: applied(operator, x.value, y.value), isShown: x.isShown && y.isShown })),
  );
  if (operator === "power" && low < 0 && high > 0) results.push({ value: 0, isShown: false });
  const { format } = sort;
  if (!format || results.some(({ value }) => Number.isNaN(value))) return undefined;
  const values = rangeOfEnds(results, (value) => ordinalOfNumber(value, format));
  // A power is a run of products, each rounded, in an order that the compiler chooses.
  const slack = operator === "power" && b.low > 2n ? b.low : 0n;
  return range(
    values.low === 0n ? 0n : values.low - slack,
    values.high === 0n ? 0n : values.high + slack,
    values.isLowShown,
    values.isHighShown,
  );
}

function applied(operator: Computation["operator"], x: number, y: number): number {
  if (operator === "add" || operator === "subtract") return operator === "add" ? x + y : x - y;
  return operator === "multiply" ? x * y : operator === "divide" ? x / y : operator === "power" ? x ** y : NaN;
}

function rangeOfEnds(ends: readonly End[], encode: (value: number) => bigint): Range {
  const [low, high] = [Math.min(...ends.map(({ value }) => value)), Math.max(...ends.map(({ value }) => value))];
  const isShown = (value: number): boolean => ends.some((end) => end.value === value && end.isShown);
  return range(encode(low), encode(high), isShown(low), isShown(high));
}

function converted(values: Range, from: Sort, to: Sort): Range | undefined {
  const isKnown = (sort: Sort): boolean =>
    sort.kind === "float" ? isNative(sort.format) : sort.kind !== "fixed" || sort.small !== undefined;
  if (!isKnown(from) || !isKnown(to)) return undefined;
  const { format, small } = to;
  const ends = endsOf(values, from);
  if (format) return rangeOfEnds(ends, (value) => ordinalOfNumber(value, format));
  const whole = (value: number): bigint => BigInt(Math.max(-1e60, Math.min(1e60, value)));
  if (!small) return rangeOfEnds(ends, (value) => whole(Math.sign(value) * Math.round(Math.abs(value))));
  const count = (value: number): number => (value * Number(small.denominator)) / Number(small.numerator);
  const [down, up] = [Math.floor, Math.ceil].map((round) => rangeOfEnds(ends, (value) => whole(round(count(value)))));
  return down && up && range(down.low, up.high, down.isLowShown, up.isHighShown);
}

/** This much holds in any format. With gradual underflow, a difference is zero only where its operands are equal. */
function signOf(state: State, { operator }: Computation, left: Form, right: Form, a: Range, b: Range): Range {
  if (operator === "add" || operator === "subtract") {
    const order = boundsOf(state, left.plus(right, operator === "add" ? 1n : -1n));
    const [low, high] = [
      order.low > 0n ? 1n : order.low === 0n ? 0n : -INFINITY,
      order.high < 0n ? -1n : order.high === 0n ? 0n : INFINITY,
    ];
    const gaps = low < 0n && high > 0n && !has(order, 0n) ? [{ low: 0n, high: 0n }] : [];
    return range(low, high, low === 0n && order.isLowShown, high === 0n && order.isHighShown, gaps);
  }
  const signs = operator === "convert" ? [a] : operator === "power" ? (a.low >= 0n ? [a] : []) : [a, b];
  const isSquare = operator === "multiply" && left.equals(right);
  if (isSquare) return range(0n, INFINITY);
  if (signs.length === 0 || signs.some(({ low, high }) => low < 0n && high > 0n)) return range(-INFINITY, INFINITY);
  const isZeroShown =
    operator === "multiply" && signs.some((one) => one.low === 0n && one.high === 0n && one.isLowShown);
  if (isZeroShown) return range(0n, 0n, true, true);
  return signs.filter(({ low }) => low < 0n).length % 2 === 0 ? range(0n, INFINITY) : range(-INFINITY, 0n);
}
