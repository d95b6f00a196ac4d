import { Token } from "@adapipe/syntax";
import type { Cursor } from "./cursor.ts";
import type { AttributeIndex, ErrorExpression, Expression, Identifier, Name, Others, StringLiteral } from "./nodes.ts";

export function parseExpression(cursor: Cursor): Expression {
  const first = cursor.index;
  const operands = cursor.separated(Token.Ampersand, () => parseTerm(cursor));
  const only = operands.length === 1 ? operands[0] : undefined;
  const value = only ?? { kind: "concatenation", first, last: cursor.last, operands };
  const position = parsePosition(cursor);
  return position === undefined ? value : { kind: "unit_position", first, last: cursor.last, file: value, position };
}

export function errorExpression(cursor: Cursor, first = cursor.index): ErrorExpression {
  return { kind: "error_expression", first, last: cursor.last };
}

/** `Body` and `External` are reserved words, and attributes too. */
export function parseAttributeName(cursor: Cursor): Identifier | undefined {
  return cursor.at(Token.Body) || cursor.atWord("external") ? cursor.word() : cursor.identifier();
}

export function parseIndex(cursor: Cursor): AttributeIndex | undefined {
  const first = cursor.index;
  if (!cursor.accept(Token.LeftParen)) return undefined;
  const value = parseChoice(cursor);
  const position = parsePosition(cursor);
  cursor.expect(Token.RightParen);
  return value && { kind: "attribute_index", first, last: cursor.last, value, position };
}

export function parseChoice(cursor: Cursor): StringLiteral | Others | undefined {
  return cursor.accept(Token.Others) ? { kind: "others", first: cursor.last, last: cursor.last } : cursor.string();
}

function parsePosition(cursor: Cursor): number | undefined {
  if (!cursor.accept(Token.At)) return undefined;
  const position = Number(cursor.tokens.text(cursor.index).replaceAll("_", ""));
  if (Number.isSafeInteger(position) && position > 0 && cursor.accept(Token.NumericLiteral)) return position;
  cursor.expected("the position of a unit, from 1");
  return undefined;
}

function parseTerm(cursor: Cursor): Expression {
  const first = cursor.index;
  if (cursor.at(Token.StringLiteral)) return cursor.string() ?? errorExpression(cursor);
  if (cursor.at(Token.LeftParen)) {
    const items = parseParenthesized(cursor);
    return { kind: "string_list", first, last: cursor.last, items };
  }
  if (cursor.atWord("project")) return parseAttributeReference(cursor, cursor.nameOf([cursor.word()]));
  if (cursor.atWord("external") || cursor.atWord("external_as_list")) {
    return parseCall(cursor, cursor.nameOf([cursor.word()]));
  }
  if (!cursor.atIdentifier()) cursor.expected("a string, a list or a name");
  const name = cursor.name();
  if (!name) return errorExpression(cursor, first);
  if (cursor.at(Token.Tick)) return parseAttributeReference(cursor, name);
  return cursor.at(Token.LeftParen) ? parseCall(cursor, name) : name;
}

function parseParenthesized(cursor: Cursor): Expression[] {
  return cursor.nested(() => {
    cursor.expect(Token.LeftParen);
    if (cursor.accept(Token.RightParen)) return [];
    const items = cursor.separated(Token.Comma, () => parseExpression(cursor));
    if (cursor.accept(Token.RightParen)) return items;
    cursor.expected('"," or ")"');
    // The rest of the list is not known.
    return [...items, errorExpression(cursor)];
  });
}

function parseCall(cursor: Cursor, name: Name): Expression {
  const given = parseParenthesized(cursor);
  if (cursor.lost) return errorExpression(cursor, name.first);
  return { kind: "function_call", first: name.first, last: cursor.last, name, arguments: given };
}

function parseAttributeReference(cursor: Cursor, prefix: Name): Expression {
  cursor.expect(Token.Tick);
  const name = parseAttributeName(cursor);
  const index = parseIndex(cursor);
  if (!name || cursor.lost) return errorExpression(cursor, prefix.first);
  return { kind: "attribute_reference", first: prefix.first, last: cursor.last, prefix, name, index };
}
