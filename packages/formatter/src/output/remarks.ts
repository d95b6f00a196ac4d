// How far a whole-line comment is indented.
import type { Tokens } from "@adapipe/syntax";
import { displayWidth } from "../doc/display-width.ts";
import type { EndedBlock } from "../doc/layout.ts";
import type { FormatOptions } from "../options.ts";
import { columnOf, type Remark } from "./gaps.ts";

export interface Surroundings {
  readonly tokens: Tokens;
  readonly options: FormatOptions;
  /** The token after the comments, and its new indentation. */
  readonly next: number;
  readonly indent: number;
  readonly endedBlocks: readonly EndedBlock[];
}

/** The new columns of a gap's comments. Neighbouring lines that started in one column stay in one. */
export function remarkColumns(remarks: readonly Remark[], around: Surroundings): number[] {
  const columns: number[] = [];
  for (let start = 0, end = 1; start < remarks.length; start = end++) {
    while (continues(remarks[end - 1], remarks[end])) end++;
    const paragraph = remarks.slice(start, end);
    const column = paragraphColumn(paragraph, around);
    for (let index = start; index < end; index++) columns.push(column);
  }
  return columns;
}

function continues(before: Remark | undefined, remark: Remark | undefined): boolean {
  return (
    remark?.blanksBefore === 0 && !remark.verbatim && before?.verbatim === false && before.column === remark.column
  );
}

function paragraphColumn(paragraph: readonly Remark[], around: Surroundings): number {
  const { options } = around;
  const was = paragraph[0]?.column ?? 0;
  if (!options.indentComments) return was;
  const nextWas = indentationOf(around, around.next);
  // A comment at the margin amid indented code was put there on purpose.
  if (was === 0 && nextWas > 0) return 0;
  const column = owner(was, nextWas, around)?.indent ?? around.indent;
  if (column <= was || options.fillComments) return column;
  const room = options.width - paragraph.reduce((most, { text }) => Math.max(most, displayWidth(text)), 0);
  if (column <= room || was > room) return column;
  // It fitted the page, and would no longer.
  return Math.max(room - (room % options.indent), Math.min(options.indent, column));
}

/** Before `end`, `else` and the like, a comment's own column tells whether it closes the block above. */
function owner(was: number, nextWas: number, surroundings: Surroundings): EndedBlock | undefined {
  const { tokens, endedBlocks } = surroundings;
  if (was <= nextWas) return undefined;
  const inPlace = nextWas === surroundings.indent ? endedBlocks.find(({ indent }) => indent === was) : undefined;
  if (inPlace) return inPlace;
  const reaches = ({ first }: EndedBlock): boolean =>
    first !== undefined && indentationOf(surroundings, first) + (tokens.startsLine(first) ? 0 : 1) <= was;
  const [innermost] = endedBlocks;
  // An empty block has no column to compare with but that of the block around it.
  const around = endedBlocks[1]?.first;
  if (innermost && innermost.first === undefined && (around === undefined || indentationOf(surroundings, around) < was))
    return innermost;
  return endedBlocks.find(reaches) ?? endedBlocks.at(-1);
}

function indentationOf({ tokens, options }: Surroundings, token: number): number {
  let first = token;
  if (!tokens.startsLine(token)) first = tokens.firstFrom(tokens.source.lineStart(tokens.line(token)));
  return columnOf(tokens.source, tokens.start(first), options);
}
