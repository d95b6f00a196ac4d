// RM 3.5, 3.6.1 and 3.8.1: ranges and choices.
import { Token } from "../lexer/token.ts";
import type { Box, Choice, DiscreteRange, Expression, Name, Range, RangeConstraint } from "../tree/nodes.ts";
import { parseExpression, parseSimpleExpression } from "./expressions.ts";
import type { Parser } from "./parser.ts";
import { finishSubtypeIndication } from "./subtypes.ts";

export function takeBox(p: Parser): Box {
  return { kind: "box", first: p.index, last: p.take() };
}

/** Takes `.. High` where it follows an expression. */
function finishRange(p: Parser, low: Expression): Range | Expression {
  if (!p.accept(Token.DoubleDot)) return low;
  const high = p.at(Token.Box) ? takeBox(p) : parseSimpleExpression(p);
  return { kind: "range", first: low.first, last: p.previous, low, high };
}

export function parseRangeConstraint(p: Parser): RangeConstraint {
  const first = p.index;
  p.expect(Token.Range);
  const range = p.at(Token.Box) ? takeBox(p) : finishRange(p, parseSimpleExpression(p));
  if (range.kind !== "range" && range.kind !== "box" && !isRangeAttribute(range)) p.expected('".."');
  return { kind: "range_constraint", first, last: p.previous, range };
}

export function parseOptionalRangeConstraint(p: Parser): RangeConstraint | undefined {
  return p.at(Token.Range) ? parseRangeConstraint(p) : undefined;
}

function isRangeAttribute(expression: Expression): boolean {
  const name = expression.kind === "application" ? expression.prefix : expression;
  return name.kind === "attribute_reference" && name.designator.key === "range";
}

/** An expression, `Low .. High`, or `Mark range …`. */
export function parseDiscreteRange(p: Parser): DiscreteRange {
  const start = parseExpression(p);
  if (p.at(Token.Range) && isSubtypeMark(start)) return finishSubtypeIndication(p, start.first, false, start);
  return finishRange(p, start);
}

function isSubtypeMark(expression: Expression): expression is Name {
  const { kind } = expression;
  return kind === "identifier" || kind === "selected_component" || kind === "attribute_reference";
}

export function parseMembershipChoice(p: Parser): DiscreteRange {
  return finishRange(p, parseSimpleExpression(p));
}

export function parseChoice(p: Parser): Choice {
  return p.at(Token.Others) ? { kind: "others_choice", first: p.index, last: p.take() } : parseDiscreteRange(p);
}

export function parseChoices(p: Parser): Choice[] {
  return p.separated(Token.Bar, parseChoice);
}
