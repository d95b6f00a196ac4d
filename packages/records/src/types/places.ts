// What many records share: a file, and a position in it.

/**
 * A path with `/`: relative to the working folder when below it, else absolute.
 * @minLength 1
 */
export type FilePath = string;

/**
 * A line or column, from 1. A column counts characters, and a tab as one.
 * @asType integer
 * @minimum 1
 */
export type Ordinal = number;

/** A position in a file. */
export interface Place {
  file: FilePath;
  line: Ordinal;
  column: Ordinal;
}

/** A stretch of a file. It ends just before `endLine` and `endColumn`. */
export interface Span extends Place {
  endLine: Ordinal;
  endColumn: Ordinal;
}
