// Between edits as records carry them, by line and column, and edits of a text, by offset.
import type { Fix, FixEdit } from "@adapipe/records";
import type { Source } from "@adapipe/syntax";

/** The text from `start` to just before `end` becomes `text`. */
export interface Splice {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** How many characters on each side an edit quotes, so that it can tell whether the file is still the same there. */
const GUARD = 12;

/** An edit that replaces the source's text from `start` to just before `end`. */
export function editOf(source: Source, start: number, end: number, text: string): FixEdit {
  const before = /[^\r\n\ud800-\udfff]*$/.exec(source.text.slice(Math.max(0, start - GUARD), start))?.[0] ?? "";
  const after = /^[^\r\n\ud800-\udfff]*(?:\r\n?|\n)?/.exec(source.text.slice(end, end + GUARD))?.[0] ?? "";
  return {
    ...source.position(start - before.length),
    oldText: withLineFeeds(before + source.text.slice(start, end) + after),
    newText: withLineFeeds(before + text + after),
  };
}

/** The offset of a line and column, or undefined if the source has no such place. The end of a line is a place. */
export function offsetOf(source: Source, line: number, column: number): number | undefined {
  const { text } = source;
  let offset = source.lineStart(line);
  if (source.line(offset) !== line) return undefined;
  for (let at = 1; at < column; at++) {
    const code = text.codePointAt(offset);
    if (code === undefined || code === 10 || code === 13) return undefined;
    offset += code > 0xffff ? 2 : 1;
  }
  return offset;
}

/** Whether a value from a pipe has the shape of a fix. */
export function isFix(value: unknown): value is Fix {
  const { edits } = (value ?? {}) as { edits?: unknown };
  return Array.isArray(edits) && edits.length > 0 && edits.every(isEdit);
}

function isEdit(value: unknown): boolean {
  const { line, column, oldText, newText } = (value ?? {}) as Record<string, unknown>;
  const isOrdinal = (number: unknown): boolean => Number.isInteger(number) && Number(number) > 0;
  return isOrdinal(line) && isOrdinal(column) && typeof oldText === "string" && typeof newText === "string";
}

/** The smallest splice that does what the edit says, or undefined if the source no longer has its old text there. */
export function spliceOf(source: Source, edit: FixEdit): Splice | undefined {
  const start = offsetOf(source, edit.line, edit.column);
  if (start === undefined) return undefined;
  const [was, is] = [withLineFeeds(edit.oldText), withLineFeeds(edit.newText)];
  const standing = withLineFeeds(source.text.slice(start, start + 2 * Math.max(was.length, is.length)));
  if (!standing.startsWith(was)) return undefined;
  // An edit that only appends still finds its old text once it has been applied.
  if (was !== "" && is.length > was.length && standing.startsWith(is)) return undefined;

  let [head, tail] = [0, 0];
  const shorter = Math.min(was.length, is.length);
  while (head < shorter && was[head] === is[head]) head++;
  while (head + tail < shorter && was.at(-1 - tail) === is.at(-1 - tail)) tail++;
  return {
    start: advance(source.text, start, head),
    end: advance(source.text, start, was.length - tail),
    text: is.slice(head, is.length - tail).replaceAll("\n", source.lineEnd),
  };
}

/** The offset that lies `count` code units on, where a CRLF counts as one. */
function advance(text: string, from: number, count: number): number {
  let offset = from;
  for (let step = 0; step < count; step++) offset += text.startsWith("\r\n", offset) ? 2 : 1;
  return offset;
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
