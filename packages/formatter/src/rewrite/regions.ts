// Regions in which comments have switched formatting off. They are laid out like the rest, and then put back as they were.
import { type Tokens, Trivia } from "@adapipe/syntax";
import type { FormatOptions } from "../options.ts";
import { spliced } from "./splice.ts";

interface Region {
  readonly start: number;
  readonly end: number;
}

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

/** From the start of the line of each `off` to the end of its `on`, or of the file. */
export function findRegions({ source, trivia }: Tokens, options: FormatOptions): Region[] {
  const regions: Region[] = [];
  const mayHave = options.offMarker !== undefined || /!(?:pp|format) off|begin read only/.test(source.text);
  let start: number | undefined;
  for (let index = 0; mayHave && index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Comment || !trivia.startsLine(index)) continue;
    if (start === undefined) {
      if (isOff(trivia.text(index), options)) start = startOfBlanks(source.text, trivia.start(index));
    } else if (isOn(trivia.text(index), options)) {
      regions.push({ start, end: trivia.end(index) });
      start = undefined;
    }
  }
  return start === undefined ? regions : [...regions, { start, end: source.text.length }];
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
