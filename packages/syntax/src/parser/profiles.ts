// RM 6.1 and 3.7: formal parts and discriminant parts.
import { Token, TokenSet } from "../lexer/token.ts";
import type {
  DiscriminantPart,
  DiscriminantSpecification,
  Expression,
  Mode,
  ObjectSubtype,
  ParameterSpecification,
} from "../tree/nodes.ts";
import { parseAspects } from "./aspects.ts";
import { parseExpression } from "./expressions.ts";
import { parseDefiningIdentifiers } from "./names.ts";
import { NONE, type Parser, trimmed } from "./parser.ts";
import { seek, separatesParameters, skipTo } from "./recovery.ts";
import { acceptAliased, parseObjectSubtype } from "./subtypes.ts";

const ENDS_PARAMETER = new TokenSet(Token.Semicolon, Token.RightParen, Token.Is, Token.Return, Token.Do);

/** Whether a formal part starts here, and not an entry's family or index. */
export function atFormalPart(p: Parser): boolean {
  return p.at(Token.LeftParen) && p.atIdentifier(1) && (p.peek(2) === Token.Colon || p.peek(2) === Token.Comma);
}

export function parseFormalPart(p: Parser): readonly ParameterSpecification[] {
  const lacksParenthesis = p.atIdentifier() && p.peek(1) === Token.Colon && endsInParenthesis(p);
  return p.at(Token.LeftParen) || lacksParenthesis ? parseSpecifications(p, parseParameter) : NONE;
}

function endsInParenthesis(p: Parser): boolean {
  const end = seek(p, (kind) => kind === Token.Semicolon || kind === Token.RightParen);
  return end !== undefined && (p.tokens.kind(end) === Token.RightParen || separatesParameters(p, end));
}

export function parseDiscriminantPart(p: Parser): DiscriminantPart | undefined {
  const first = p.index;
  if (p.acceptBoth(Token.LeftParen, Token.Box)) {
    p.expect(Token.RightParen);
    return { kind: "unknown_discriminant_part", first, last: p.previous };
  }
  if (!p.at(Token.LeftParen)) return undefined;
  const discriminants = parseSpecifications(p, parseDiscriminant);
  return { kind: "known_discriminant_part", first, last: p.previous, discriminants };
}

function parseSpecifications<Item>(p: Parser, parseItem: (p: Parser) => Item): Item[] {
  p.expect(Token.LeftParen);
  const items = [parseItem(p)];
  while (continuesSpecifications(p)) items.push(parseItem(p));
  p.expect(Token.RightParen);
  return items.length > 1 ? trimmed(items) : items;
}

function continuesSpecifications(p: Parser): boolean {
  if (p.at(Token.RightParen)) return false;
  if (!ENDS_PARAMETER.has(p.peek())) {
    p.expected('";" or ")"');
    skipTo(p, ENDS_PARAMETER);
  }
  if (p.at(Token.Semicolon) && p.peek(1) === Token.RightParen) {
    p.error('no ";" comes after the last parameter', p.take());
    return false;
  }
  // Where the `)` is missing, the semicolon is the declaration's own.
  const nextIsName = p.atIdentifier(1) && p.peek(1) !== Token.Overriding;
  const continues = nextIsName || p.peek(1) === Token.Colon || p.peek(2) === Token.Colon || p.peek(2) === Token.Comma;
  return continues && p.accept(Token.Semicolon);
}

function parseParameter(p: Parser): ParameterSpecification {
  const first = p.index;
  const names = parseDefiningIdentifiers(p);
  p.expect(Token.Colon);
  const aliased = acceptAliased(p);
  const mode = parseMode(p);
  const subtype = parseObjectSubtype(p);
  const defaultExpression = parseDefault(p);
  const aspects = parseAspects(p);
  const last = p.previous;
  return { kind: "parameter_specification", first, last, names, aliased, mode, subtype, defaultExpression, aspects };
}

function parseDiscriminant(p: Parser): DiscriminantSpecification {
  const first = p.index;
  const names = parseDefiningIdentifiers(p);
  p.expect(Token.Colon);
  const subtype = parseObjectSubtype(p);
  const defaultExpression = parseDefault(p);
  const aspects = parseAspects(p);
  return { kind: "discriminant_specification", first, last: p.previous, names, subtype, defaultExpression, aspects };
}

export function parseMode(p: Parser): Mode | undefined {
  if (p.accept(Token.In)) return p.accept(Token.Out) ? "in out" : "in";
  return p.accept(Token.Out) ? "out" : undefined;
}

export function parseDefault(p: Parser): Expression | undefined {
  if (p.at(Token.Equal)) p.error('expected ":=", found "="', p.take());
  else if (!p.accept(Token.Assign)) return undefined;
  return parseExpression(p);
}

export function parseResult(p: Parser): ObjectSubtype {
  p.expect(Token.Return);
  return parseObjectSubtype(p);
}
