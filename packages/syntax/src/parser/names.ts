// RM 4.1: names; and the defining names of RM 3.1.
import { decodeBrackets } from "../lexer/brackets.ts";
import { isReservedWord, Token, TokenSet } from "../lexer/token.ts";
import { MAX_NESTING } from "../limits.ts";
import type { DefiningName, DirectName, Expression, Identifier, Name } from "../tree/nodes.ts";
import { parseArguments, parseParenthesized } from "./aggregates.ts";
import { type Parser, TooDeep } from "./parser.ts";

/** The reserved words that are also attributes (RM 4.1.4). */
export const ATTRIBUTE_WORDS = new TokenSet(Token.Access, Token.Delta, Token.Digits, Token.Mod, Token.Range);
const FOLLOWS_NAME = new TokenSet(Token.Colon, Token.Comma, Token.Semicolon, Token.Is, Token.RightParen);

/** Takes the token at hand as an identifier, even one that is a reserved word elsewhere. */
export function takeIdentifier(p: Parser): Identifier {
  const token = p.take();
  p.tokens.setKind(token, Token.Identifier);
  return { kind: "identifier", first: token, last: token, key: p.tokens.key(token) };
}

export function parseIdentifier(p: Parser): Identifier {
  if (p.atIdentifier()) return takeIdentifier(p);
  if (isReservedWord(p.peek()) && FOLLOWS_NAME.has(p.peek(1)) && !p.at(Token.End)) {
    p.error(`the reserved word ${p.describe()} cannot be a name`);
    const token = p.take();
    return { kind: "identifier", first: token, last: token, key: p.tokens.key(token) };
  }
  p.expected("a name");
  return { kind: "identifier", first: p.index, last: p.previous, key: "" };
}

function parseDirectName(p: Parser): DirectName {
  const isOperator = p.at(Token.StringLiteral);
  if (!isOperator && !p.at(Token.CharacterLiteral)) return parseIdentifier(p);
  const token = p.take();
  const text = p.tokens.text(token);
  return isOperator
    ? { kind: "operator_symbol", first: token, last: token, key: `"${text.slice(1, -1).toLowerCase()}"` }
    : { kind: "character_literal", first: token, last: token, key: decodeBrackets(text) };
}

function defining(p: Parser, { first, last, key }: DirectName, parent?: Name): DefiningName {
  if (key.charCodeAt(0) > 127) p.bracketsDefinitions.push(last);
  return { kind: "defining_name", first: parent?.first ?? first, last, parent, key };
}

export function parseDefiningIdentifier(p: Parser): DefiningName {
  return defining(p, parseIdentifier(p));
}

export function parseDefiningIdentifiers(p: Parser): DefiningName[] {
  return p.separated(Token.Comma, parseDefiningIdentifier);
}

export function parseEnumerationLiteral(p: Parser): DefiningName {
  return defining(p, p.at(Token.CharacterLiteral) ? parseDirectName(p) : parseIdentifier(p));
}

/** The name of a package or subprogram: an identifier, an operator symbol, or `Parent.Child`. */
export function parseDefiningUnitName(p: Parser): DefiningName {
  let parent: Name | undefined;
  for (let length = 0; p.atIdentifier() && p.peek(1) === Token.Dot; length++) {
    if (length > MAX_NESTING) throw new TooDeep();
    const selector = takeIdentifier(p);
    parent = parent ? selected(parent, selector) : selector;
    p.take();
  }
  return defining(p, p.at(Token.StringLiteral) ? parseDirectName(p) : parseIdentifier(p), parent);
}

export function parseName(p: Parser): Name {
  if (!p.at(Token.AtSign)) return parseSuffixes(p, parseDirectName(p), true);
  const token = p.take();
  return parseSuffixes(p, { kind: "target_name", first: token, last: token } as const, true);
}

/** A name without parentheses, such as `A.B'Class`: what follows it is a constraint or an actual part. */
export function parseSubtypeMark(p: Parser): Name {
  return parseSuffixes(p, parseDirectName(p), false);
}

export function parseSuffixes<Prefix extends Expression>(p: Parser, prefix: Prefix, parens: boolean): Prefix | Name {
  // Each suffix puts a node above all that came before, so a chain of them counts as nesting.
  const outer = p.deepest;
  p.deepest = p.depth;
  let name: Prefix | Name = prefix;
  while (atSuffix(p, parens)) {
    if (++p.deepest > 2 * MAX_NESTING || p.deepest - p.depth > MAX_NESTING + 1) throw new TooDeep();
    name = parseSuffix(p, name);
  }
  if (outer > p.deepest) p.deepest = outer;
  return name;
}

function atSuffix(p: Parser, parens: boolean): boolean {
  if (p.at(Token.Tick)) return parens || !opensAggregate(p.peek(1));
  return p.at(Token.Dot) || (parens && p.at(Token.LeftParen));
}

export function opensAggregate(kind: Token): boolean {
  return kind === Token.LeftParen || kind === Token.LeftBracket;
}

function parseSuffix(p: Parser, prefix: Expression): Name {
  const { first } = prefix;
  if (p.at(Token.LeftParen)) {
    const list = parseArguments(p);
    return { kind: "application", first, last: p.previous, prefix, arguments: list };
  }
  if (p.accept(Token.Dot)) {
    if (p.accept(Token.All)) return { kind: "explicit_dereference", first, last: p.previous, prefix };
    return selected(prefix, parseDirectName(p));
  }
  p.take();
  if (opensAggregate(p.peek())) {
    const operand = parseParenthesized(p);
    return { kind: "qualified_expression", first, last: p.previous, subtypeMark: prefix, operand };
  }
  const designator = ATTRIBUTE_WORDS.has(p.peek()) ? takeIdentifier(p) : parseIdentifier(p);
  return { kind: "attribute_reference", first, last: p.previous, prefix, designator };
}

function selected(prefix: Expression, selector: DirectName): Name {
  return { kind: "selected_component", first: prefix.first, last: selector.last, prefix, selector };
}
