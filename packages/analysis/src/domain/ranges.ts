// Sets of integers, as an interval with a few gaps. Each end knows whether the code shows a way to reach it.
import { INFINITY, type Span } from "@adapipe/flow";

export interface Range extends Span {
  readonly gaps: readonly Span[];
  /**
   * Whether the end comes from a constant, a test or a loop bound of the source, and not from a subtype or from an
   * approximation. A check that fails at such an end is a likely fault, and not merely unproved.
   */
  readonly isLowShown: boolean;
  readonly isHighShown: boolean;
}

const NO_GAPS: readonly Span[] = [];
const MAX_GAPS = 24;

export function range(low: bigint, high: bigint, isLowShown = false, isHighShown = false, gaps = NO_GAPS): Range {
  return { low, high, gaps, isLowShown, isHighShown };
}

export const point = (value: bigint): Range => range(value, value, true, true);
export const unshown = ({ low, high, gaps }: Range): Range => range(low, high, false, false, gaps);
export const EVERYTHING = range(-INFINITY, INFINITY);

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);
export const abs = (a: bigint): bigint => (a < 0n ? -a : a);

export function floorDivide(a: bigint, b: bigint): bigint {
  const quotient = a / b;
  return a % b !== 0n && a < 0n !== b < 0n ? quotient - 1n : quotient;
}

export const ceilDivide = (a: bigint, b: bigint): bigint => -floorDivide(-a, b);

export function spansOf({ low, high, gaps }: Range): Span[] {
  if (gaps.length === 0) return [{ low, high }];
  const spans: Span[] = [];
  let next = low;
  for (const gap of gaps) {
    spans.push({ low: next, high: gap.low - 1n });
    next = gap.high + 1n;
  }
  spans.push({ low: next, high });
  return spans;
}

function fromSpans(spans: readonly Span[], isLowShown: boolean, isHighShown: boolean): Range | undefined {
  const [first, last] = [spans[0], spans.at(-1)];
  if (!first || !last) return undefined;
  const gaps: Span[] = [];
  let reach = first.high;
  for (const { low, high } of spans) {
    if (low > reach + 1n && gaps.length < MAX_GAPS) gaps.push({ low: reach + 1n, high: low - 1n });
    reach = max(reach, high);
  }
  return range(first.low, reach, isLowShown, isHighShown, gaps.length > 0 ? gaps : NO_GAPS);
}

export function isIn(value: bigint, spans: readonly Span[]): boolean {
  return spans.some(({ low, high }) => low <= value && value <= high);
}

export function has({ low, high, gaps }: Range, value: bigint): boolean {
  return low <= value && value <= high && !isIn(value, gaps);
}

export function isWithin(values: Range, spans: readonly Span[]): boolean {
  if (fitsOne(values, spans)) return true;
  if (values.gaps.length === 0) return false;
  for (const own of spansOf(values)) if (!fitsOne(own, spans)) return false;
  return true;
}

function fitsOne(own: Span, spans: readonly Span[]): boolean {
  for (const { low, high } of spans) if (low <= own.low && own.high <= high) return true;
  return false;
}

export function includes(outer: Range, inner: Range): boolean {
  return outer.gaps.length === 0 ? outer.low <= inner.low && inner.high <= outer.high : isWithin(inner, spansOf(outer));
}

export function isSameRange(a: Range, b: Range): boolean {
  if (a === b) return true;
  const isSameEnds =
    a.low === b.low && a.high === b.high && a.isLowShown === b.isLowShown && a.isHighShown === b.isHighShown;
  return isSameEnds && includes(a, b) && includes(b, a);
}

function common(left: readonly Span[], right: readonly Span[]): Span[] {
  const spans: Span[] = [];
  for (const a of left) {
    for (const b of right)
      if (a.low <= b.high && b.low <= a.high) spans.push({ low: max(a.low, b.low), high: min(a.high, b.high) });
  }
  return spans;
}

/** The values that lie in the spans. With `isShown`, the source draws their edges. Undefined where there are none. */
export function restricted(values: Range, spans: readonly Span[], isShown: boolean): Range | undefined {
  const left = common(spansOf(values), spans);
  const [low, high] = [left[0]?.low, left.at(-1)?.high];
  const isLowShown =
    (low === values.low && values.isLowShown) ||
    (isShown && (low !== values.low || spans.some((span) => span.low === low)));
  const isHighShown =
    (high === values.high && values.isHighShown) ||
    (isShown && (high !== values.high || spans.some((span) => span.high === high)));
  const isEither = low === high && (isLowShown || isHighShown);
  return fromSpans(left, isLowShown || isEither, isHighShown || isEither);
}

/** Undefined where they have nothing in common. */
export function meet(a: Range, b: Range): Range | undefined {
  const inner = a.gaps.length + b.gaps.length > 0 ? fromSpans(common(spansOf(a), spansOf(b)), false, false) : undefined;
  if (a.gaps.length + b.gaps.length > 0 && !inner) return undefined;
  const [low, high] = inner ? [inner.low, inner.high] : [max(a.low, b.low), min(a.high, b.high)];
  return low > high ? undefined : withEndsOf(a, b, low, high, inner?.gaps);
}

function withEndsOf(a: Range, b: Range, low: bigint, high: bigint, gaps?: readonly Span[]): Range {
  const isLowShown = (a.low === low && a.isLowShown) || (b.low === low && b.isLowShown);
  const isHighShown = (a.high === high && a.isHighShown) || (b.high === high && b.isHighShown);
  return range(low, high, isLowShown, isHighShown, gaps);
}

export function hull(a: Range, b: Range): Range {
  if (a === b) return a;
  const isSolid = a.gaps.length + b.gaps.length === 0 && a.low <= b.high + 1n && b.low <= a.high + 1n;
  const spans = isSolid ? undefined : [...spansOf(a), ...spansOf(b)].sort((x, y) => (x.low < y.low ? -1 : 1));
  return withEndsOf(a, b, min(a.low, b.low), max(a.high, b.high), spans && fromSpans(spans, false, false)?.gaps);
}

export function shifted(values: Range, by: bigint): Range {
  if (by === 0n) return values;
  const gaps =
    values.gaps.length === 0 ? NO_GAPS : values.gaps.map(({ low, high }) => ({ low: low + by, high: high + by }));
  return range(values.low + by, values.high + by, values.isLowShown, values.isHighShown, gaps);
}

export function scaled(values: Range, factor: bigint): Range {
  if (factor === 1n) return values;
  const { low, high, isLowShown, isHighShown } = values;
  const gaps = values.gaps.length === 0 ? NO_GAPS : scaledGaps(values.gaps, factor);
  return factor > 0n
    ? range(low * factor, high * factor, isLowShown, isHighShown, gaps)
    : range(high * factor, low * factor, isHighShown, isLowShown, gaps);
}

function scaledGaps(gaps: readonly Span[], factor: bigint): Span[] {
  const all = gaps.map(({ low, high }) => {
    const [from, to] = [(low - 1n) * factor, (high + 1n) * factor];
    return { low: min(from, to) + 1n, high: max(from, to) - 1n };
  });
  return factor > 0n ? all : all.reverse();
}

/** The integers whose multiple lies in the range. */
export function unscaled(values: Range, factor: bigint): Range | undefined {
  if (factor === 1n || factor === -1n) return scaled(values, factor);
  if (factor < 0n) return unscaled(scaled(values, -1n), -factor);
  const spans = spansOf(values).map(({ low, high }) => ({
    low: ceilDivide(low, factor),
    high: floorDivide(high, factor),
  }));
  return fromSpans(
    spans.filter(({ low, high }) => low <= high),
    values.isLowShown,
    values.isHighShown,
  );
}

export function sum(a: Range, b: Range): Range {
  const gaps = a.low === a.high ? shifted(b, a.low).gaps : b.low === b.high ? shifted(a, b.low).gaps : NO_GAPS;
  return range(a.low + b.low, a.high + b.high, a.isLowShown && b.isLowShown, a.isHighShown && b.isHighShown, gaps);
}
