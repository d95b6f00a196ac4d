// Decides which lines of a document break, in one greedy pass from left to right.
import type { Atoms } from "./atoms.ts";
import { alignRows } from "./columns.ts";
import { type Doc, type Group, isList, line, type Line, type Nest, type Place } from "./doc.ts";
import { type Lines, relieveOverflow, SAME_LINE } from "./overflow.ts";

export interface LayoutSettings {
  readonly indent: number;
  readonly continuation: number;
  /** Whether only forced breaks are taken. The document still gives their indentation. */
  readonly forcedOnly: boolean;
}

/** A block that has ended. The comments after it may be its own. */
export interface EndedBlock {
  readonly indent: number;
  /** Its first atom; undefined if it has none. */
  readonly first: number | undefined;
}

export interface Layout extends Lines {
  /** The atoms that a blank line must precede. */
  readonly blanks: ReadonlySet<number>;
  /** By the atom that follows them, innermost first. Only where a line break is forced. */
  readonly endedBlocks: ReadonlyMap<number, readonly EndedBlock[]>;
}

/** Asks a group for its tightest layout, which has its earliest break. */
const NO_ROOM: Place = { column: Infinity, indent: Infinity, tail: 0 };

/** The last atom stands for the end of the text. */
export function layOut(doc: Doc, atoms: Atoms, settings: LayoutSettings): Layout {
  const breaker = new Breaker(atoms, settings);
  breaker.print(doc, atoms.count);
  breaker.print(line(atoms.count - 1), atoms.count);
  relieveOverflow(breaker, atoms, settings.continuation);
  return breaker;
}

class Breaker implements Layout {
  readonly indents: Int32Array;
  readonly margins: Uint32Array;
  readonly blanks = new Set<number>();
  readonly endedBlocks = new Map<number, EndedBlock[]>();
  /** The last atom that has been placed, and the column at which it starts. */
  #atom = 0;
  #column = 0;
  /** The atom that starts the current line, and the column that a `hang` counts from. */
  #lineStart = 0;
  #base = 0;
  /** The indentation of a `line`, and that of a forced break where the document has none. */
  #indent = 0;
  #spill: number;
  /** The indentation of the innermost block. */
  #margin = 0;

  constructor(
    private readonly atoms: Atoms,
    private readonly settings: LayoutSettings,
  ) {
    this.indents = new Int32Array(atoms.count).fill(SAME_LINE).fill(0, 0, 1);
    this.margins = new Uint32Array(atoms.count);
    this.#spill = settings.continuation;
  }

  /** `until` is the first atom after the document before which a line may break. */
  print(doc: Doc, until: number): void {
    if (doc === undefined) return;
    if (isList(doc)) return this.#printList(doc, until);
    switch (doc.kind) {
      case "line":
        return this.#printLine(doc);
      case "group":
        return this.#printGroup(doc, until);
      case "table":
        return alignRows(doc.rows, this.atoms, this.atoms.pageWidth - this.#indent);
      default:
        return this.#printNest(doc, until);
    }
  }

  /** Places every atom up to this one, with no breaks but forced ones. */
  #advance(target: number): void {
    const { widths, spaces, forced } = this.atoms;
    while (this.#atom < target) {
      const atom = ++this.#atom;
      if (forced[atom] === 1) this.#startLine(atom, this.#spill);
      else this.#column += (widths[atom - 1] ?? 0) + (spaces[atom] ?? 0);
    }
  }

  #printList(docs: readonly Doc[], until: number): void {
    let next = 0;
    let nextBreak: number | undefined;
    for (let index = 0; index < docs.length; index++) {
      const doc = docs[index];
      if (doc === undefined) continue;
      const needsBreak = isList(doc) || (doc.kind !== "line" && doc.kind !== "table");
      if (needsBreak && next <= index) {
        for (next = index + 1, nextBreak = undefined; next < docs.length; next++) {
          if ((nextBreak = firstBreak(docs[next])) !== undefined) break;
        }
      }
      this.print(doc, nextBreak ?? until);
    }
  }

  #printLine({ at, blank }: Line): void {
    if (this.settings.forcedOnly && this.atoms.forced[at] !== 1) return;
    this.#advance(at);
    this.#startLine(at, this.#indent);
    if (blank) this.blanks.add(at);
  }

  #printGroup(group: Group, until: number): void {
    this.#advance(group.first);
    const tail = this.atoms.widthAfter(group.last, until);
    const column = this.#column;
    if (!group.isBroken && column + this.atoms.width(group) + tail <= this.atoms.pageWidth) return;
    this.print(group.contents({ column, indent: this.#indent, tail }), until);
  }

  #printNest(nest: Nest, until: number): void {
    const isBlock = nest.kind === "block";
    this.#advance(isBlock || nest.kind === "shift" ? nest.first - 1 : nest.first);
    const indent = this.#indent;
    const spill = this.#spill;
    const margin = this.#margin;
    const base = this.#base;
    const lineStart = this.#lineStart;
    this.#indent = this.#indentOf(nest);
    this.#spill = this.#indent + (isBlock ? this.settings.continuation : 0);
    if (isBlock) this.#margin = this.#indent;
    if (nest.kind === "align") this.#base = this.#column;
    this.print(nest.contents, until);
    // A nest may be named after a node that goes on past it.
    this.#advance(Math.min(nest.last, until - 1));
    if (isBlock) this.#endBlock(nest);
    if (this.#lineStart === lineStart) this.#base = base;
    this.#indent = indent;
    this.#spill = spill;
    this.#margin = margin;
  }

  #indentOf({ kind, offset }: Nest): number {
    if (kind === "hang") return this.#base + this.settings.continuation;
    if (kind === "align") return this.#column + offset;
    return this.#indent + (kind === "block" ? this.settings.indent : offset);
  }

  #endBlock({ first, last }: Nest): void {
    if (this.atoms.forced[last + 1] !== 1) return;
    const ended = this.endedBlocks.get(last + 1) ?? [];
    ended.push({ indent: this.#indent, first: first <= last ? first : undefined });
    this.endedBlocks.set(last + 1, ended);
  }

  #startLine(atom: number, indent: number): void {
    this.indents[atom] = this.#column = this.#base = Math.max(indent, 0);
    this.margins[atom] = this.#margin;
    this.#lineStart = atom;
  }
}

function firstBreak(doc: Doc): number | undefined {
  if (doc === undefined) return undefined;
  if (isList(doc)) {
    for (const part of doc) {
      const at = firstBreak(part);
      if (at !== undefined) return at;
    }
    return undefined;
  }
  if (doc.kind === "line") return doc.at;
  if (doc.kind === "table") return undefined;
  return firstBreak(doc.kind === "group" ? doc.contents(NO_ROOM) : doc.contents);
}
