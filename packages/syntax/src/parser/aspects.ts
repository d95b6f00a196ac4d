// RM 2.8 and 13.1.1: pragmas and aspect specifications.
import { spelling, Token, TokenSet } from "../lexer/token.ts";
import type {
  Aspect,
  Association,
  Expression,
  GlobalAspectDefinition,
  GlobalAspectElement,
  Pragma,
} from "../tree/nodes.ts";
import { parseArguments, parseAssociation } from "./aggregates.ts";
import { parseExpression } from "./expressions.ts";
import { ATTRIBUTE_WORDS, parseIdentifier, parseSubtypeMark, takeIdentifier } from "./names.ts";
import { NONE, type Parser } from "./parser.ts";
import { close, endItem } from "./recovery.ts";

const GLOBAL_MODES = new TokenSet(Token.In, Token.Out, Token.Overriding, Token.Use, Token.Do);

export function parsePragma(p: Parser): Pragma {
  const first = p.take();
  const name = parseIdentifier(p);
  const list = p.at(Token.LeftParen) ? parseArguments(p, parsePragmaArgument) : NONE;
  endItem(p);
  return { kind: "pragma", first, last: p.previous, name, arguments: list };
}

export function parsePragmas(p: Parser): readonly Pragma[] {
  if (!p.at(Token.Pragma)) return NONE;
  const pragmas: Pragma[] = [];
  while (p.at(Token.Pragma)) pragmas.push(parsePragma(p));
  return pragmas;
}

/** A restriction may name an attribute that is a reserved word: `No_Use_Of_Attribute => Access`. */
function parsePragmaArgument(p: Parser): Association {
  if (p.peek(1) === Token.Arrow && ATTRIBUTE_WORDS.has(p.peek(2))) p.tokens.setKind(p.index + 2, Token.Identifier);
  return parseAssociation(p);
}

export function parseAspects(p: Parser): readonly Aspect[] {
  // Where a semicolon is missing, `with procedure` starts the next generic formal.
  if (!p.at(Token.With) || [Token.Procedure, Token.Function, Token.Package].includes(p.peek(1))) return NONE;
  p.take();
  const aspects = [parseAspect(p)];
  while (p.at(Token.Comma) || (p.atIdentifier() && p.peek(1) === Token.Arrow)) {
    p.expect(Token.Comma);
    aspects.push(parseAspect(p));
  }
  return aspects;
}

function parseAspect(p: Parser): Aspect {
  const first = p.index;
  const mark = parseSubtypeMark(p);
  const definition = p.accept(Token.Arrow) ? parseDefinition(p, p.tokens.key(first)) : undefined;
  return { kind: "aspect", first, last: p.previous, mark, definition };
}

function parseDefinition(p: Parser, mark: string): Expression | GlobalAspectDefinition {
  const hasModes = mark === "global" && atGlobalMode(p, p.at(Token.LeftParen) ? 1 : 0);
  return hasModes ? parseGlobalDefinition(p) : parseExpression(p);
}

function atGlobalMode(p: Parser, ahead: number): boolean {
  return GLOBAL_MODES.has(p.peek(ahead)) && (!p.atIdentifier(ahead) || GLOBAL_MODES.has(p.peek(ahead + 1)));
}

/** RM 6.1.2 and H.7 */
function parseGlobalDefinition(p: Parser): GlobalAspectDefinition {
  const first = p.index;
  const isList = p.accept(Token.LeftParen);
  const elements = [parseGlobalElement(p, isList)];
  while (isList && (p.at(Token.Semicolon) || p.at(Token.Comma)) && atGlobalMode(p, 1)) {
    p.take();
    elements.push(parseGlobalElement(p, true));
  }
  if (isList) close(p, Token.RightParen);
  return { kind: "global_aspect_definition", first, last: p.previous, elements };
}

function parseGlobalElement(p: Parser, isList: boolean): GlobalAspectElement {
  const first = p.index;
  const words: string[] = [];
  while (atGlobalMode(p, 0)) words.push(spelling(p.tokens.kind(p.take())));
  const names = [parseGlobalName(p)];
  while (isList && !atGlobalMode(p, 1) && p.accept(Token.Comma)) names.push(parseGlobalName(p));
  return { kind: "global_aspect_element", first, last: p.previous, mode: words.join(" "), names };
}

function parseGlobalName(p: Parser): Expression {
  return p.at(Token.All) ? takeIdentifier(p) : parseExpression(p);
}
