import type { Span } from "./doc.ts";

/** The measures of the row of atoms that a document lays out. */
export class Atoms {
  readonly widths: Uint32Array;
  /** The spaces before an atom that does not start a line, those of alignment included. */
  readonly spaces: Uint32Array;
  /** 1 where an atom must start a line, as it must after a comment. */
  readonly forced: Uint8Array;
  /** 1 where an atom with no space before it may still start a line, if nothing else helps. */
  readonly joints: Uint8Array;
  /** What to keep free at the end of the line before a forced break, for the comment there. */
  readonly reserved: Uint8Array;

  constructor(
    readonly count: number,
    /** Measuring stops here, so that it takes bounded time. */
    readonly pageWidth: number,
  ) {
    this.widths = new Uint32Array(count);
    this.spaces = new Uint32Array(count);
    this.forced = new Uint8Array(count);
    this.joints = new Uint8Array(count);
    this.reserved = new Uint8Array(count);
  }

  /** The width on one line; `Infinity` if that is more than a page, or if a line must break inside. */
  width({ first, last }: Span): number {
    let width = last < first ? 0 : (this.widths[first] ?? 0);
    for (let atom = first + 1; atom <= last; atom++) {
      if (width > this.pageWidth || this.forced[atom] === 1) return Infinity;
      width += (this.spaces[atom] ?? 0) + (this.widths[atom] ?? 0);
    }
    return width;
  }

  /** The width of what follows an atom on its line, if the next line starts with `until` at the latest. */
  widthAfter(last: number, until: number): number {
    let width = 0;
    for (let atom = last + 1; width <= this.pageWidth; atom++) {
      if (this.forced[atom] === 1) return width + (this.reserved[atom] ?? 0);
      if (atom >= until) break;
      width += (this.spaces[atom] ?? 0) + (this.widths[atom] ?? 0);
    }
    return width;
  }
}
