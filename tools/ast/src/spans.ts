import type { Span } from "@adapipe/records";
import type { Source } from "@adapipe/syntax";

export function spanOf(source: Source, start: number, end: number): Span {
  const { line, column } = source.position(start);
  const { line: endLine, column: endColumn } = source.position(end);
  return { file: source.file, line, column, endLine, endColumn };
}

/** Records are the same whatever line ends a file was saved with. */
export function withLineFeeds(text: string): string {
  return text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text;
}
