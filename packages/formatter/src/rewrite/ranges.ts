// Formatting some lines only. The whole file is laid out, and the result is taken for the items that those lines touch.
import { Token, type Tokens, TokenSet, Trivia } from "@adapipe/syntax";
import type { FormatOptions, LineRange } from "../options.ts";
import { columnOf } from "../output/gaps.ts";
import { indentations, type Item } from "./neighbours.ts";
import { findRegions } from "./regions.ts";
import { type Splice, spliced } from "./splice.ts";

/** A place where both texts have a line break between two statements, declarations or headers. */
interface Cut {
  readonly input: number;
  readonly output: number;
  readonly startsItem?: boolean;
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

/** The text between two cuts: an item, or the comments and blank lines between two. */
interface Piece {
  readonly start: Cut;
  readonly end: Cut;
  readonly isChosen: boolean;
}

export interface Taken {
  readonly text: string;
  /** Where the neighbours' indentation has pushed lines past the width: by how many columns it has moved them. */
  readonly shift: number;
}

/** `places` gives each input token's number in the output. */
export function takeLines(
  input: Tokens,
  output: Tokens,
  places: Uint32Array,
  ranges: readonly LineRange[],
  options: FormatOptions,
): Taken {
  const pieces = piecesOf(input, findCuts(input, output, places), ranges);
  const width = (text: string): number => columnOf({ text }, text.length, options);
  const items = pieces.flatMap(({ start, isChosen }): Item | [] => {
    if (!start.startsItem) return [];
    return { given: blanksAt(input, start.input), formatted: blanksAt(output, start.output), isChosen };
  });
  const wanted = indentations(items, width);
  const moves = items.map(({ formatted }, index): Move => ({ from: formatted, to: wanted[index] ?? formatted }));
  const isVerbatim = verbatimTest(output, options);
  const splices: Splice[] = [];
  let [next, shift] = [0, 0];
  for (const { start, end, isChosen } of pieces) {
    // A comment stands with the item after it, or else with the one before it.
    const near = start.startsItem ? [moves[next++]] : [moves[next], moves[next - 1]];
    if (!isChosen) continue;
    const text = output.source.text.slice(start.output, end.output).replace(/[^\r\n]+/g, (line, offset: number) => {
      const moved = isVerbatim(start.output + offset, line) ? line : reindented(line, near);
      if (width(moved) > options.width && width(line) <= options.width) {
        shift = Math.max(shift, width(moved) - width(line));
      }
      return moved;
    });
    splices.push({ start: start.input, end: end.input, text });
  }
  return { text: spliced(input.source.text, splices), shift };
}

function piecesOf({ source }: Tokens, cuts: readonly Cut[], ranges: readonly LineRange[]): Piece[] {
  const wanted = [...ranges].sort(([a], [b]) => a - b);
  let next = 0;
  return cuts.map((end, index) => {
    const start = cuts[index - 1] ?? { input: 0, output: 0 };
    const firstLine = source.line(start.input);
    const lastLine = source.line(Math.max(start.input, end.input - 1));
    while ((wanted[next]?.[1] ?? Infinity) < firstLine) next++;
    return { start, end, isChosen: (wanted[next]?.[0] ?? Infinity) <= lastLine };
  });
}

interface Move {
  readonly from: string;
  readonly to: string;
}

function blanksAt({ source: { text } }: Tokens, start: number): string {
  let end = start;
  while (text[end] === " " || text[end] === "\t") end++;
  return text.slice(start, end);
}

function reindented(line: string, near: readonly (Move | undefined)[]): string {
  const blanks = /^[ \t]*/.exec(line)?.[0];
  const move = near.find((one) => one?.from === blanks) ?? near.find((one) => one && line.startsWith(one.from));
  return move && /\S/.test(line) ? move.to + line.slice(move.from.length) : line;
}

/** Whether a line of the output is gnatprep's or in a region that is left as it is. Lines are asked about in order. */
function verbatimTest(output: Tokens, options: FormatOptions): (start: number, line: string) => boolean {
  const { trivia } = output;
  const spans = findRegions(output, options);
  for (let index = 0; index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Comment) spans.push({ start: trivia.start(index), end: trivia.end(index) });
  }
  spans.sort((one, other) => one.start - other.start);
  let next = 0;
  return (start, line) => {
    const first = start + Math.max(0, line.search(/\S/));
    while ((spans[next]?.end ?? Infinity) <= first) next++;
    return (spans[next]?.start ?? Infinity) <= first;
  };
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
    cuts.push({ input: startOfLine(input, token, 0), output: startOfLine(output, place, 0), startsItem: true });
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
