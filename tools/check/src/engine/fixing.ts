import { applyFixes } from "@adapipe/fixes";
import type { Program } from "@adapipe/semantics";
import { parse, type ParseOptions, Source, type SyntaxTree } from "@adapipe/syntax";
import type { Checked, Checker } from "./checker.ts";

/** Fixes that overlap, or that make way for another, take a pass each. More than this means two rules undo each other. */
const MAX_PASSES = 25;

export interface Fixed {
  readonly source: Source;
  /** What is left to find in it. */
  readonly checked: Checked;
  readonly count: number;
  /** False where the fixes never came to rest. Nothing is changed then. */
  readonly isSettled: boolean;
}

/** Fixes a file's text until nothing more can be fixed. */
export function fixAll(checker: Checker, original: SyntaxTree, program: Program, options: ParseOptions): Fixed {
  const first = checker.check(original, program);
  let [{ source }, checked, count] = [original, first, 0];
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const fixes = checked.findings.flatMap(({ message }) => (message.suppression ? [] : (message.fix ?? [])));
    const { text, outcomes } = applyFixes(source, fixes, options);
    if (text === source.text) return { source, checked, count, isSettled: true };
    count += outcomes.filter((outcome) => outcome === "applied").length;
    source = new Source(source.file, text, source.storage);
    checked = checker.check(parse(source, options), program);
  }
  return { source: original.source, checked: first, count: 0, isSettled: false };
}
