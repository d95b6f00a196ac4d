// The lines of the output, and the columns of the comments at their ends.
import { displayWidth } from "../doc/display-width.ts";
import type { FormatOptions } from "../options.ts";

interface EndComment {
  readonly line: number;
  readonly text: string;
  /** Its column in the input. */
  readonly was: number;
  /** The width of the code before it, and the spaces that were between them. A comment that goes on has no code. */
  readonly code: { readonly width: number; readonly spaces: number } | undefined;
}

/** Comments that stood in one column are kept in one if they are at most this many lines apart. */
const RUN_REACH = 4;

export class Page {
  readonly #lines: string[] = [];
  readonly #comments: EndComment[] = [];
  readonly #margins: string[] = [];

  constructor(private readonly options: FormatOptions) {}

  get isEmpty(): boolean {
    return this.#lines.length === 0;
  }

  add(indent: number, text: string): void {
    this.#lines.push((this.#margins[indent] ??= this.#margin(indent)) + text);
  }

  /** A file never starts with one. */
  addBlanks(count: number): void {
    if (this.isEmpty) return;
    for (let done = 0; done < Math.min(count, this.options.maxBlankLines); done++) this.#lines.push("");
  }

  /** Puts a comment at the end of the last line, whose code is this wide. */
  addEndComment(text: string, was: number, code: EndComment["code"]): void {
    this.#comments.push({ line: this.#lines.length - 1, text, was, code });
  }

  text(lineEnd: string): string {
    const comments = this.#comments;
    for (let start = 0, end = 1; start < comments.length; start = end++) {
      while (isSameRun(comments[end - 1], comments[end])) end++;
      this.#placeRun(comments.slice(start, end));
    }
    return this.isEmpty ? "" : this.#lines.join(lineEnd) + lineEnd;
  }

  /** The comment nearest to its code keeps its distance, unless that would push one past the page. */
  #placeRun(run: readonly EndComment[]): void {
    let [codeEnd, spaces, widest] = [0, Infinity, 0];
    for (const { code, text } of run) {
      codeEnd = Math.max(codeEnd, code?.width ?? 0);
      spaces = Math.min(spaces, code?.spaces ?? Infinity);
      widest = Math.max(widest, displayWidth(text));
    }
    const column = Math.max(codeEnd + 1, Math.min(codeEnd + spaces, this.options.width - widest));
    for (const { line, code, text } of run) this.#lines[line] += " ".repeat(column - (code?.width ?? 0)) + text;
  }

  #margin(indent: number): string {
    const tabs = this.options.useTabs ? Math.floor(indent / this.options.indent) : 0;
    return "\t".repeat(tabs) + " ".repeat(indent - tabs * this.options.indent);
  }
}

function isSameRun(before: EndComment | undefined, comment: EndComment | undefined): boolean {
  return before !== undefined && comment?.was === before.was && comment.line - before.line <= RUN_REACH;
}
