// GNAT's columns: a tab goes to the next of 9, 17, 25..., and an operator symbol stands inside its quotes.
import type { Source } from "@adapipe/syntax";

export function lineText(source: Source, line: number): string {
  return source.text.slice(source.lineStart(line), source.lineStart(line + 1)).replace(/[\r\n]+$/, "");
}

function advance(column: number, character: string, countsBytes: boolean): number {
  if (character === "\t") return column + 8 - ((column - 1) % 8);
  return column + (countsBytes && character > "\x7f" ? Buffer.byteLength(character) : 1);
}

export function toGnatColumn(text: string, column: number): number {
  const characters = [...text];
  const start = characters.slice(0, column - 1).reduce((at, character) => advance(at, character, false), 1);
  return characters[column - 1] === '"' ? start + 1 : start;
}

/** The offset in a line of one of GNAT's columns. Without -gnatW8, those count the bytes of UTF-8. */
export function offsetOfGnatColumn(text: string, column: number, countsBytes: boolean): number {
  let [at, offset] = [1, 0];
  for (const character of text) {
    if (at >= column) break;
    at = advance(at, character, countsBytes);
    offset += character.length;
  }
  return offset;
}
