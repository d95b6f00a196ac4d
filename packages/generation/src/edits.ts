// Putting lines into a source, between its declarations, without touching what is there.
import { type CompilationUnit, foldName, type SyntaxTree, Trivia } from "@adapipe/syntax";
import { withedUnits } from "./declarations.ts";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Edits at one place keep their order. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let [result, at] = ["", 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = Math.max(at, edit.end);
  }
  return result + text.slice(at);
}

/** The blanks that start a token's line. */
export function indentationAt({ source, tokens }: SyntaxTree, token: number): string {
  return /^[ \t]*/.exec(source.text.slice(source.lineStart(tokens.line(token)), tokens.start(token)))?.[0] ?? "";
}

function lineText({ source }: SyntaxTree, line: number): string {
  return source.text.slice(source.lineStart(line), source.lineStart(line + 1)).trim();
}

function insertion(at: number, text: string): Edit {
  return { start: at, end: at, text };
}

/** Whole lines, with a blank line on each side, for the start of a line. */
function atLine(tree: SyntaxTree, line: number, lines: string): Edit {
  const { lineEnd } = tree.source;
  const [before, after] = [line - 1, line].map((number) => (lineText(tree, number) === "" ? "" : lineEnd));
  return insertion(tree.source.lineStart(line), `${before}${lines}${after}`);
}

/** After a token, and after the comments that hang on it. */
export function insertionAfter(tree: SyntaxTree, token: number, lines: string): Edit {
  const { tokens, source } = tree;
  const [own, next] = [tokens.line(token), tokens.line(token + 1)];
  if (own === next) return insertion(tokens.end(token), source.lineEnd + lines);
  let line = own + 1;
  while (line < next && lineText(tree, line).startsWith("--")) line++;
  // Comments that run up to the next token are about that one.
  return atLine(tree, lineText(tree, line) === "" ? line : own + 1, lines);
}

/** Before a token, and before the comments that introduce it: those that touch it, and a box with its name. */
export function insertionBefore(tree: SyntaxTree, token: number, lines: string): Edit {
  const { tokens, source } = tree;
  const previous = tokens.line(token - 1);
  if (previous === tokens.line(token)) return insertion(tokens.start(token), source.lineEnd + lines);
  const above = (from: number, isPart: (text: string) => boolean): number => {
    let line = from;
    while (line - 1 > previous && isPart(lineText(tree, line - 1))) line--;
    return line;
  };
  const touching = above(tokens.line(token), (text) => text.startsWith("--"));
  const gap = above(touching, (text) => text === "");
  const box = above(gap, (text) => /^--.*--$/.test(text));
  return atLine(tree, gap - box === 3 ? box : touching, lines);
}

/** Names the gnatprep branches around a token. Text that is put beside it is compiled only when it is. */
export function branchesAround({ tokens: { trivia } }: SyntaxTree, token: number): string {
  const open: number[] = [];
  for (let index = 0; index < trivia.count && trivia.nextToken(index) <= token; index++) {
    if (trivia.kind(index) !== Trivia.Directive) continue;
    if (/^#\s*if\b/i.test(trivia.text(index))) open.push(index);
    else if (/^#\s*end\b/i.test(trivia.text(index))) open.pop();
  }
  return open.join();
}

/** The with clauses that new text needs, and that the unit lacks. */
export function contextInsertions(tree: SyntaxTree, unit: CompilationUnit, withs: ReadonlySet<string>): Edit[] {
  const { source, tokens } = tree;
  const present = new Set(withedUnits(tree, unit, false).map(foldName));
  const lines = [...withs]
    .sort()
    .flatMap((name) => (present.has(foldName(name)) ? [] : `with ${name};${source.lineEnd}`));
  if (lines.length === 0 || !unit.item) return [];
  const previous = unit.context.at(-1)?.last;
  const next = unit.item.first;
  const isOwnLine = previous !== undefined && tokens.line(previous) < tokens.line(next);
  const follows = isOwnLine && branchesAround(tree, previous) === branchesAround(tree, next);
  const start = follows ? source.lineStart(tokens.line(previous) + 1) : tokens.start(next);
  return [{ start, end: start, text: lines.join("") + (previous === undefined ? source.lineEnd : "") }];
}
