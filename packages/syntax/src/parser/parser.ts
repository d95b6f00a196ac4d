import { type Diagnostic, diagnostic } from "../diagnostics.ts";
import { canBeIdentifier, spelling, Token } from "../lexer/token.ts";
import type { Tokens } from "../lexer/tokens.ts";
import { MAX_NESTING } from "../limits.ts";
import type { ErrorNode } from "../tree/nodes.ts";
import type { Construct } from "./constructs.ts";

export type AdaVersion = 83 | 95 | 2005 | 2012 | 2022;

/** The one list that all empty fields share. */
export const NONE: readonly never[] = [];

/** A list that has grown has room for 16 more items, which in a tree of short lists would be a tenth of its memory. */
export function trimmed<Item>(items: Item[]): Item[] {
  return items.length > 0 ? items.slice() : items;
}

/** Unwinds the parser at the token that is nested too deep. */
export class TooDeep extends Error {}

/** A place in the tokens, with the state that the grammar's functions share. */
export class Parser {
  /** The index of the token at hand. */
  index = 0;
  readonly diagnostics: Diagnostic[] = [];
  /** From an error to the end of its statement or declaration, further errors are not reported. */
  recovering = false;
  /** How many items were passed over with no message of their own. */
  strayItems = 0;
  /** The constructs that await their `end`, outermost first. */
  readonly open: Construct[] = [];
  /** The tokens that are defining names written in brackets notation. */
  readonly bracketsDefinitions: number[] = [];
  /** How deep the expression at hand lies, and how deep the name being parsed goes. */
  depth = 0;
  deepest = 0;
  #kind: Token;
  /** 1 while the kind at hand is a word that `assume` put before the real token. */
  #assumed = 0;

  constructor(
    readonly tokens: Tokens,
    readonly version: AdaVersion | undefined,
    /** Whether indentation decides where constructs end. Only a file with errors is read that way. */
    readonly trustsLayout: boolean,
  ) {
    this.#kind = tokens.kind(0);
  }

  /** The index of the last token taken. */
  get previous(): number {
    return this.index - 1;
  }

  peek(ahead = 0): Token {
    return ahead === 0 ? this.#kind : this.tokens.kind(this.index + ahead - this.#assumed);
  }

  at(kind: Token): boolean {
    return this.#kind === kind;
  }

  atIdentifier(ahead = 0): boolean {
    return canBeIdentifier(this.peek(ahead));
  }

  /** Takes the token at hand and gives its index. The end of the file is never passed. */
  take(): number {
    const taken = this.index;
    if (this.#kind !== Token.EndOfFile) this.moveTo(taken + 1 - this.#assumed);
    return taken;
  }

  /** Reports a word as missing, and goes on as if it stood before the token at hand. */
  assume(word: Token): void {
    this.error(`missing "${spelling(word)}"`);
    this.#kind = word;
    this.#assumed = 1;
  }

  moveTo(index: number): void {
    this.index = index;
    this.#assumed = 0;
    this.#kind = this.tokens.kind(index);
  }

  accept(kind: Token): boolean {
    if (this.#kind !== kind) return false;
    this.take();
    return true;
  }

  acceptBoth(first: Token, second: Token): boolean {
    if (this.#kind !== first || this.peek(1) !== second) return false;
    this.take();
    this.take();
    return true;
  }

  /** Takes a token that must come next, or reports it missing and goes on as if it had been there. */
  expect(kind: Token): boolean {
    if (this.accept(kind)) return true;
    this.expected(`"${spelling(kind)}"`);
    return false;
  }

  /** What is missing at the end of a line is reported there, and not at the next line's first token. */
  expected(what: string): void {
    if (this.recovering) return;
    const endsLine = this.index > 0 && (this.at(Token.EndOfFile) || this.tokens.startsLine(this.index));
    if (endsLine) this.errorAt(this.tokens.end(this.previous), `missing ${what}`);
    else this.error(`expected ${what}, found ${this.describe()}`);
  }

  /** Reports that something is missing, and gives the node that stands for it. */
  missing(what: string): ErrorNode {
    this.expected(what);
    return { kind: "error", first: this.index, last: this.previous };
  }

  error(text: string, token = this.index): void {
    this.errorAt(this.tokens.start(token), text);
  }

  errorAt(offset: number, text: string): void {
    if (!this.recovering) this.diagnostics.push(diagnostic("syntax-error", offset, text));
    this.recovering = true;
  }

  /** The token at hand, for a message. */
  describe(): string {
    if (this.at(Token.EndOfFile)) return "the end of the file";
    if (this.at(Token.StringLiteral)) return "a string";
    return `"${this.tokens.text(this.index).slice(0, 60)}"`;
  }

  /** Goes one level deeper into an expression or a profile; `ascend` comes back. */
  descend(): void {
    if (++this.depth > this.deepest) this.deepest = this.depth;
    if (this.depth > MAX_NESTING) throw new TooDeep();
  }

  ascend(): void {
    this.depth--;
  }

  /** One or more items with a separator between them. */
  separated<Item>(separator: Token, parseItem: (p: Parser) => Item): Item[] {
    const items = [parseItem(this)];
    while (this.accept(separator)) items.push(parseItem(this));
    return items.length > 1 ? trimmed(items) : items;
  }
}
