import { Token, type Tokens } from "@adapipe/syntax";
import { Atoms } from "./doc/atoms.ts";
import { displayWidth } from "./doc/display-width.ts";
import type { Doc, Span } from "./doc/doc.ts";
import { layOut } from "./doc/layout.ts";
import type { FormatOptions } from "./options.ts";
import { findGaps, type Gap } from "./output/gaps.ts";
import { render } from "./output/render.ts";
import { hasSpaceBefore } from "./spacing.ts";

/** Stands for no limit. A span with a forced break is infinitely wide, and must still be wider than this. */
const ENDLESS = 1e9;

/** A file's tokens, measured: what the functions that describe a layout may ask about. */
export class Printer {
  readonly atoms: Atoms;
  readonly gaps: Map<number, Gap>;
  readonly continuation: number;

  constructor(
    readonly tokens: Tokens,
    readonly texts: readonly string[],
    readonly options: FormatOptions,
  ) {
    this.continuation = options.continuation ?? Math.max(options.indent - 1, 1);
    this.gaps = findGaps(tokens, options);
    this.atoms = new Atoms(tokens.count, options.keepLineBreaks ? ENDLESS : options.width);
    this.#measure();
  }

  get aligns(): boolean {
    return this.options.align && !this.options.rmSpacing;
  }

  is(token: number, kind: Token): boolean {
    return this.tokens.kind(token) === kind;
  }

  /** The first token of a kind from `start` on. */
  find(kind: Token, start: number): number {
    let token = start;
    while (token < this.tokens.count && !this.is(token, kind)) token++;
    return token;
  }

  width(span: Span): number {
    return this.atoms.width(span);
  }

  /** Whether a span fits on one line from a column on, with `tail` more columns after it. */
  fits(column: number, span: Span, tail = 0): boolean {
    return column + this.atoms.width(span) + tail <= this.atoms.pageWidth;
  }

  /** Whether a comment or a blank line has made this token the first of a line. */
  mustStartLine(token: number): boolean {
    return this.atoms.forced[token] === 1;
  }

  /** Makes a token start a line, which breaks every group around it. */
  forceBreak(token: number): void {
    if (!this.options.keepLineBreaks) this.atoms.forced[token] = 1;
  }

  /** Whether a blank line will stand before this token or among the comments before it. */
  followsBlank(token: number): boolean {
    const gap = this.gaps.get(token);
    if (!gap || this.options.maxBlankLines === 0) return false;
    return gap.blanks > 0 || gap.remarks.some(({ blanksBefore }) => blanksBefore > 0);
  }

  /** Puts a form feed on a line of its own before this token, unless one is there. */
  addPageBreak(token: number): void {
    const gap = this.gaps.get(token) ?? { trailing: undefined, remarks: [], blanks: 0 };
    if (gap.remarks.some(({ text }) => text.startsWith("\f"))) return;
    this.gaps.set(token, {
      ...gap,
      remarks: [{ verbatim: true, text: "\f", column: 0, blanksBefore: 0 }, ...gap.remarks],
    });
    this.atoms.forced[token] = 1;
  }

  print(doc: Doc): string {
    const { indent, keepLineBreaks } = this.options;
    const layout = layOut(doc, this.atoms, { indent, continuation: this.continuation, forcedOnly: keepLineBreaks });
    return render(this, layout);
  }

  #measure(): void {
    const { tokens, texts, atoms, options } = this;
    const isAscii = !/[^\0-~]/.test(tokens.source.text);
    for (let token = 0; token < tokens.count; token++) {
      const text = texts[token] ?? "";
      atoms.widths[token] = isAscii ? text.length : displayWidth(text);
      if (token > 0 && hasSpaceBefore(tokens, token, options.rmSpacing)) atoms.spaces[token] = 1;
      else if (this.is(token, Token.Dot) || this.is(token, Token.Tick)) atoms.joints[token] = 1;
      if (options.keepLineBreaks && tokens.startsLine(token)) atoms.forced[token] = 1;
    }
    for (const [token, { trailing, remarks }] of this.gaps) {
      if (trailing || remarks.length > 0 || options.maxBlankLines > 0) atoms.forced[token] = 1;
      // Code makes room for a short comment. A long one would overflow whatever the code did.
      const width = trailing ? 1 + displayWidth(trailing.text) : 0;
      if (width <= Math.min(options.width * 0.45, 255)) atoms.reserved[token] = width;
    }
    atoms.forced[tokens.count - 1] = 1;
  }
}
