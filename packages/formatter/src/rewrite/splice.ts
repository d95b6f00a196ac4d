export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Replaces ranges of a text, which are in order and do not overlap. */
export function spliced(text: string, splices: readonly Splice[]): string {
  let result = "";
  let offset = 0;
  for (const splice of splices) {
    result += text.slice(offset, splice.start) + splice.text;
    offset = splice.end;
  }
  return result + text.slice(offset);
}
