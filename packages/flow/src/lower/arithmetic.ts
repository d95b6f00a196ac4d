// RM 4.5.3 to 4.5.6: the predefined operators of numeric types, with their checks.
import { Rational, type Value } from "@adapipe/semantics";
import type { Node } from "@adapipe/syntax";
import { type Expression, type Operator, WHOLE } from "../form/data.ts";
import { imageOf } from "../form/images.ts";
import { compare, constant, constantOf, minus, ONE, operation, plus, unknown, ZERO } from "../form/terms.ts";
import { overflowModesAt } from "../overflow-modes.ts";
import { baseOf, isReal, type Subtype, UNIVERSAL } from "../subtypes/subtype.ts";
import type { Lowering, Operand } from "./lowering.ts";
import { limitValue } from "./objects.ts";
import { checkInSubtype, staticSpan } from "./ranges.ts";

export interface Term extends Operand {
  readonly node: Node;
  /** Its static value, which a real literal keeps in full where it multiplies a fixed point value. */
  readonly exact?: Value | undefined;
}

const OPERATORS: Partial<Record<string, Operator>> = {
  "+": "add",
  "-": "subtract",
  "*": "multiply",
  "/": "divide",
  mod: "mod",
  rem: "rem",
  "**": "power",
  and: "and",
  or: "or",
  xor: "xor",
};

/** What an operation gives before its check: any number at all. */
function unchecked(subtype: Subtype): Subtype {
  return { ...baseOf(subtype), span: WHOLE.span, range: { first: 0n, last: -1n } };
}

/** Checks for overflow, or wraps around. */
function inBase(l: Lowering, value: Expression, subtype: Subtype, node: Node, overlooked?: string): Operand {
  const base = baseOf(subtype);
  if (!subtype.span || subtype.baseRange === UNIVERSAL.baseRange)
    return l.operand(subtype.span ? value : unknown(UNIVERSAL), UNIVERSAL);
  if (subtype.kind === "modular") return wrapped(l, value, base);
  const result = l.operand(value, unchecked(subtype));
  const limits = subtype.kind === "integer" ? intermediate(l, base, node) : base;
  if (!limits) return result;
  checkInSubtype(l, node, result, limits, "overflow-check", overlooked);
  return { value: result.value, subtype: limits };
}

const LONGEST = { low: -(1n << 63n), high: (1n << 63n) - 1n };

/** What an integer operator computes in. Undefined where there is no limit. */
function intermediate({ out, around }: Lowering, base: Subtype, node: Node): Subtype | undefined {
  const { general, assertions } = overflowModesAt(around.reading.tree, node.first) ?? out.overflowModes;
  const mode = around.isContract ? assertions : general;
  if (mode === "eliminated") return undefined;
  const isNarrower = mode === "minimized" && base.span !== undefined && base.span.high < LONGEST.high;
  return isNarrower ? { ...base, span: LONGEST, range: { first: LONGEST.low, last: LONGEST.high } } : base;
}

export function wrapped(l: Lowering, value: Expression, base: Subtype): Operand {
  const last = base.range?.last;
  return l.operand(typeof last === "bigint" ? operation("wrap", value, constant(last + 1n)) : unknown(base), base);
}

export function unaryArithmetic(l: Lowering, symbol: string, operand: Term, subtype: Subtype, node: Node): Operand {
  const { value, subtype: own } = operand;
  if (symbol === "+" || (symbol === "abs" && subtype.kind === "modular")) return { value, subtype: own };
  const base = baseOf(subtype);
  if (symbol === "not") return l.operand(minus(base.range ? limitValue(base.range.last) : ONE, value), base);
  const result = symbol === "abs" ? operation("length", value, minus(ZERO, value)) : minus(ZERO, value);
  const span = staticSpan({ value, subtype: own });
  const isSafe =
    subtype.kind === "float" || (subtype.kind !== "modular" && span && base.span && span.low > base.span.low);
  return isSafe ? l.operand(result, base) : inBase(l, result, subtype, node, leastSample(l, operand));
}

const LEAST_SAMPLE = -(1n << 15n);

/** An input of 8 or 16 bits, such as a sample, can be expected to take all of them. Its least value has no opposite. */
function leastSample(l: Lowering, { node, subtype: { kind, span } }: Term): string | undefined {
  const { entity, form } = l.meaning(node) ?? {};
  const isInput = entity?.kind === "parameter" || entity?.kind === "loop_parameter" || form === "index";
  return isInput && kind === "integer" && span && span.low >= LEAST_SAMPLE
    ? `${l.text(node)} is ${span.low}`
    : undefined;
}

export function binaryArithmetic(
  l: Lowering,
  symbol: string,
  left: Term,
  right: Term,
  subtype: Subtype,
  node: Node,
): Operand {
  const operator = OPERATORS[symbol];
  if (!operator || !subtype.span) return l.operand(unknown(UNIVERSAL), UNIVERSAL);
  if (operator === "divide" || operator === "mod" || operator === "rem") checkDivisor(l, right);
  if (subtype.kind === "float" && left.subtype.kind === "float")
    return inBase(l, operation(operator, left.value, right.value, baseOf(subtype)), subtype, node);
  if ((operator === "multiply" || operator === "divide") && [left, right].some((term) => isReal(term.subtype)))
    return fixedProduct(l, operator, left, right, subtype, node);
  if (operator === "power")
    checkInSubtype(l, right.node, right, { ...UNIVERSAL, range: { first: 0n, last: (1n << 31n) - 1n } });
  const value = operation(operator, left.value, right.value);
  // RM 4.9(33): a static expression is exact. Resolution folds all but those over the base range of a fixed point type.
  if ([left, right].every(isBoundOfBase)) return l.operand(value, unchecked(subtype));
  const cannotOverflow = operator === "mod" || operator === "rem" || subtype.kind === "enumeration";
  if (isWider(left, subtype) || isWider(right, subtype)) return inBase(l, value, subtype, node);
  const isPlainQuotient =
    operator === "divide" && (right.value.kind === "constant" ? right.value.value > 0n : subtype.kind === "modular");
  return cannotOverflow || isPlainQuotient ? l.operand(value, baseOf(subtype)) : inBase(l, value, subtype, node);
}

function isBoundOfBase({ node, subtype: { kind, baseRange } }: Term): boolean {
  const prefix =
    node.kind === "attribute_reference" && /^(?:first|last)$/.test(node.designator.key) ? node.prefix : undefined;
  const isOfBase = prefix?.kind === "attribute_reference" && prefix.designator.key === "base";
  return isOfBase && kind === "fixed" && typeof baseRange?.last === "bigint";
}

/** Whether it is an intermediate result that the overflow mode has let outside its base type. */
function isWider({ subtype: { span } }: Operand, { kind, baseSpan }: Subtype): boolean {
  return kind === "integer" && span !== undefined && span !== UNIVERSAL.span && span.high > (baseSpan ?? span).high;
}

function checkDivisor(l: Lowering, divisor: Term): void {
  const { value, subtype, node, exact } = divisor;
  const span = staticSpan(divisor);
  if ((span && (span.low > 0n || span.high < 0n)) || (exact instanceof Rational && exact.numerator !== 0n)) return;
  const text = (): string => l.text(node.kind === "parenthesized_expression" ? node.expression : node);
  const requirement = (): string => `${text()} /= ${isReal(subtype) ? "0.0" : "0"}`;
  l.check(() => l.checking("divide-by-zero", node, requirement), [compare(value, "/=", ZERO)], {
    subject: { value, sort: subtype, text },
  });
}

/** A value is `count * unit`. */
interface Scaled {
  readonly count: Expression;
  readonly unit: Rational | undefined;
}

const UNIT = new Rational(1n);

function scaled({ value, subtype, exact }: Term): Scaled {
  if (exact instanceof Rational && exact.numerator !== 0n) return { count: ONE, unit: exact };
  return { count: value, unit: isReal(subtype) ? subtype.small : UNIT };
}

/** RM 4.5.5: the exact result is converted to the type that the context gives. */
function fixedProduct(
  l: Lowering,
  operator: "multiply" | "divide",
  left: Term,
  right: Term,
  subtype: Subtype,
  node: Node,
): Operand {
  const [a, b] = [scaled(left), scaled(right)];
  const other = operator === "multiply" ? b.unit : b.unit?.inverse();
  const unit = other && a.unit?.times(other);
  const [count, divisor] =
    operator === "multiply" ? [operation("multiply", a.count, b.count), ONE] : [a.count, b.count];
  return inBase(l, rescaled(count, unit, subtype, divisor), subtype, node);
}

/** `count * unit / divisor` as a value of an integer or fixed point subtype. */
function rescaled(count: Expression, unit: Rational | undefined, target: Subtype, given?: Expression): Expression {
  const [divisor, isConversion] = [given ?? ONE, given === undefined];
  const perSmall = isReal(target) ? target.small?.inverse() : target.span && UNIT;
  if (!unit || !perSmall) return unknown(unchecked(target));
  const { numerator, denominator } = unit.times(perSmall);
  const top = operation("multiply", count, constant(numerator));
  if (divisor === ONE && denominator === 1n) return top;
  // RM 4.6(33). Only a product or a quotient may come out on either side.
  const isNearest = isConversion && !isReal(target);
  return operation(isNearest ? "round" : "scale", top, operation("multiply", divisor, constant(denominator)));
}

/** The value of one numeric type in another, before any check. */
export function converted(l: Lowering, operand: Operand, target: Subtype): Operand {
  const { value, subtype: source } = operand;
  if (!isReal(source) && !isReal(target)) return operand;
  const isAlike = source.format
    ? source.format === target.format
    : source.small && target.small?.compare(source.small) === 0n;
  if (isAlike || source.family === target.family) return operand;
  if (source.kind !== "float" && target.kind !== "float")
    return l.operand(rescaled(value, isReal(source) ? source.small : UNIT, target), unchecked(target));
  const result: Expression = {
    kind: "operation",
    operator: "convert",
    left: value,
    right: ZERO,
    sort: baseOf(target),
    from: source,
  };
  const isWidening =
    target.format && (source.format ? source.format.precision < target.format.precision : source.kind !== "float");
  return l.operand(result, isWidening ? baseOf(target) : unchecked(target));
}

export function successor(l: Lowering, operand: Term, step: 1n | -1n, subtype: Subtype, node: Node): Operand {
  const next = plus(operand.value, constant(step));
  if (subtype.kind !== "enumeration") return inBase(l, next, subtype, node);
  const base = baseOf(subtype);
  if (base.range)
    checkNotAtEnd(l, operand, limitValue(step > 0n ? base.range.last : base.range.first), step > 0n, node);
  return l.operand(next, base);
}

function checkNotAtEnd(l: Lowering, operand: Term, end: Expression, isLast: boolean, node: Node): void {
  const { value, subtype } = operand;
  const [span, limit] = [staticSpan(operand), constantOf(end)];
  if (span && limit !== undefined && (isLast ? span.high < limit : span.low > limit)) return;
  const text = (): string => l.text(operand.node);
  const needed =
    limit === undefined ? `to have a ${isLast ? "successor" : "predecessor"}` : `/= ${imageOf(limit, subtype)}`;
  const checking = l.checking("range-check", node, () => `${text()} ${needed}`);
  l.check(() => checking, [compare(value, isLast ? "<" : ">", end)], { subject: { value, sort: subtype, text } });
}
