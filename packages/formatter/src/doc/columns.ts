// Column alignment. It widens the spaces before the stops of a table's rows, before the rows' own lines are broken.
import type { Atoms } from "./atoms.ts";
import { type Row, span } from "./doc.ts";

/** Neighbouring stops that share a column. */
interface Stretch {
  readonly cells: { readonly stop: number; readonly offset: number }[];
  /** The column, from the start of the rows, and the most that has to fit on a line from there on. */
  target: number;
  rest: number;
}

/** `room` is the width from the rows' first column to the end of the page. */
export function alignRows(rows: readonly Row[], atoms: Atoms, room: number): void {
  const columns = rows.reduce((most, { stops }) => Math.max(most, stops.length), 0);
  for (let column = 0; column < columns; column++) {
    for (const { cells, target } of stretchesOf(rows, column, atoms, room)) {
      for (const { stop, offset } of cells) atoms.spaces[stop] = (atoms.spaces[stop] ?? 0) + target - offset;
    }
  }
}

/** A row that would push itself or one above it past the page starts a new stretch, so no column is ragged. */
function stretchesOf(rows: readonly Row[], column: number, atoms: Atoms, room: number): Stretch[] {
  const stretches: Stretch[] = [];
  for (const row of rows) {
    const stop = row.stops[column];
    if (stop === undefined) continue;
    const offset = atoms.width(span(row.first, stop)) - (atoms.widths[stop] ?? 0);
    // The first column is the one that readers follow, so a row breaks later on rather than leave it.
    const rest = atoms.width(span(stop, column === 0 ? (row.firstLineEnd ?? stop) : row.last));
    const stretch = stretches.at(-1);
    if (stretch && Math.max(stretch.target, offset) + Math.max(stretch.rest, rest) <= room) {
      stretch.cells.push({ stop, offset });
      stretch.target = Math.max(stretch.target, offset);
      stretch.rest = Math.max(stretch.rest, rest);
    } else if (Number.isFinite(offset)) stretches.push({ cells: [{ stop, offset }], target: offset, rest });
  }
  return stretches;
}
