// The comments at the top of a new file.
import { type CompilationUnit, type SyntaxTree, Trivia } from "@adapipe/syntax";

export type Header = { readonly kind: "none" | "spec" | "sample" } | { readonly kind: "text"; readonly text: string };

/** It ends in a blank line, unless it is empty. */
export function headerText(
  header: Header,
  name: string,
  tree: SyntaxTree,
  unit: CompilationUnit,
  width: number,
): string {
  const text =
    header.kind === "text"
      ? header.text
      : header.kind === "sample"
        ? sample(name, width)
        : header.kind === "spec"
          ? commentsBefore(tree, unit)
          : "";
  return text.trim() === "" ? "" : `${text.trimEnd().replace(/\r\n?/g, "\n")}\n\n`;
}

function commentsBefore({ tokens }: SyntaxTree, unit: CompilationUnit): string {
  const { trivia } = tokens;
  let [text, line] = ["", 0];
  for (let index = 0; index < trivia.count && trivia.nextToken(index) <= unit.first; index++) {
    const isAbove = trivia.nextToken(index) === unit.first && trivia.startsLine(index);
    if (!isAbove || trivia.kind(index) !== Trivia.Comment) continue;
    text += `${text !== "" && trivia.line(index) > line + 1 ? "\n" : ""}${trivia.text(index)}\n`;
    line = trivia.line(index);
  }
  return text;
}

function sample(name: string, width: number): string {
  const length = Math.min(width, 79) - 1;
  const row = (text: string): string => `--  ${text}`.padEnd(length - 3) + " --";
  const rule = "-".repeat(length);
  return [rule, row(name), row(""), row("Purpose:"), row("Author:"), row("Copyright:"), rule].join("\n");
}
