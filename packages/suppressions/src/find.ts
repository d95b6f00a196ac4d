import type { SyntaxTree } from "@adapipe/syntax";
import { annotationMarks } from "./annotations.ts";
import { commentMarks } from "./comments.ts";
import { END_OF_FILE, type Mark } from "./marks.ts";
import type { SourceSuppression } from "./suppression.ts";

/** A quick look at a file's text. Where this is false, the file has no suppression and need not be parsed. */
export function maySuppress(text: string): boolean {
  return /annotate|adapipe:|--##/i.test(text);
}

/** The suppressions of a file, in source order. A region that is never closed runs to the end of the file. */
export function suppressionsOf(tree: SyntaxTree): SourceSuppression[] {
  if (!maySuppress(tree.source.text)) return [];
  const marks: Mark[] = [...commentMarks(tree.tokens), ...annotationMarks(tree)];
  marks.sort((a, b) => a.at.line - b.at.line || a.at.column - b.at.column);
  const found: SourceSuppression[] = [];
  let open: { index: number; suppression: SourceSuppression }[] = [];
  for (const { kind, ...mark } of marks) {
    if (kind === "close") {
      const ended = open.filter(({ suppression }) => closes(mark, suppression));
      for (const { index, suppression } of ended) found[index] = { ...suppression, to: mark.at };
      open = open.filter((region) => !ended.includes(region));
    } else {
      const suppression = { from: mark.at, to: END_OF_FILE, ...mark };
      if (kind === "open") open.push({ index: found.length, suppression });
      found.push(suppression);
    }
  }
  return found;
}

function closes({ family, pattern }: Omit<Mark, "kind">, region: SourceSuppression): boolean {
  const name = (text: string): string => text.replace(/\s+/g, "").toLowerCase();
  return family === region.family && (pattern === "*" || name(pattern) === name(region.pattern));
}
