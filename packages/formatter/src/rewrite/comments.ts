// The options that change the text of whole-line comments. They work on text that is already laid out.
import { type Tokens, Trivia } from "@adapipe/syntax";
import { withoutEndBlanks } from "../blanks.ts";
import { displayWidth } from "../doc/display-width.ts";
import type { FormatOptions } from "../options.ts";
import { columnOf } from "../output/gaps.ts";
import { isMarker } from "./regions.ts";
import { type Splice, spliced } from "./splice.ts";

interface Comment {
  readonly start: number;
  readonly end: number;
  readonly line: number;
  /** The white space before it. */
  readonly margin: string;
  readonly column: number;
  /** The hyphens and the spaces after them. */
  readonly opening: string;
  readonly words: string;
}

/** A line that starts like this begins a paragraph. */
const LIST_ITEM = /^(?:[-*+.o]|\(?\w{1,2}[.)])\s|^@/;

export function rewriteComments(tokens: Tokens, options: FormatOptions): string {
  const comments = ordinaryComments(tokens, options);
  const splices: Splice[] = [];
  for (let start = 0, end = 1; start < comments.length; start = end++) {
    while (options.fillComments && continuesParagraph(comments[end - 1], comments[end])) end++;
    const [head, last] = [comments[start], comments[end - 1]];
    if (!head || !last) break;
    const lines =
      options.fillComments && isProse(head) ? fill(comments.slice(start, end), head, options.width) : [head.words];
    const text = lines.map((words) => head.opening + words).join(tokens.source.lineEnd + head.margin);
    splices.push({ start: head.start, end: last.end, text });
  }
  return spliced(tokens.source.text, splices);
}

/** Leaves out rules and boxes, which end in two hyphens, and comments that tools read. */
function ordinaryComments({ source, trivia }: Tokens, options: FormatOptions): Comment[] {
  const comments: Comment[] = [];
  for (let index = 0; index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Comment || !trivia.startsLine(index)) continue;
    const text = withoutEndBlanks(trivia.text(index));
    const isSpecial = options.keepSpecialComments && /^--[^\p{L}\p{N} \t]/u.test(text);
    if (text.endsWith("--") || isSpecial || isMarker(text, options)) continue;
    const [start, line] = [trivia.start(index), trivia.line(index)];
    const written = /^--[ \t]*/.exec(text)?.[0] ?? "--";
    const opening = options.commentBeginning && !written.includes("\t") ? written.padEnd(4) : written;
    const margin = /[ \t]*$/.exec(source.text.slice(source.lineStart(line), start))?.[0] ?? "";
    const words = text.slice(written.length);
    comments.push({
      start,
      end: trivia.end(index),
      line,
      margin,
      column: columnOf(source, start, options),
      opening,
      words,
    });
  }
  return comments;
}

/** Deeper indentation or runs of spaces mark code samples and tables. */
function isProse({ opening, words }: Comment): boolean {
  return /^-- {1,2}$/.test(opening) && !/\t| {3}/.test(words);
}

function continuesParagraph(before: Comment | undefined, comment: Comment | undefined): boolean {
  if (!before || comment?.line !== before.line + 1 || !isProse(before) || !isProse(comment)) return false;
  return comment.margin === before.margin && comment.opening === before.opening && !LIST_ITEM.test(comment.words);
}

function fill(paragraph: readonly Comment[], head: Comment, width: number): string[] {
  const room = width - head.column - head.opening.length;
  const lines: string[] = [];
  for (const word of paragraph.flatMap(({ words }) => words.split(/ +/))) {
    const joined = `${lines.at(-1)} ${word}`;
    // A line that began like a list item, or ended like a rule, would be read as one next time.
    const mustJoin = LIST_ITEM.test(`${word} `) || lines.at(-1)?.endsWith("--") === true;
    if (lines.length > 0 && (mustJoin || displayWidth(joined) <= room)) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}
