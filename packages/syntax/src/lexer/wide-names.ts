// Identifiers beyond ASCII (RM 2.3), written as they are or in brackets notation. This is the lexer's slow path.
import { bracketsAt } from "./brackets.ts";

// Built on first use: these classes are large, and most files never need them.
let classes: { start: RegExp; part: RegExp } | undefined;

/** The offset past the identifier that begins at `start`; `start` itself where none does. */
export function scanWideName(text: string, start: number): number {
  classes ??= { start: /[\p{L}\p{Nl}]/u, part: /[\p{L}\p{Nl}\p{Mn}\p{Mc}\p{Nd}\p{Pc}\p{Cf}]/u };
  let end = start;
  while (end < text.length) {
    const brackets = bracketsAt(text, end);
    const character = brackets?.character ?? String.fromCodePoint(text.codePointAt(end) ?? 0);
    if (!(end === start ? classes.start : classes.part).test(character)) break;
    // GNAT has no brackets form for ASCII letters, so ["41"] is an aggregate.
    if (brackets && character < "\x80") break;
    end = brackets?.end ?? end + character.length;
  }
  return end;
}

/** Spaces, line separators and invisible format characters beyond ASCII, which separate tokens (RM 2.2). */
export function isWideSeparator(character: string): boolean {
  return /[\p{Z}\p{Cf}\x85]/u.test(character);
}
