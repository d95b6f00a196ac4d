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
  const head = source.text.slice(Math.max(0, start - GUARD), start);
  const tail = source.text.slice(end, end + GUARD);
  return {
    ...source.position(start),
    oldText: withLineFeeds(source.text.slice(start, end)),
    newText: withLineFeeds(text),
    before: /[^\r\n\p{Cs}]*$/u.exec(head)?.[0] ?? "",
    after: withLineFeeds(/^[^\r\n\p{Cs}]*[\r\n]?/u.exec(tail)?.[0] ?? ""),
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
  const { line, column, oldText, newText, before = "", after = "" } = (value ?? {}) as Record<string, unknown>;
  const isOrdinal = (number: unknown): boolean => Number.isInteger(number) && Number(number) > 0;
  return (
    isOrdinal(line) && isOrdinal(column) && [oldText, newText, before, after].every((text) => typeof text === "string")
  );
}

/** The splice that an edit stands for, or undefined if the source no longer has the text that it quotes. */
export function spliceOf(source: Source, edit: FixEdit): Splice | undefined {
  const { before = "", after = "" } = edit;
  const start = offsetOf(source, edit.line, edit.column);
  if (start === undefined || !source.text.endsWith(before, start)) return undefined;
  const [was, is] = [withLineFeeds(edit.oldText), withLineFeeds(edit.newText)];
  const standsHere = (text: string): boolean =>
    withLineFeeds(source.text.slice(start, start + 2 * text.length)).startsWith(text);
  // With nothing quoted after it, an edit that only appends still finds its old text once it has been applied.
  const isApplied = after === "" && is.length > was.length && standsHere(is);
  if (isApplied || !standsHere(was + after)) return undefined;
  return { start, end: advance(source.text, start, was.length), text: is.replaceAll("\n", source.lineEnd) };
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
