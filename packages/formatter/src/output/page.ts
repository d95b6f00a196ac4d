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

/** Comments that share a column. */
interface Run {
  readonly comments: EndComment[];
  /** The most code, the fewest spaces and the widest text among them. */
  codeEnd: number;
  spaces: number;
  widest: number;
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
    for (const run of this.#runs()) this.#placeRun(run);
    return this.isEmpty ? "" : this.#lines.join(lineEnd) + lineEnd;
  }

  /** A comment that would push itself or its neighbours past the page starts a new run. */
  #runs(): Run[] {
    const runs: Run[] = [];
    for (const comment of this.#comments) {
      const run = runs.at(-1);
      const own = {
        codeEnd: comment.code?.width ?? 0,
        spaces: comment.code?.spaces ?? Infinity,
        widest: displayWidth(comment.text),
      };
      const codeEnd = Math.max(own.codeEnd, run?.codeEnd ?? 0);
      const widest = Math.max(own.widest, run?.widest ?? 0);
      if (
        run &&
        isSameRun(run.comments.at(-1), comment) &&
        (!comment.code || codeEnd + 1 + widest <= this.options.width)
      ) {
        run.comments.push(comment);
        Object.assign(run, { codeEnd, widest, spaces: Math.min(run.spaces, own.spaces) });
      } else runs.push({ comments: [comment], ...own });
    }
    return runs;
  }

  /** The comment nearest to its code keeps its distance, unless that would push one past the page. */
  #placeRun({ comments, codeEnd, spaces, widest }: Run): void {
    const { width, indent } = this.options;
    // GNAT's style checks want a comment that has its line to itself at a multiple of the indentation.
    const step = comments.every(({ code }) => code) ? 1 : indent;
    const roundedUp = (column: number): number => Math.ceil(column / step) * step;
    const column = Math.max(roundedUp(codeEnd + 1), Math.min(roundedUp(codeEnd + spaces), -roundedUp(widest - width)));
    for (const { line, code, text } of comments) this.#lines[line] += " ".repeat(column - (code?.width ?? 0)) + text;
  }

  #margin(indent: number): string {
    const tabs = this.options.useTabs ? Math.floor(indent / this.options.indent) : 0;
    return "\t".repeat(tabs) + " ".repeat(indent - tabs * this.options.indent);
  }
}

function isSameRun(before: EndComment | undefined, comment: EndComment): boolean {
  return before !== undefined && comment.was === before.was && comment.line - before.line <= RUN_REACH;
}
