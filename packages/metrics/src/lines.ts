import { type Syntax, type Tokens, Trivia } from "@adapipe/syntax";

export interface LineMetrics {
  all_lines: number;
  code_lines: number;
  comment_lines: number;
  eol_comments: number;
  comment_percentage: number;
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
    this.#code = new Uint32Array(contents.length);
    this.#comments = new Uint32Array(contents.length);
    this.#endOfLineComments = new Uint32Array(contents.length);
    for (let line = 1, code = 0, comments = 0, both = 0; line < contents.length; line++) {
      const content = contents[line] ?? 0;
      this.#code[line] = code += content & CODE;
      this.#comments[line] = comments += Number(content === COMMENT);
      this.#endOfLineComments[line] = both += Number(content === (CODE | COMMENT));
    }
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
    const all = last - firstLine + 1;
    const code = countBetween(this.#code, firstLine, last);
    const comments = countBetween(this.#comments, firstLine, last);
    const endOfLine = countBetween(this.#endOfLineComments, firstLine, last);
    return {
      all_lines: all,
      code_lines: code,
      comment_lines: comments,
      eol_comments: endOfLine,
      comment_percentage: Math.round((10_000 * (comments + endOfLine)) / (code + comments || 1)) / 100,
      blank_lines: all - code - comments,
    };
  }
}

function countBetween(counts: Uint32Array, first: number, last: number): number {
  return (counts[last] ?? 0) - (counts[first - 1] ?? 0);
}

/** What each line holds, by its number. */
function contentsOfLines(tokens: Tokens): Uint8Array {
  const { source, trivia } = tokens;
  const contents = new Uint8Array(source.lineCount + 1);
  const tokenCount = tokens.count - 1;
  for (let line = 1, token = 0, item = 0; line < contents.length; line++) {
    const end = source.lineStart(line + 1);
    let content = 0;
    for (; token < tokenCount && tokens.start(token) < end; token++) content = CODE;
    for (; item < trivia.count && trivia.start(item) < end; item++) {
      const kind = trivia.kind(item);
      content |= kind === Trivia.Comment ? COMMENT : kind === Trivia.Invalid ? CODE : 0;
    }
    contents[line] = content;
  }
  return contents;
}
