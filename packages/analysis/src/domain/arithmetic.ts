// The operators on integers. What is not linear gets an atom, with its range and what relates it to its operands.
import { INFINITY, largestOrdinal, WHOLE } from "@adapipe/flow";
import { type Computation, rangeOfSort } from "./atoms.ts";
import { assumeRange, boundsOf, equate } from "./bounds.ts";
import { Form } from "./forms.ts";
import { abs, ceilDivide, floorDivide, hull, max, min, type Range, range, restricted, shifted } from "./ranges.ts";
import { realRange } from "./reals.ts";
import type { State } from "./state.ts";

const MAX_CHOICES = 6;
/** A longer sum gets an atom, so that 100,000 operands take linear time. */
const MAX_TERMS = 12;
const LIMIT = rangeOfSort(WHOLE).high;

export function operate(state: State, computation: Computation, left: Form, right: Form): Form {
  const { operator, sort, from } = computation;
  const isReal = sort.kind === "float" || from !== undefined;
  if (
    operator === "multiply" ||
    operator === "divide" ||
    operator === "scale" ||
    operator === "rem" ||
    operator === "mod"
  )
    showScaled(state, left, right);
  const linear = isReal ? undefined : linearResult(computation, left, right);
  if (linear && linear.terms.length <= MAX_TERMS) return linear;
  if (operator === "max" || operator === "length") return maximum(state, computation, left, right);
  const [a, b] = [boundsOf(state, left), boundsOf(state, right)];
  const exact = isReal
    ? undefined
    : (withinPeriod(state, computation, left, right, a) ?? roundedDown(state, computation, left, right));
  if (exact) return exact;
  const values = isReal
    ? realRange(state, computation, left, right, a, b)
    : linear
      ? boundsOf(state, linear, 0)
      : integerRange(operator, a, b, left.equals(right));
  if (left.isConstant && right.isConstant && values.low === values.high) return new Form(clamped(values).low);
  const { form } = state.atoms.operation(computation, left, right);
  assumeRange(state, form, clamped(values), 0);
  if (!isReal) relate(state, operator, form, left, right, a, b);
  return form;
}

const NARROW = 1n << 20n;

/** Code that scales a value of a narrow subtype by a constant is meant for the whole of that subtype, and so shows its bounds. */
function showScaled(state: State, left: Form, right: Form): void {
  const [term, other] = right.isConstant ? left.terms : left.isConstant ? right.terms : [];
  const values = term && !other ? state.rangeOf(term.atom) : undefined;
  const { span, format, kind } = term?.atom.sort ?? {};
  // What a merge has widened to its subtype has been given no such meaning.
  if (!term || term.atom.merge !== 0 || term.atom.source.kind === "counter") return;
  if (!values || !span || kind === "enumeration" || values.low !== span.low || values.high !== span.high) return;
  const limit = format ? largestOrdinal(format) : NARROW;
  if (span.low > -limit && span.high < limit)
    state.ranges.set(term.atom, { ...values, isLowShown: true, isHighShown: true });
}

/** What lies beyond every type fails its check whatever it is exactly. */
function clamped(values: Range): Range {
  const clamp = (value: bigint): bigint => max(-LIMIT, min(LIMIT, value));
  return values.low < -LIMIT || values.high > LIMIT
    ? range(clamp(values.low), clamp(values.high), values.isLowShown, values.isHighShown)
    : values;
}

function linearResult({ operator }: Computation, left: Form, right: Form): Form | undefined {
  if (operator === "add" || operator === "subtract") return left.plus(right, operator === "add" ? 1n : -1n);
  if (operator === "multiply")
    return right.isConstant ? left.times(right.constant) : left.isConstant ? right.times(left.constant) : undefined;
  const isByOne = right.isConstant && right.constant === 1n;
  return isByOne && (operator === "divide" || operator === "power" || operator === "scale") ? left : undefined;
}

/** A remainder is linear where the dividend does not pass a multiple of the divisor. */
function withinPeriod(state: State, { operator }: Computation, left: Form, right: Form, a: Range): Form | undefined {
  if (operator !== "mod" && operator !== "wrap" && (operator !== "rem" || a.low < 0n)) return undefined;
  if (!right.isConstant) return a.low >= 0n && boundsOf(state, right.minus(left)).low > 0n ? left : undefined;
  const period = right.constant > 0n ? floorDivide(a.low, right.constant) : undefined;
  return period !== undefined && period === floorDivide(a.high, right.constant) ? left.plus(right, -period) : undefined;
}

/** RM 4.5.5(6): `A / B * B` is `A - A rem B`. */
function roundedDown(state: State, computation: Computation, left: Form, right: Form): Form | undefined {
  if (computation.operator !== "multiply") return undefined;
  const quotient = quotientBy(left, right) ?? quotientBy(right, left);
  return quotient?.left.minus(operate(state, { ...computation, operator: "rem" }, quotient.left, quotient.right));
}

/** The operands of a form that is an integer quotient by this divisor. */
function quotientBy({ atom }: Form, divisor: Form): { left: Form; right: Form } | undefined {
  const source = atom?.source;
  const isQuotient =
    source?.kind === "operation" &&
    source.computation.operator === "divide" &&
    source.computation.sort.kind !== "float";
  return isQuotient && source.right.equals(divisor) ? source : undefined;
}

function maximum(state: State, computation: Computation, left: Form, right: Form): Form {
  const order = boundsOf(state, left.minus(right));
  const chosen = order.low >= 0n ? left : order.high <= 0n ? right : undefined;
  if (chosen && left.isConstant && right.isConstant) return chosen;
  const atom = state.atoms.operation(computation, left, right);
  if (chosen) {
    if (state.choices.includes(atom)) equate(state, atom, chosen);
    return chosen;
  }
  if (state.choices.includes(atom)) return atom.form;
  const isShown = computation.operator === "max";
  const [a, b] = [boundsOf(state, left), boundsOf(state, right)];
  const [lower, upper] = [a.low > b.low ? a : b, a.high > b.high ? a : b];
  const low = left.equals(right.times(-1n)) ? max(lower.low, 0n) : lower.low;
  assumeRange(state, atom.form, range(low, upper.high, isShown && lower.isLowShown, upper.isHighShown), 0);
  for (const operand of [left, right])
    if (!operand.isConstant) assumeRange(state, atom.form.minus(operand), range(0n, INFINITY, isShown), 0);
  state.choices = [...state.choices.slice(1 - MAX_CHOICES), atom];
  return atom.form;
}

/** For a function that is monotone in each operand. */
function atCorners(a: Range, b: Range, compute: (x: bigint, y: bigint) => bigint): Range {
  const ends = ({ low, high, isLowShown, isHighShown }: Range): [bigint, boolean][] => [
    [low, isLowShown],
    [high, isHighShown],
  ];
  const corners = ends(a).flatMap(([x, isXShown]) =>
    ends(b).map(([y, isYShown]) => ({ value: compute(x, y), isShown: isXShown && isYShown })),
  );
  const [low, high] = [corners.map(({ value }) => value).reduce(min), corners.map(({ value }) => value).reduce(max)];
  const isShown = (end: bigint): boolean => corners.some((corner) => corner.value === end && corner.isShown);
  return range(low, high, isShown(low), isShown(high));
}

/** The negative and the positive values. */
function signed(values: Range): Range[] {
  const halves = [
    { low: -INFINITY, high: -1n },
    { low: 1n, high: INFINITY },
  ];
  return halves.flatMap((half) => restricted(values, [half], false) ?? []);
}

function hullOf(ranges: readonly Range[]): Range {
  return ranges.length > 0 ? ranges.reduce(hull) : rangeOfSort(WHOLE);
}

function integerRange(operator: Computation["operator"], a: Range, b: Range, isSame: boolean): Range {
  switch (operator) {
    case "multiply":
      return isSame ? powers(a, range(2n, 2n, true, true)) : product(a, b);
    case "divide":
      return hullOf(signed(b).map((divisor) => quotient(a, divisor)));
    case "scale":
      return hullOf(
        signed(b).flatMap((divisor) =>
          solid(hull(atCorners(a, divisor, floorDivide), atCorners(a, divisor, ceilDivide))),
        ),
      );
    case "round":
      return hullOf(
        signed(b).map((divisor) => atCorners(a, divisor, (x, y) => (2n * x + (x < 0n ? -abs(y) : abs(y))) / (2n * y))),
      );
    case "mod":
    case "rem":
      return hullOf(signed(b).map((divisor) => remainder(operator, a, divisor)));
    case "wrap":
      return wrappedRange(a, b.low);
    case "power":
      return powers(a, b);
    case "width":
      return widths(a);
    default:
      return bitwise(operator, a, b);
  }
}

const solid = (values: Range): Range => range(values.low, values.high, values.isLowShown, values.isHighShown);

/** A factor that is shown to be zero makes the product so, whatever the other is. */
function product(a: Range, b: Range): Range {
  const values = atCorners(a, b, (x, y) => x * y);
  const hasZero = [a, b].some((one) => (one.low === 0n && one.isLowShown) || (one.high === 0n && one.isHighShown));
  const ends = range(
    values.low,
    values.high,
    values.isLowShown || (hasZero && values.low === 0n),
    values.isHighShown || (hasZero && values.high === 0n),
  );
  const isNeverZero = [a, b].every((one) => !restricted(one, [{ low: 0n, high: 0n }], false));
  return isNeverZero ? hullOf(signed(ends)) : ends;
}

function quotient(a: Range, divisor: Range): Range {
  return atCorners(a, divisor, (x, y) => x / y);
}

function remainder(operator: "mod" | "rem", a: Range, divisor: Range): Range {
  const [isPositive, most] = [divisor.low > 0n, max(abs(divisor.low), abs(divisor.high)) - 1n];
  if (a.low === a.high && divisor.low === divisor.high) {
    const value = operator === "rem" ? a.low % divisor.low : a.low - floorDivide(a.low, divisor.low) * divisor.low;
    return range(value, value, a.isLowShown, a.isLowShown);
  }
  const isMostShown = isPositive ? divisor.isHighShown : divisor.isLowShown;
  if (operator === "mod" && !isPositive) return range(-most, 0n, isMostShown, true);
  const high = a.low >= 0n || operator === "rem" ? min(most, max(a.high, 0n)) : most;
  const low = operator === "rem" ? max(-most, min(a.low, 0n)) : 0n;
  return range(low, high, low === 0n || (isMostShown && a.isLowShown), high === most && isMostShown);
}

function wrappedRange(a: Range, modulus: bigint): Range {
  const period = floorDivide(a.high, modulus);
  if (a.high - a.low >= modulus || floorDivide(a.low, modulus) !== period - 1n) return range(0n, modulus - 1n);
  const before = shifted(range(a.low, period * modulus - 1n, a.isLowShown, a.isLowShown), (1n - period) * modulus);
  const after = shifted(range(period * modulus, a.high, a.isHighShown, a.isHighShown), -period * modulus);
  return hull(before, after);
}

function powers(a: Range, b: Range): Range {
  const raised = (x: bigint, y: bigint): bigint => {
    const exponent = max(y, 0n);
    if (abs(x) <= 1n) return exponent === 0n ? 1n : exponent % 2n === 0n ? x * x : x;
    return BigInt(abs(x).toString(2).length - 1) * exponent > 260n
      ? x < 0n && exponent % 2n === 1n
        ? -LIMIT
        : LIMIT
      : x ** exponent;
  };
  if (a.low >= 0n) return atCorners(a, b, raised);
  const most = raised(max(-a.low, a.high), b.high);
  if (b.low !== b.high) return range(-most, most);
  const ends = atCorners(a, b, raised);
  return b.low % 2n === 0n && a.high > 0n ? range(0n, ends.high, false, ends.isHighShown) : ends;
}

/** An image has a sign or a space before its digits. */
function widths(a: Range): Range {
  const ends = atCorners(a, range(0n, 0n, true, true), (x) => BigInt(abs(x).toString().length + 1));
  return a.low < 0n && a.high > 0n ? range(2n, ends.high, false, ends.isHighShown) : ends;
}

function bitwise(operator: Computation["operator"], a: Range, b: Range): Range {
  if (a.low < 0n || b.low < 0n) return rangeOfSort(WHOLE);
  if (a.low === a.high && b.low === b.high) {
    const value = operator === "and" ? a.low & b.low : operator === "or" ? a.low | b.low : a.low ^ b.low;
    return range(value, value, a.isLowShown && b.isLowShown, a.isLowShown && b.isLowShown);
  }
  if (operator !== "and")
    return range(
      operator === "or" ? max(a.low, b.low) : 0n,
      (1n << BigInt(max(a.high, b.high).toString(2).length)) - 1n,
    );
  const [mask, other] = a.high < b.high ? [a, b] : [b, a];
  const isMask = mask.low === mask.high && mask.isLowShown && other.low === 0n;
  // Nothing lies between zero and the lowest bit of a constant mask.
  const lowest = [a, b].reduce((bit, { low, high }) => (low === high ? max(bit, low & -low) : bit), 1n);
  return lowest > mask.high
    ? range(0n, 0n)
    : range(0n, mask.high, isMask, isMask, lowest > 1n ? [{ low: 1n, high: lowest - 1n }] : []);
}

function relate(
  state: State,
  operator: Computation["operator"],
  result: Form,
  left: Form,
  right: Form,
  a: Range,
  b: Range,
): void {
  const atMost = (form: Form, bound: bigint, isShown: boolean): unknown =>
    assumeRange(state, form, range(-INFINITY, bound, false, isShown), 0);
  if (b.low <= 0n) return;
  if (operator === "divide" && right.isConstant) {
    const slack = right.constant - 1n;
    assumeRange(
      state,
      left.plus(result, -right.constant),
      range(a.low < 0n ? -slack : 0n, a.high > 0n ? slack : 0n),
      0,
    );
  } else if (operator === "divide" && a.low >= 0n) atMost(result.minus(left), 0n, false);
  if ((operator === "mod" || operator === "rem") && !right.isConstant) atMost(result.minus(right), -1n, true);
  if ((operator === "mod" || operator === "rem") && a.low >= 0n) atMost(result.minus(left), 0n, false);
}
