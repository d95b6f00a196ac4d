// The last resort for lines that are still too long, because a name or a literal is. A compiler that checks line length
// rejects such a line, so an unusual break or less indentation is the lesser evil.
import type { Atoms } from "./atoms.ts";
import { span } from "./doc.ts";

export const SAME_LINE = -1;

export interface Lines {
  /** For each atom, the indentation of the line that it starts, or `SAME_LINE`. */
  readonly indents: Int32Array;
  /** For each atom that starts a line, the indentation of the block that it is in. */
  readonly margins: Uint32Array;
}

export function relieveOverflow(lines: Lines, atoms: Atoms, continuation: number): void {
  let start = 0;
  let column = 0;
  for (let atom = 0; atom < atoms.count; atom++) {
    const indent = lines.indents[atom] ?? SAME_LINE;
    if (indent !== SAME_LINE) {
      if (column > atoms.pageWidth) relieveLine(lines, atoms, start, atom - 1, continuation);
      start = atom;
    }
    column = (indent === SAME_LINE ? column + (atoms.spaces[atom] ?? 0) : indent) + (atoms.widths[atom] ?? 0);
  }
}

/** The line is changed only if all of it can then fit. */
function relieveLine(
  { indents, margins }: Lines,
  atoms: Atoms,
  first: number,
  last: number,
  continuation: number,
): void {
  const margin = margins[first] ?? 0;
  const pieces: [atom: number, indent: number][] = [];
  let wanted = indents[first] ?? 0;
  for (let start = first; start <= last;) {
    const end = endOfPiece(atoms, start, last, atoms.pageWidth - wanted);
    const indent = Math.min(wanted, atoms.pageWidth - atoms.width(span(start, end)));
    if (indent < wanted && indent <= margin) return;
    pieces.push([start, indent]);
    wanted = (indents[first] ?? 0) + continuation;
    start = end + 1;
  }
  for (const [atom, indent] of pieces) indents[atom] = indent;
}

/** As much as fits, ending at a space if it can and else at a joint; failing that, as little as can stand alone. */
function endOfPiece(atoms: Atoms, start: number, last: number, room: number): number {
  let atSpace: number | undefined;
  let atJoint: number | undefined;
  for (let end = start; end <= last; end++) {
    const isSpace = end === last || (atoms.spaces[end + 1] ?? 0) > 0;
    if (!isSpace && atoms.joints[end + 1] !== 1) continue;
    if (atoms.width(span(start, end)) > room) return atSpace ?? atJoint ?? end;
    if (isSpace) atSpace = end;
    else atJoint = end;
  }
  return last;
}
