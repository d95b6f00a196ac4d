// RM 3.2.2, 3.6 and 3.10: what may follow the colon of an object.
import { Token, TokenSet } from "../lexer/token.ts";
import type {
  AccessDefinition,
  ArrayTypeDefinition,
  Constraint,
  DiscreteRange,
  Name,
  ObjectSubtype,
  SubtypeIndication,
} from "../tree/nodes.ts";
import { parseArguments } from "./aggregates.ts";
import { parseSimpleExpression } from "./expressions.ts";
import { parseSubtypeMark } from "./names.ts";
import type { Parser } from "./parser.ts";
import { parseFormalPart, parseResult } from "./profiles.ts";
import { parseDiscreteRange, parseOptionalRangeConstraint, parseRangeConstraint } from "./ranges.ts";
import { close, continuesList } from "./recovery.ts";

const FOLLOWS_ALIASED = new TokenSet(Token.Constant, Token.Array, Token.Access, Token.Not, Token.In, Token.Out);

/** In Ada 83, `X : Aliased;` names a type. */
export function acceptAliased(p: Parser): boolean {
  return p.at(Token.Aliased) && (p.atIdentifier(1) || FOLLOWS_ALIASED.has(p.peek(1))) && p.accept(Token.Aliased);
}

export function parseSubtypeIndication(p: Parser): SubtypeIndication {
  const first = p.index;
  const notNull = p.acceptBoth(Token.Not, Token.Null);
  return finishSubtypeIndication(p, first, notNull, parseSubtypeMark(p));
}

export function finishSubtypeIndication(
  p: Parser,
  first: number,
  notNull: boolean,
  subtypeMark: Name,
): SubtypeIndication {
  const constraint = parseConstraint(p);
  return { kind: "subtype_indication", first, last: p.previous, notNull, subtypeMark, constraint };
}

function parseConstraint(p: Parser): Constraint | undefined {
  const first = p.index;
  if (p.at(Token.LeftParen)) {
    const associations = parseArguments(p);
    return { kind: "composite_constraint", first, last: p.previous, associations };
  }
  if (!p.at(Token.Range) && !p.at(Token.Digits) && !p.at(Token.Delta)) return undefined;
  // An allocator lets constraints nest without parentheses.
  p.descend();
  const constraint = p.at(Token.Range) ? parseRangeConstraint(p) : parseAccuracyConstraint(p);
  p.ascend();
  return constraint;
}

function parseAccuracyConstraint(p: Parser): Constraint {
  const isDigits = p.at(Token.Digits);
  const first = p.take();
  const accuracy = parseSimpleExpression(p);
  const range = parseOptionalRangeConstraint(p);
  return isDigits
    ? { kind: "digits_constraint", first, last: p.previous, digits: accuracy, range }
    : { kind: "delta_constraint", first, last: p.previous, delta: accuracy, range };
}

export function atAccessDefinition(p: Parser): boolean {
  return p.at(Token.Access) || (p.at(Token.Not) && p.peek(2) === Token.Access);
}

export function parseObjectSubtype(p: Parser): ObjectSubtype {
  return atAccessDefinition(p) ? parseAccessDefinition(p) : parseSubtypeIndication(p);
}

export function parseObjectSubtypeOrArray(p: Parser): ObjectSubtype | ArrayTypeDefinition {
  return p.at(Token.Array) ? parseArrayDefinition(p) : parseObjectSubtype(p);
}

export function parseAccessDefinition(p: Parser): AccessDefinition {
  const first = p.index;
  const notNull = p.acceptBoth(Token.Not, Token.Null);
  p.expect(Token.Access);
  const isProtected = p.at(Token.Protected) && isSubprogramWord(p.peek(1)) && p.accept(Token.Protected);
  if (isSubprogramWord(p.peek())) return parseAccessToSubprogram(p, first, notNull, isProtected);
  const modifier = p.accept(Token.All) ? "all" : p.accept(Token.Constant) ? "constant" : undefined;
  const designated = parseSubtypeIndication(p);
  return { kind: "access_to_object_definition", first, last: p.previous, notNull, modifier, designated };
}

function isSubprogramWord(kind: Token): boolean {
  return kind === Token.Procedure || kind === Token.Function;
}

function parseAccessToSubprogram(p: Parser, first: number, notNull: boolean, isProtected: boolean): AccessDefinition {
  const isFunction = p.at(Token.Function);
  p.take();
  p.descend();
  const parameters = parseFormalPart(p);
  const result = isFunction ? parseResult(p) : undefined;
  p.ascend();
  const last = p.previous;
  return { kind: "access_to_subprogram_definition", first, last, notNull, protected: isProtected, parameters, result };
}

export function parseArrayDefinition(p: Parser): ArrayTypeDefinition {
  const first = p.take();
  p.expect(Token.LeftParen);
  const indexes = [parseDiscreteRange(p)];
  while (continuesList(p, Token.RightParen)) indexes.push(parseDiscreteRange(p));
  close(p, Token.RightParen);
  if (new Set(indexes.map(isUnconstrained)).size > 1) p.error('either every index has "range <>" or none has', first);
  p.expect(Token.Of);
  const aliased = acceptAliased(p);
  const component = parseObjectSubtype(p);
  return { kind: "array_type_definition", first, last: p.previous, indexes, aliased, component };
}

function isUnconstrained(index: DiscreteRange): boolean {
  if (index.kind !== "subtype_indication" || index.constraint?.kind !== "range_constraint") return false;
  const { range } = index.constraint;
  return (range.kind === "range" ? range.high : range).kind === "box";
}
