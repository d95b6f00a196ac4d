import { type Syntax, type Tokens, Trivia } from "@adapipe/syntax";

export interface LineMetrics {
  all_lines: number;
  code_lines: number;
  comment_lines: number;
  eol_comments: number;
  blank_lines: number;
}

const CODE = 1;
const COMMENT = 2;

/**
 * Counts the lines of any part of a file in constant time. As in the output of GNAT's preprocessor, directives and the
 * branches that they leave out are blank lines.
 */
export class LineCounter {
  readonly #tokens: Tokens;
  /** Each holds, at index N, how many of the first N lines are of its kind. */
  readonly #code: Uint32Array;
  readonly #comments: Uint32Array;
  readonly #endOfLineComments: Uint32Array;

  constructor(tokens: Tokens) {
    const contents = contentsOfLines(tokens);
    this.#tokens = tokens;
    this.#code = runningCount(contents, (content) => (content & CODE) !== 0);
    this.#comments = runningCount(contents, (content) => content === COMMENT);
    this.#endOfLineComments = runningCount(contents, (content) => content === (CODE | COMMENT));
  }

  ofFile(): LineMetrics {
    return this.#between(1, this.#tokens.source.lineCount);
  }

  /** From the line of a node's first token to that of its last. */
  of({ first, last }: Pick<Syntax<string>, "first" | "last">): LineMetrics {
    return this.#between(this.#tokens.line(first), this.#tokens.line(Math.max(first, last)));
  }

  #between(firstLine: number, lastLine: number): LineMetrics {
    const last = Math.min(lastLine, this.#code.length - 1);
    const count = (counts: Uint32Array): number => (counts[last] ?? 0) - (counts[firstLine - 1] ?? 0);
    const [all, code, comments] = [last - firstLine + 1, count(this.#code), count(this.#comments)];
    return {
      all_lines: all,
      code_lines: code,
      comment_lines: comments,
      eol_comments: count(this.#endOfLineComments),
      blank_lines: all - code - comments,
    };
  }
}

/** What each line holds, by its number. */
function contentsOfLines(tokens: Tokens): Uint8Array {
  const { source, trivia } = tokens;
  const contents = new Uint8Array(source.lineCount + 1);
  let [line, nextLineStart] = [0, 0];
  for (let index = 0; index < tokens.count - 1; index++) {
    const start = tokens.start(index);
    if (start < nextLineStart) continue;
    while (start >= nextLineStart) nextLineStart = source.lineStart(++line + 1);
    contents[line] = CODE;
  }
  for (let index = 0; index < trivia.count; index++) {
    const kind = trivia.kind(index);
    if (kind !== Trivia.Comment && kind !== Trivia.Invalid) continue;
    line = trivia.line(index);
    contents[line] = (contents[line] ?? 0) | (kind === Trivia.Comment ? COMMENT : CODE);
  }
  return contents;
}

function runningCount(contents: Uint8Array, isCounted: (content: number) => boolean): Uint32Array {
  const counts = new Uint32Array(contents.length);
  for (let line = 1, count = 0; line < contents.length; line++) {
    if (isCounted(contents[line] ?? 0)) count++;
    counts[line] = count;
  }
  return counts;
}
