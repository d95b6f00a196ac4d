/** Reads just enough of a file to tell which unit it starts with. */
import { closeSync, openSync, readSync } from "node:fs";
import { canBeIdentifier, lex, MAX_SOURCE_BYTES, Source, Token, type Tokens, TokenSet } from "@adapipe/syntax";

export interface Heading {
  /** Its full name, in lower case. */
  readonly unit: string;
  readonly isSeparate: boolean;
  readonly isSubprogram: boolean;
}

/** Undefined for a file that cannot be read, or does not start like an Ada unit. */
export function readHeading(file: string): Heading | undefined {
  try {
    // Most files tell within a page, after their licence.
    for (let size = 4096; size <= MAX_SOURCE_BYTES; size *= 4) {
      const bytes = readStart(file, size);
      const { tokens } = lex(Source.fromBytes(file, bytes), { branches: "first" });
      const reader = new HeadingReader(tokens);
      const heading = reader.read();
      if (bytes.length < size || !reader.isNearEnd) return heading;
    }
  } catch {
    // Whoever goes on to read the whole file reports why it cannot be read.
  }
  return undefined;
}

const COMMENT_LITERAL_OR_UNIT_WORD = /--.*|'.'|".*?"|(?<![^\s;)])(separate|package|procedure|function)(?=[\s(-])/gi;

/** This is asked of every body in a project. Most tell at a glance, which spares starting up the lexer. */
export function isSubunit(file: string): boolean {
  try {
    const start = readStart(file, 8192).toString("latin1");
    for (const [, word] of start.matchAll(COMMENT_LITERAL_OR_UNIT_WORD)) {
      if (word !== undefined) return word.toLowerCase() === "separate";
    }
  } catch {
    return false;
  }
  return readHeading(file)?.isSeparate ?? false;
}

function readStart(file: string, size: number): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const buffer = Buffer.allocUnsafe(size);
    return buffer.subarray(0, readSync(descriptor, buffer, 0, size, 0));
  } finally {
    closeSync(descriptor);
  }
}

const CONTEXT_STARTS = new TokenSet(Token.With, Token.Use, Token.Pragma, Token.Limited);
const UNIT_WORDS = new TokenSet(Token.Package, Token.Procedure, Token.Function, Token.Task, Token.Protected);
const AFTER_NAME = new TokenSet(Token.Is, Token.Renames, Token.With, Token.Return, Token.LeftParen, Token.Semicolon);

class HeadingReader {
  #index = 0;

  constructor(readonly tokens: Tokens) {}

  /** Whether it got as far as the last token, which may have been cut short. */
  get isNearEnd(): boolean {
    return this.#index >= this.tokens.count - 2;
  }

  read(): Heading | undefined {
    for (this.#accept(Token.Private); CONTEXT_STARTS.has(this.#kind); this.#accept(Token.Private)) this.#skipItem();
    const isSeparate = this.#accept(Token.Separate) && this.#accept(Token.LeftParen);
    const parent = isSeparate ? this.#name() : [];
    if (isSeparate) this.#accept(Token.RightParen);
    if (this.#accept(Token.Generic)) {
      while (!UNIT_WORDS.has(this.#kind) && this.#kind !== Token.EndOfFile) this.#skipItem();
    }
    this.#accept(Token.Not);
    this.#accept(Token.Overriding);
    if (!UNIT_WORDS.has(this.#kind)) return undefined;
    const isSubprogram = this.#kind === Token.Procedure || this.#kind === Token.Function;
    this.#index++;
    this.#accept(Token.Body);
    const name = this.#name();
    return name.length > 0 && AFTER_NAME.has(this.#kind)
      ? { unit: [...parent, ...name].join("."), isSeparate, isSubprogram }
      : undefined;
  }

  get #kind(): Token {
    return this.tokens.kind(this.#index);
  }

  #accept(kind: Token): boolean {
    if (this.#kind !== kind) return false;
    this.#index++;
    return true;
  }

  /** Skips past the next semicolon outside parentheses. */
  #skipItem(): void {
    for (let depth = 0; this.#kind !== Token.EndOfFile; this.#index++) {
      if (this.#kind === Token.LeftParen) depth++;
      else if (this.#kind === Token.RightParen) depth--;
      else if (depth <= 0 && this.#accept(Token.Semicolon)) return;
    }
  }

  #name(): string[] {
    const parts: string[] = [];
    while (canBeIdentifier(this.#kind) || this.#kind === Token.StringLiteral) {
      parts.push(this.tokens.key(this.#index) || this.tokens.text(this.#index).toLowerCase());
      this.#index++;
      if (!this.#accept(Token.Dot)) break;
    }
    return parts;
  }
}
