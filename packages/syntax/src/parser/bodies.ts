// What follows `is` in every kind of specification and body.
import { Token, TokenSet } from "../lexer/token.ts";
import type { Aspect, BodyFields, Declaration, DefiningName, SpecificationFields } from "../tree/nodes.ts";
import { parseAspects } from "./aspects.ts";
import { acceptIn, closeConstruct, NO_FOLLOWERS, openConstruct, parseItems } from "./constructs.ts";
import { parseDeclarativePart } from "./declarations.ts";
import { parseHandledStatements } from "./handlers.ts";
import type { Parser } from "./parser.ts";
import { endItem } from "./recovery.ts";

const PRIVATE = new TokenSet(Token.Private);

export function parseSpecificationFields(
  p: Parser,
  first: number,
  name: DefiningName,
  parseItem: (p: Parser) => Declaration,
): SpecificationFields {
  const construct = openConstruct(p, first, undefined, name);
  const visibleDeclarations = parseItems(p, construct, PRIVATE, parseItem);
  const hasPrivatePart = acceptIn(p, construct, Token.Private);
  const privateDeclarations = hasPrivatePart ? parseItems(p, construct, NO_FOLLOWERS, parseItem) : undefined;
  const endName = closeConstruct(p, construct);
  endItem(p);
  return { visibleDeclarations, privateDeclarations, endName };
}

export function parseBodyFields(p: Parser, first: number, name: DefiningName, needsStatements = true): BodyFields {
  const construct = openConstruct(p, first, undefined, name);
  const declarations = parseDeclarativePart(p, construct);
  const hasBegin = acceptIn(p, construct, Token.Begin);
  const isOver = p.at(Token.End) || p.at(Token.EndOfFile) || p.trustsLayout;
  if (!hasBegin && (needsStatements || !isOver)) {
    p.error(`missing "begin" for the "${p.tokens.text(first)}" at line ${p.tokens.line(first)}`);
  }
  const handledStatements = hasBegin || !isOver ? parseHandledStatements(p, construct) : undefined;
  const endName = closeConstruct(p, construct);
  endItem(p);
  return { declarations, handledStatements, endName };
}

/** Takes `is separate … ;` and gives its aspects, where the body is a stub (RM 10.1.3). */
export function parseStubTail(p: Parser): readonly Aspect[] | undefined {
  if (!p.acceptBoth(Token.Is, Token.Separate)) return undefined;
  return parseTail(p);
}

/** The aspects and the semicolon that end a declaration. */
export function parseTail(p: Parser): readonly Aspect[] {
  const aspects = parseAspects(p);
  endItem(p);
  return aspects;
}
