// What every fix must pass, whichever rule made it.
import { editOf } from "@adapipe/fixes";
import type { Fix } from "@adapipe/records";
import { type SyntaxTree, type Tokens, Trivia } from "@adapipe/syntax";
import type { Edit, Span } from "../rule.ts";

/** Undefined where the edits would lose a comment, or touch the preprocessor's text. */
export function fixOf(tree: SyntaxTree, edits: readonly Edit[], description: string | undefined): Fix | undefined {
  if (edits.length === 0 || !edits.every((edit) => isHarmless(tree.tokens, edit))) return undefined;
  const made = edits.map(({ start, end, text }) => editOf(tree.source, start, end, text));
  return description === undefined ? { edits: made } : { description, edits: made };
}

function isHarmless({ trivia, source, substitutions }: Tokens, { start, end, text }: Edit): boolean {
  if (!(Number.isInteger(start) && Number.isInteger(end) && start >= 0 && start <= end && end <= source.text.length)) {
    throw new Error(`an edit from ${start} to ${end} is not within the file`);
  }
  if (substitutions.size > 0 && source.text.slice(start, end + 1).includes("$")) return false;
  let from = 0;
  for (let index = trivia.firstFrom(start); index < trivia.count && trivia.start(index) < end; index++) {
    const at = trivia.kind(index) === Trivia.Comment ? text.indexOf(trivia.text(index), from) : -1;
    from = at + trivia.text(index).length;
    // A comment that no line end follows would swallow the code after it.
    if (at < 0 || !/^[\r\n]/.test(text.charAt(from) || source.text.charAt(end))) return false;
  }
  return true;
}

export function removal(tokens: Tokens, { first, last }: Span): Edit {
  const { source } = tokens;
  const [start, end] = [tokens.start(first), tokens.end(last)];
  const rest = /[ \t]*(\r\n?|\n)?/y;
  rest.lastIndex = end;
  const [blanks = "", lineEnd] = rest.exec(source.text) ?? [];
  if (lineEnd === undefined) return { start, end: end + blanks.length, text: "" };
  if (!tokens.startsLine(first)) return { start: tokens.end(first - 1), end, text: "" };
  return { start: source.lineStart(source.line(start)), end: end + blanks.length, text: "" };
}
