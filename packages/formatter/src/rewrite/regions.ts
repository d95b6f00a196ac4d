// Regions in which comments have switched formatting off. They are laid out like the rest, and then put back as they were.
import { type Tokens, Trivia } from "@adapipe/syntax";
import type { FormatOptions } from "../options.ts";
import { spliced } from "./splice.ts";

interface Region {
  readonly start: number;
  readonly end: number;
}

type Pair = readonly [off: number, on: number];

/** The spellings of gnatpp, of GNATformat, and of the parts that GNATtest generates. */
const OFF = /^--\s*!(?:pp|format) off|^-- {2}begin read only/;
const ON = /^--\s*!(?:pp|format) on|^-- {2}end read only/;

function isOff(comment: string, { offMarker }: FormatOptions): boolean {
  return OFF.test(comment) || (offMarker !== undefined && comment.startsWith(`--${offMarker}`));
}

function isOn(comment: string, { onMarker }: FormatOptions): boolean {
  return ON.test(comment) || (onMarker !== undefined && comment.startsWith(`--${onMarker}`));
}

export function isMarker(comment: string, options: FormatOptions): boolean {
  return isOff(comment, options) || isOn(comment, options);
}

/** From the blanks before each `off` to the end of its `on`, or of the file. */
export function findRegions(tokens: Tokens, options: FormatOptions): Region[] {
  const { source, trivia } = tokens;
  const from = (comment: number): number => startOfBlanks(source.text, trivia.start(comment));
  const { pairs, unclosed } = markersOf(tokens, options);
  const regions = pairs.map(([off, on]) => ({ start: from(off), end: trivia.end(on) }));
  const last = unclosed.find((comment) => trivia.startsLine(comment));
  return last === undefined ? regions : [...regions, { start: from(last), end: source.text.length }];
}

/** The place of an `off` after code that no `on` follows. It may be meant for its line, and not for all the rest. */
export function strayMarker(tokens: Tokens, options: FormatOptions): number | undefined {
  const [first] = markersOf(tokens, options).unclosed;
  return first === undefined || tokens.trivia.startsLine(first) ? undefined : tokens.trivia.start(first);
}

/** The numbers of the comments: each `off` with its `on`, and each `off` after the last `on`. */
function markersOf({ source, trivia }: Tokens, options: FormatOptions): { pairs: Pair[]; unclosed: number[] } {
  const pairs: Pair[] = [];
  let unclosed: number[] = [];
  const mayHave = options.offMarker !== undefined || /!(?:pp|format) off|begin read only/.test(source.text);
  for (let index = 0; mayHave && index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Comment) continue;
    const [off] = unclosed;
    if (off !== undefined && isOn(trivia.text(index), options)) {
      pairs.push([off, index]);
      unclosed = [];
    } else if (isOff(trivia.text(index), options)) unclosed.push(index);
  }
  return { pairs, unclosed };
}

function startOfBlanks(text: string, offset: number): number {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start;
}

export function restoreRegions(input: Tokens, output: Tokens, options: FormatOptions): string {
  const originals = findRegions(input, options).map(({ start, end }) => input.source.text.slice(start, end));
  const splices = findRegions(output, options).map((region, index) => ({ ...region, text: originals[index] ?? "" }));
  return spliced(output.source.text, splices);
}
