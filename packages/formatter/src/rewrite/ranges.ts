// Formatting some lines only. The whole file is laid out, and the result is taken for the items that those lines touch.
import { Token, type Tokens, TokenSet } from "@adapipe/syntax";
import type { LineRange } from "../options.ts";
import { type Splice, spliced } from "./splice.ts";

/** A place where both texts have a line break between two statements, declarations or headers. */
interface Cut {
  readonly input: number;
  readonly output: number;
}

const ENDS_ITEM = new TokenSet(
  ...[
    Token.Semicolon,
    Token.Is,
    Token.Then,
    Token.Else,
    Token.Loop,
    Token.Begin,
    Token.Declare,
    Token.Record,
    Token.Arrow,
  ],
  ...[Token.Private, Token.Generic, Token.Exception, Token.Do, Token.Select, Token.RightLabel],
);

/** `places` gives each input token's number in the output. */
export function takeLines(input: Tokens, output: Tokens, places: Uint32Array, ranges: readonly LineRange[]): string {
  const { source } = input;
  const wanted = [...ranges].sort(([a], [b]) => a - b);
  const cuts = findCuts(input, output, places);
  const splices: Splice[] = [];
  let next = 0;
  for (const [index, end] of cuts.entries()) {
    const start = cuts[index - 1] ?? { input: 0, output: 0 };
    const firstLine = source.line(start.input);
    const lastLine = source.line(Math.max(start.input, end.input - 1));
    while ((wanted[next]?.[1] ?? Infinity) < firstLine) next++;
    if ((wanted[next]?.[0] ?? Infinity) > lastLine) continue;
    splices.push({ start: start.input, end: end.input, text: output.source.text.slice(start.output, end.output) });
  }
  return spliced(source.text, splices);
}

/** Each boundary gives two cuts, so that the comments and blank lines between two items are a piece of their own. */
function findCuts(input: Tokens, output: Tokens, places: Uint32Array): Cut[] {
  const cuts: Cut[] = [];
  let depth = 0;
  for (let token = 0; token < input.count; token++) {
    const before = input.kind(token - 1);
    if (before === Token.LeftParen || before === Token.LeftBracket) depth++;
    if (before === Token.RightParen || before === Token.RightBracket) depth--;
    const place = places[token] ?? 0;
    if (!startsPhysicalLine(input, token) || !startsPhysicalLine(output, place)) continue;
    if (token > 0 && (depth > 0 || !endsItem(input, token - 1))) continue;
    if (token > 0) cuts.push({ input: startOfLine(input, token - 1, 1), output: startOfLine(output, place - 1, 1) });
    cuts.push({ input: startOfLine(input, token, 0), output: startOfLine(output, place, 0) });
  }
  return [...cuts, { input: input.source.text.length, output: output.source.text.length }];
}

function endsItem(tokens: Tokens, token: number): boolean {
  const isShortCircuit = tokens.kind(token - 1) === Token.And || tokens.kind(token - 1) === Token.Or;
  return ENDS_ITEM.has(tokens.kind(token)) && !isShortCircuit;
}

function startsPhysicalLine(tokens: Tokens, token: number): boolean {
  return tokens.startsLine(token) && (token === 0 || tokens.line(token - 1) < tokens.line(token));
}

function startOfLine(tokens: Tokens, token: number, linesLater: number): number {
  return tokens.source.lineStart(tokens.line(token) + linesLater);
}
