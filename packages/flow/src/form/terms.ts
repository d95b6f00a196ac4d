// Short ways to write expressions and conditions.
import {
  type Condition,
  type Expression,
  type Field,
  INFINITY,
  type Operator,
  type Place,
  type Sort,
  type Span,
  type Step,
  type Variable,
  WHOLE,
} from "./data.ts";

export const constant = (value: bigint): Expression => ({ kind: "constant", value });
export const ZERO = constant(0n);
export const ONE = constant(1n);
export const unknown = (sort: Sort): Expression => ({ kind: "unknown", sort });
export const whole = (variable: Variable): Place => ({ variable, steps: [] });
export const read = (place: Place): Expression => ({ kind: "read", place });
export const valueOf = (variable: Variable): Expression => read(whole(variable));
export const part = (place: Place, step: Step): Place => ({ ...place, steps: [...place.steps, step] });
export const sortAt = ({ variable, steps }: Place): Sort => (steps.at(-1) ?? variable).sort;

export function constantOf(expression: Expression): bigint | undefined {
  return expression.kind === "constant" ? expression.value : undefined;
}

export function operation(operator: Operator, left: Expression, right: Expression, sort: Sort = WHOLE): Expression {
  return { kind: "operation", operator, left, right, sort };
}

export function plus(left: Expression, right: Expression): Expression {
  if (right.kind !== "constant") return operation("add", left, right);
  if (left.kind === "constant") return constant(left.value + right.value);
  return right.value === 0n ? left : operation("add", left, right);
}

export function minus(left: Expression, right: Expression): Expression {
  return right.kind === "constant" ? plus(left, constant(-right.value)) : operation("subtract", left, right);
}

export function updated(base: Expression, fields: readonly (readonly [Field, Expression])[]): Expression {
  return fields.length === 0 ? base : { kind: "update", base, fields };
}

export type Comparison = "=" | "/=" | "<" | "<=" | ">" | ">=";

const DIFFERENCES: Record<Comparison, readonly Span[]> = {
  "=": [{ low: 0n, high: 0n }],
  "/=": [
    { low: -INFINITY, high: -1n },
    { low: 1n, high: INFINITY },
  ],
  "<": [{ low: -INFINITY, high: -1n }],
  "<=": [{ low: -INFINITY, high: 0n }],
  ">": [{ low: 1n, high: INFINITY }],
  ">=": [{ low: 0n, high: INFINITY }],
};

export function isComparison(symbol: string): symbol is Comparison {
  return Object.hasOwn(DIFFERENCES, symbol);
}

export function compare(left: Expression, comparison: Comparison, right: Expression): Condition {
  return { value: minus(left, right), spans: DIFFERENCES[comparison] };
}

export const TRUE = compare(ZERO, "=", ZERO);

/** One that may go either way. */
export function undecided(): Condition {
  return compare(unknown(WHOLE), "=", ZERO);
}

/** In order, with those that touch made one. */
export function normalSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = [];
  for (const span of spans.filter(({ low, high }) => low <= high).sort((a, b) => (a.low < b.low ? -1 : 1))) {
    const last = merged.at(-1);
    if (!last || span.low > last.high + 1n) merged.push(span);
    else if (span.high > last.high) merged[merged.length - 1] = { low: last.low, high: span.high };
  }
  return merged;
}

export function complement(spans: readonly Span[]): Span[] {
  const others: Span[] = [];
  let next = -INFINITY;
  for (const { low, high } of spans) {
    if (low > next) others.push({ low: next, high: low - 1n });
    next = high + 1n;
  }
  return next > INFINITY ? others : [...others, { low: next, high: INFINITY }];
}

export function negation({ value, spans }: Condition): Condition {
  return { value, spans: complement(spans) };
}

/** Undefined unless its value is a constant. */
export function truthOf({ value, spans }: Condition): boolean | undefined {
  return value.kind === "constant"
    ? spans.some(({ low, high }) => low <= value.value && value.value <= high)
    : undefined;
}
