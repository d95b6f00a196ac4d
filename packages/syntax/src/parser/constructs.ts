// Constructs that close with `end`: which `end` is whose, and where their inner lists stop.
import { canBeIdentifier, spelling, Token, TokenSet } from "../lexer/token.ts";
import { MAX_NESTING } from "../limits.ts";
import type { DefiningName, ErrorNode, Identifier, Name } from "../tree/nodes.ts";
import { missingFirstWord } from "./missing-words.ts";
import { parseSubtypeMark } from "./names.ts";
import { type Parser, TooDeep, trimmed } from "./parser.ts";

export interface Construct {
  readonly first: number;
  /** The word after its `end`, as in `end if`; absent for units and blocks. */
  readonly closer: Token | undefined;
  readonly name: DefiningName | Identifier | undefined;
  /** The words other than `end` that may follow the list being parsed, such as `elsif`. */
  followers: TokenSet;
}

export const NO_FOLLOWERS = new TokenSet();
const CLOSERS = new TokenSet(Token.If, Token.Case, Token.Loop, Token.Record, Token.Select, Token.Return, Token.Do);
/** These go on with a construct and never start an item. */
const CONTINUES = new TokenSet(
  ...[Token.Elsif, Token.Else, Token.When, Token.Exception, Token.Or, Token.Then, Token.And, Token.Private],
);
/** People indent these as they like. */
const FLOATS = new TokenSet(Token.Pragma, Token.LeftLabel);
const LOOKAHEAD_LINES = 5000;

export function openConstruct(p: Parser, first: number, closer?: Token, name?: DefiningName | Identifier): Construct {
  // The library unit itself is not nested in anything.
  if (p.open.length > MAX_NESTING) throw new TooDeep();
  const construct = { first, closer, name, followers: NO_FOLLOWERS };
  p.open.push(construct);
  return construct;
}

/** Parses the items of a construct up to its `end` or one of `followers`. `parseItem` gives nothing to stop early. */
export function parseItems<Item>(
  p: Parser,
  construct: Construct,
  followers: TokenSet,
  parseItem: (p: Parser) => Item | undefined,
): (Item | ErrorNode)[] {
  const items: (Item | ErrorNode)[] = [];
  construct.followers = followers;
  for (;;) {
    if (p.trustsLayout) assumeMissingWord(p, construct);
    if (endsItems(p, construct)) break;
    const start = p.index;
    const item = p.at(Token.End) ? skipStrayEnd(p) : parseItem(p);
    if (item === undefined) break;
    items.push(item);
    if (p.index === start) p.take();
  }
  return trimmed(items);
}

/** Whether the token at hand is this word, and goes on with this construct rather than with one around it. */
export function continuesWith(p: Parser, construct: Construct, word: Token): boolean {
  return p.at(word) && !(p.trustsLayout && relativeIndent(p, construct) < 0);
}

export function acceptIn(p: Parser, construct: Construct, word: Token): boolean {
  if (!continuesWith(p, construct, word)) return false;
  p.take();
  return true;
}

/** Takes `end`, its word and its name, and gives the name. The semicolon is left to the caller. */
export function closeConstruct(p: Parser, construct: Construct): Name | undefined {
  const owner = p.at(Token.End) ? ownerOfEnd(p, construct) : "outer";
  p.open.pop();
  if (owner === "outer") {
    reportMissingEnd(p, construct);
    return undefined;
  }
  if (owner !== "this") p.error(`expected ${describeEnd(p, construct)}`);
  p.take();
  if (CLOSERS.has(p.peek())) p.take();
  return atEndName(p, 0) ? parseSubtypeMark(p) : undefined;
}

function assumeMissingWord(p: Parser, construct: Construct): void {
  if (p.recovering) return;
  const { name } = construct;
  const isEndName = name && relativeIndent(p, construct) === 0 && repeatsName(p, name, p.index);
  const word = isEndName ? Token.End : missingFirstWord(p);
  if (word !== undefined) p.assume(word);
}

function endsItems(p: Parser, construct: Construct): boolean {
  const kind = p.peek();
  if (kind === Token.End) return ownerOfEnd(p, construct) !== "none";
  if (kind === Token.EndOfFile || construct.followers.has(kind)) return true;
  if (p.trustsLayout) return !FLOATS.has(kind) && relativeIndent(p, construct) <= 0;
  return CONTINUES.has(kind) && p.open.some(({ followers }) => followers.has(kind));
}

/** `misspelt` is an `end` that stands where this construct's should, but reads otherwise. */
function ownerOfEnd(p: Parser, construct: Construct): "this" | "misspelt" | "outer" | "none" {
  const matches = endMatches(p, construct) || p.tokens.kind(p.index) !== Token.End;
  if (matches && !p.trustsLayout) return "this";
  const indent = relativeIndent(p, construct);
  if (indent < 0 && p.open[0] !== construct) return "outer";
  // `end record` is often indented further than its type.
  if (indent > 0 && !(matches && construct.closer === Token.Record)) return "none";
  if (matches) return "this";
  const isRival = (outer: Construct): boolean => !(relativeIndent(p, outer) > 0) && endMatches(p, outer);
  return p.open.some(isRival) ? "outer" : "misspelt";
}

function endMatches(p: Parser, { closer, name }: Construct): boolean {
  const word = CLOSERS.has(p.peek(1)) ? p.peek(1) : undefined;
  if (word !== closer) return false;
  const ahead = word === undefined ? 1 : 2;
  if (closer === Token.Record || (name && name.last < name.first)) return true;
  if (!atEndName(p, ahead)) return !name || !isStatementName(p, name);
  return name !== undefined && repeatsName(p, name, p.index + ahead);
}

/** The name of a loop or block must be repeated at its end (RM 5.5, 5.6); that of a unit may be. */
function isStatementName(p: Parser, name: DefiningName | Identifier): boolean {
  return p.tokens.kind(name.last + 1) === Token.Colon;
}

function atEndName(p: Parser, ahead: number): boolean {
  const kind = p.peek(ahead);
  if (!canBeIdentifier(kind) && kind !== Token.StringLiteral) return false;
  // After a missing semicolon, the next line's first word is no end name.
  const next = p.peek(ahead + 1);
  return next === Token.Semicolon || !p.tokens.startsLine(p.index + ahead) || next === Token.Dot || next === Token.With;
}

function repeatsName(p: Parser, { first, last }: DefiningName | Identifier, from: number): boolean {
  const { tokens } = p;
  const keyOf = (index: number): string => tokens.key(index) || tokens.text(index).toLowerCase().replaceAll("%", '"');
  for (let index = first; index <= last; index++) if (keyOf(index) !== keyOf(from + index - first)) return false;
  const next = tokens.kind(from + last - first + 1);
  return next !== Token.Dot && next !== Token.Tick;
}

function skipStrayEnd(p: Parser): ErrorNode {
  const first = p.take();
  const word = CLOSERS.has(p.peek()) ? ` ${spelling(p.peek())}` : "";
  p.error(`this "end${word}" has nothing to close`, first);
  if (word !== "") p.take();
  if (atEndName(p, 0)) parseSubtypeMark(p);
  p.accept(Token.Semicolon);
  return { kind: "error", first, last: p.previous };
}

function reportMissingEnd(p: Parser, construct: Construct): void {
  if (p.recovering) return;
  const offset = p.at(Token.EndOfFile) ? p.tokens.end(p.previous) : p.tokens.start(p.index);
  p.errorAt(offset, `missing ${describeEnd(p, construct)}`);
}

function describeEnd(p: Parser, { first, closer, name }: Construct): string {
  const word = closer === undefined ? "" : ` ${spelling(closer)}`;
  const written = name ? ` ${p.tokens.source.text.slice(p.tokens.start(name.first), p.tokens.end(name.last))}` : "";
  const opener = closer === undefined ? p.tokens.text(first) : spelling(closer);
  return `"end${word}${written.trimEnd()};" for the "${opener}" at line ${p.tokens.line(first)}`;
}

/** How much further than the construct the token at hand is indented; NaN where it does not start its line. */
function relativeIndent(p: Parser, construct: Construct): number {
  return p.tokens.startsLine(p.index) ? indentBeyond(p, p.index, construct.first) : NaN;
}

/** One column more or less is taken as a slip, such as the space that a lost word leaves. */
function indentBeyond(p: Parser, token: number, other: number): number {
  const difference = indentOf(p, token) - indentOf(p, other);
  return Math.abs(difference) === 1 ? 0 : difference;
}

/** The indentation of the line that a token is on. */
function indentOf(p: Parser, token: number): number {
  const { source } = p.tokens;
  let indent = 0;
  for (let offset = source.lineStart(p.tokens.line(token)); ; offset++) {
    if (source.text[offset] === " ") indent++;
    else if (source.text[offset] === "\t") indent += 8 - (indent % 8);
    else return indent;
  }
}

/** Whether, going by layout, the lines from the token at hand on are the body of the unit that starts at `first`. */
export function looksLikeBody(p: Parser, first: number): boolean {
  for (let index = p.index, lines = 0; lines < LOOKAHEAD_LINES; index++) {
    const kind = p.tokens.kind(index);
    if (kind === Token.EndOfFile) break;
    if (!p.tokens.startsLine(index) || FLOATS.has(kind)) continue;
    lines++;
    const indent = indentBeyond(p, index, first);
    if (indent <= 0) return kind === Token.Begin && indent === 0;
  }
  return false;
}
