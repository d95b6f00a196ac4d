// A lost first word, such as `if` or `procedure`, would leave a construct's `end` to the one around it. In a file with
// errors, the rest of the line shows which word it was.
import { canBeIdentifier, Token, TokenSet } from "../lexer/token.ts";
import type { Parser } from "./parser.ts";
import { seek } from "./recovery.ts";

const ENDS_HEADER = new TokenSet(Token.Then, Token.Loop, Token.Is, Token.Use, Token.Return, Token.Assign, Token.Colon);
const STARTS_TYPE_DEFINITION = new TokenSet(
  ...[Token.Record, Token.Tagged, Token.Limited, Token.Abstract, Token.Array, Token.Access, Token.Range, Token.Mod],
);
const FOLLOWS_END = new TokenSet(Token.If, Token.Loop, Token.Case, Token.Record, Token.Select);

/** The word that is missing before the item at hand, if any. Valid code has none. */
export function missingFirstWord(p: Parser): Token | undefined {
  if (FOLLOWS_END.has(p.peek()) && p.peek(1) === Token.Semicolon) return Token.End;
  if (p.at(Token.Body)) return Token.Package;
  if (!p.at(Token.Identifier) && !p.at(Token.Not) && !p.at(Token.LeftParen)) return undefined;
  const end = seek(p, (kind) => ENDS_HEADER.has(kind));
  return end === undefined ? undefined : wordForHeader(p, end);
}

function wordForHeader(p: Parser, end: number): Token | undefined {
  switch (p.tokens.kind(end)) {
    case Token.Then:
      return isShortCircuit(p, end) ? wordAfterShortCircuit(p, end) : Token.If;
    case Token.Loop:
      return p.peek(1) === Token.In || p.peek(1) === Token.Of ? Token.For : Token.While;
    case Token.Use:
      return Token.For;
    case Token.Return:
      return p.tokens.kind(end - 1) === Token.RightParen && hasParameters(p, end) ? Token.Function : undefined;
    case Token.Is:
      return wordBeforeIs(p, end);
    default:
      return undefined;
  }
}

function isShortCircuit(p: Parser, then: number): boolean {
  return p.tokens.kind(then - 1) === Token.And;
}

function wordAfterShortCircuit(p: Parser, then: number): Token | undefined {
  const end = seek(p, (kind) => kind === Token.Loop, then);
  return end === undefined ? Token.If : Token.While;
}

function wordBeforeIs(p: Parser, is: number): Token | undefined {
  const next = p.tokens.kind(is + 1);
  if (next === Token.When) return Token.Case;
  if (STARTS_TYPE_DEFINITION.has(next)) return Token.Type;
  if (next === Token.Begin || hasParameters(p, is)) return Token.Procedure;
  return next === Token.New || next === Token.LeftParen || !canBeIdentifier(p.peek()) ? undefined : Token.Package;
}

function hasParameters(p: Parser, end: number): boolean {
  for (let index = p.index; index < end; index++) if (p.tokens.kind(index) === Token.Colon) return true;
  return false;
}
