// Between our columns, which count characters, and those of other tools.
import { eastAsianWidth } from "get-east-asian-width";

/** How far one character moves the column. `column` is where it stands, from 1. */
export type Ruler = (character: string, column: number) => number;

const withTabStops =
  (ruler: Ruler): Ruler =>
  (character, column) =>
    character === "\t" ? 8 - ((column - 1) % 8) : ruler(character, column);

const bytes: Ruler = (character) => Buffer.byteLength(character);

export const RULERS = {
  bytes,
  "utf-16": (character) => character.length,
  /** GNAT, where it takes each byte for a Latin-1 character. */
  narrow: withTabStops(bytes),
  /** GNAT, where it knows the encoding. */
  wide: withTabStops(() => 1),
  display: withTabStops((character) => (/\p{M}/u.test(character) ? 0 : eastAsianWidth(character.codePointAt(0) ?? 0))),
} satisfies Record<string, Ruler>;

/** Whether every ruler gives the same columns in this text. */
export function isPlain(text: string): boolean {
  return !/[\t\u0080-\uffff]/.test(text);
}

/** Our column for a tool's. A column past the end of the line stays as far past it. */
export function fromRuler(line: string, column: number, ruler: Ruler): number {
  let [ours, theirs] = [1, 1];
  for (const character of line) {
    const next = theirs + ruler(character, theirs);
    if (next > column) return ours;
    [ours, theirs] = [ours + 1, next];
  }
  return ours + column - theirs;
}

export function toRuler(line: string, column: number, ruler: Ruler): number {
  let [ours, theirs] = [1, 1];
  for (const character of line) {
    if (ours >= column) break;
    [ours, theirs] = [ours + 1, theirs + ruler(character, theirs)];
  }
  return theirs + column - ours;
}
