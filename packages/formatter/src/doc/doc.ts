// The document algebra. It knows no language, and holds no text: the tokens are a fixed row of numbered atoms, and a
// document only says before which of them a line may break, and how far that line is indented. So no layout can lose,
// add or reorder a token. A document's parts stand in the order of their atoms.

/** The atoms `first` to `last`. Any syntax node is one. */
export interface Span {
  readonly first: number;
  readonly last: number;
}

/** Where a group that does not fit on its line finds itself. */
export interface Place {
  /** The column at which its first atom starts. */
  readonly column: number;
  /** The column at which the group's own lines start. */
  readonly indent: number;
  /** The width of what must follow the group on its last line. */
  readonly tail: number;
}

/** One line of a table: each stop is lined up with the stops of the same number in the other rows. */
export interface Row extends Span {
  readonly stops: readonly (number | undefined)[];
  /** The last atom that has to stay on the line of the first stop, where that is not the stop itself. */
  readonly firstLineEnd?: number;
}

export interface Line {
  readonly kind: "line";
  readonly at: number;
  /** Whether a blank line must precede it. */
  readonly blank: boolean;
}

export interface Group extends Span {
  readonly kind: "group";
  readonly isBroken: boolean;
  readonly contents: (place: Place) => Doc;
}

export interface Nest extends Span {
  readonly kind: "hang" | "align" | "shift" | "block";
  readonly offset: number;
  readonly contents: Doc;
}

export interface Table {
  readonly kind: "table";
  readonly rows: readonly Row[];
}

export type Doc = Line | Group | Nest | Table | readonly Doc[] | undefined;

export function span(first: number, last: number): Span {
  return { first, last };
}

/** Starts a line with this atom, unless the group around it fits on one line. */
export function line(at: number, blank = false): Line {
  return { kind: "line", at, blank };
}

/** Stays on one line if it fits. If not, its contents are made, which may depend on the place, and their lines break. */
export function group({ first, last }: Span, contents: (place: Place) => Doc): Group {
  return { kind: "group", first, last, isBroken: false, contents };
}

/** A group that breaks even if it fits. */
export function broken({ first, last }: Span, contents: (place: Place) => Doc): Group {
  return { kind: "group", first, last, isBroken: true, contents };
}

/** Starts a line with the first of these atoms only if they would not all fit on the current one. */
export function wrap({ first, last }: Span, contents?: Doc): Group {
  return group(span(first - 1, last), () => [line(first), contents]);
}

/** Its lines are continuation lines: indented from the start of the line, or from the `align`, in which it begins. */
export function hang({ first, last }: Span, contents: Doc): Nest {
  return { kind: "hang", first, last, offset: 0, contents };
}

/** Its lines start in the column of its first atom. */
export function align({ first, last }: Span, contents: Doc, offset = 0): Nest {
  return { kind: "align", first, last, offset, contents };
}

/** Its lines are one level of indentation deeper. It may be empty, and still take the comments before its end. */
export function block({ first, last }: Span, contents: Doc): Nest {
  return { kind: "block", first, last, offset: 0, contents };
}

/** Lines up the rows that follow, each of which starts a line at the current indentation. */
export function table(rows: readonly Row[]): Table | undefined {
  return rows.length > 1 ? { kind: "table", rows } : undefined;
}

export function isList(doc: Doc): doc is readonly Doc[] {
  return Array.isArray(doc);
}

/** Its lines are indented this much further than those around it. */
export function shift({ first, last }: Span, contents: Doc, offset: number): Nest {
  return { kind: "shift", first, last, offset, contents };
}
