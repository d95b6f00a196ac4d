// Finding the way back into the grammar after an error, within one statement or declaration.
import { canBeIdentifier, spelling, Token, TokenSet } from "../lexer/token.ts";
import type { ErrorNode } from "../tree/nodes.ts";
import type { Parser } from "./parser.ts";

/** Searches that take no tokens look this far at most, which keeps a file full of errors linear. */
const LOOKAHEAD = 400;

const DECLARATION_WORDS = [
  ...[Token.Procedure, Token.Function, Token.Package, Token.Generic, Token.Type, Token.Subtype, Token.Task],
  ...[Token.Protected, Token.Entry, Token.Overriding, Token.Pragma, Token.Private, Token.Exception, Token.Begin],
];
/** At the start of a line, these are no part of an expression or a header that began before. */
const ENDS_EXPRESSION = new TokenSet(...DECLARATION_WORDS, Token.While, Token.Exit, Token.Goto, Token.Select);
const STARTS_ITEM = new TokenSet(
  ...DECLARATION_WORDS,
  ...[Token.If, Token.Elsif, Token.Else, Token.Case, Token.When, Token.For, Token.While, Token.Loop, Token.Declare],
  ...[Token.Return, Token.Exit, Token.Goto, Token.Raise, Token.Select, Token.Accept, Token.Delay, Token.LeftLabel],
);
const CLOSERS = new TokenSet(Token.RightParen, Token.RightBracket);
const COMMA_OR_CLOSER = new TokenSet(Token.Comma, Token.RightParen, Token.RightBracket);

function nestingChange(kind: Token): number {
  if (kind === Token.LeftParen || kind === Token.LeftBracket) return 1;
  return CLOSERS.has(kind) ? -1 : 0;
}

/** The index of the next goal outside any inner parentheses, if one comes before the statement ends. */
export function seek(p: Parser, isGoal: (kind: Token) => boolean, from = p.index): number | undefined {
  let depth = 0;
  for (let index = from; index < from + LOOKAHEAD; index++) {
    const kind = p.tokens.kind(index);
    if (depth <= 0 && isGoal(kind)) return index;
    if (kind === Token.EndOfFile || kind === Token.End || (kind === Token.Semicolon && depth <= 0)) break;
    if (ENDS_EXPRESSION.has(kind) && p.tokens.startsLine(index)) break;
    depth += nestingChange(kind);
  }
  return undefined;
}

/** Skips to the next goal within the statement. Where there is none it stays, and gives false. */
export function skipTo(p: Parser, goals: TokenSet): boolean {
  const found = seek(p, (kind) => goals.has(kind));
  if (found !== undefined) p.moveTo(found);
  return found !== undefined;
}

/** Takes the word that ends a header, such as `then`, `loop` or `is`, past whatever could not be read before it. */
export function endHeader(p: Parser, word: Token): void {
  if (!p.expect(word)) {
    const found = seek(p, (kind) => kind === word);
    const startsItem = STARTS_ITEM.has(p.peek()) && p.tokens.startsLine(p.index);
    if (found === undefined || startsItem) return;
    p.moveTo(found + 1);
  }
  p.recovering = false;
}

/** After an item of a list in parentheses: takes the comma and gives true where another item follows. */
export function continuesList(p: Parser, closer: Token): boolean {
  if (p.accept(Token.Comma)) return true;
  if (p.at(closer)) return false;
  const found = seek(p, (kind) => COMMA_OR_CLOSER.has(kind));
  p.expected(found === undefined || CLOSERS.has(p.peek()) ? `"${spelling(closer)}"` : `"," or "${spelling(closer)}"`);
  if (found !== undefined) p.moveTo(found);
  return p.accept(Token.Comma);
}

/** Takes a closing parenthesis or bracket, past whatever could not be read before it. */
export function close(p: Parser, closer: Token): void {
  if (!p.expect(closer) && skipTo(p, CLOSERS)) p.take();
}

/** Takes the semicolon of a statement or declaration, past whatever could not be read before it. */
export function endItem(p: Parser): void {
  if (!p.at(Token.Semicolon)) {
    const onlySemicolonIsMissing = !p.recovering && p.tokens.startsLine(p.index) && mayStartItem(p);
    p.expected('";"');
    if (onlySemicolonIsMissing) return;
    skipItem(p);
  }
  if (p.accept(Token.Semicolon)) p.recovering = false;
}

/** Reports the token at hand and skips the item that it starts. */
export function unexpected(p: Parser, what: string): ErrorNode {
  const first = p.index;
  if (p.recovering) p.strayItems++;
  p.error(`expected ${what}, found ${p.describe()}`);
  const isSemicolon = p.at(Token.Semicolon);
  p.take();
  if (!isSemicolon) {
    skipItem(p);
    p.accept(Token.Semicolon);
  }
  return { kind: "error", first, last: p.previous };
}

function mayStartItem(p: Parser): boolean {
  const kind = p.peek();
  return canBeIdentifier(kind) || STARTS_ITEM.has(kind) || [Token.Null, Token.Use, Token.With].includes(kind);
}

/** Stops at the item's semicolon, or at what clearly starts the next item. */
function skipItem(p: Parser): void {
  for (; !p.at(Token.EndOfFile) && !p.at(Token.End); p.take()) {
    if (p.at(Token.Semicolon) && !separatesParameters(p, p.index)) return;
    const startsItem = STARTS_ITEM.has(p.peek()) || (p.atIdentifier() && p.peek(1) === Token.Assign);
    if (startsItem && p.tokens.startsLine(p.index)) return;
  }
}

/** Whether a semicolon is followed by `Name : …` and then a `)` that nothing opened. */
export function separatesParameters({ tokens }: Parser, semicolon: number): boolean {
  const afterName = tokens.kind(semicolon + 2);
  if (afterName !== Token.Colon && afterName !== Token.Comma) return false;
  let depth = 0;
  for (let index = semicolon + 1; index < semicolon + LOOKAHEAD && depth >= 0; index++) {
    const kind = tokens.kind(index);
    if (kind === Token.EndOfFile || kind === Token.End || ENDS_EXPRESSION.has(kind)) break;
    depth += nestingChange(kind);
  }
  return depth < 0;
}
