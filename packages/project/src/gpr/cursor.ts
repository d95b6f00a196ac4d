import { canBeIdentifier, MAX_NESTING, spelling, Token, type Tokens, TokenSet } from "@adapipe/syntax";
import type { Identifier, Name, StringLiteral } from "./nodes.ts";

export interface SyntaxFault {
  readonly id: "project-syntax" | "project-limit";
  readonly offset: number;
  readonly text: string;
}

/** Project files reserve the words of Ada 95, and a few of their own. */
const RESERVED_SINCE_95 = new TokenSet(
  ...[Token.Abstract, Token.Aliased, Token.Protected, Token.Requeue, Token.Tagged, Token.Until],
);
const PROJECT_WORDS = new Set(["project", "extends", "external", "external_as_list"]);

/**
 * The parser's place in the tokens. After a syntax error it is lost: it accepts nothing and reports nothing until
 * `resume` is called, so every production returns what it has so far and one error gives one message.
 */
export class Cursor {
  readonly faults: SyntaxFault[] = [];
  index = 0;
  lost = false;
  #depth = 0;
  #failedAt = -1;

  constructor(readonly tokens: Tokens) {}

  /** The index of the token last consumed. */
  get last(): number {
    return this.index - 1;
  }

  kind(ahead = 0): Token {
    return this.tokens.kind(Math.min(this.index + ahead, this.tokens.count - 1));
  }

  at(kind: Token): boolean {
    return !this.lost && this.kind() === kind;
  }

  atWord(key: string): boolean {
    return this.at(Token.Identifier) && this.tokens.key(this.index) === key;
  }

  atIdentifier(): boolean {
    const kind = this.kind();
    if (this.lost || !canBeIdentifier(kind) || RESERVED_SINCE_95.has(kind)) return false;
    return !PROJECT_WORDS.has(this.tokens.key(this.index));
  }

  skip(): void {
    if (this.kind() !== Token.EndOfFile) this.index++;
  }

  accept(kind: Token): boolean {
    if (!this.at(kind)) return false;
    this.skip();
    return true;
  }

  acceptWord(key: string): boolean {
    return this.atWord(key) && this.accept(Token.Identifier);
  }

  expect(kind: Token): void {
    if (this.accept(kind)) return;
    // A missing semicolon belongs to the line that lacks it, not to the next one.
    const offset = kind === Token.Semicolon && this.index > 0 ? this.tokens.end(this.last) : undefined;
    this.expected(`"${spelling(kind)}"`, offset);
  }

  expected(what: string, offset = this.tokens.start(this.index)): void {
    const found = this.kind() === Token.EndOfFile ? "the end of the file" : quoted(this.tokens.text(this.index));
    if (!this.lost && this.index > this.#failedAt) {
      this.faults.push({ id: "project-syntax", offset, text: `expected ${what}, found ${found}` });
    }
    this.#failedAt = this.index;
    this.lost = true;
  }

  /** Reports a fault that leaves the parser on its way. */
  complain(token: number, text: string): void {
    this.faults.push({ id: "project-syntax", offset: this.tokens.start(token), text });
  }

  resume(): void {
    this.lost = false;
  }

  /** Parses something one level deeper. Past the limit, it gives up on the rest of the file. */
  nested<Result>(parse: () => Result): Result {
    if (++this.#depth > MAX_NESTING && !this.lost) {
      const text = `nesting is deeper than the limit of ${MAX_NESTING} levels`;
      this.faults.push({ id: "project-limit", offset: this.tokens.start(this.index), text });
      this.index = this.#failedAt = this.tokens.count - 1;
      this.lost = true;
    }
    const result = parse();
    this.#depth--;
    return result;
  }

  /** Consumes the current token as an identifier, reserved or not. */
  word(): Identifier {
    const at = this.index++;
    return { kind: "identifier", first: at, last: at, text: this.tokens.text(at), key: this.tokens.key(at) };
  }

  identifier(): Identifier | undefined {
    if (this.atIdentifier()) return this.word();
    this.expected("a name");
    return undefined;
  }

  name(): Name | undefined {
    const parts: Identifier[] = [];
    do {
      const part = this.identifier();
      if (!part) return undefined;
      parts.push(part);
    } while (this.accept(Token.Dot));
    return this.nameOf(parts);
  }

  /** The name whose parts were just consumed. */
  nameOf(parts: readonly Identifier[]): Name {
    const [text, key] = [parts.map((part) => part.text).join("."), parts.map((part) => part.key).join(".")];
    return { kind: "name", first: parts[0]?.first ?? this.last, last: this.last, parts, text, key };
  }

  string(): StringLiteral | undefined {
    const at = this.index;
    if (!this.accept(Token.StringLiteral)) {
      this.expected("a string");
      return undefined;
    }
    const text = this.tokens.text(at);
    const quote = text.charAt(0);
    const value = text.slice(1, text.endsWith(quote) ? -1 : undefined).replaceAll(quote + quote, quote);
    return { kind: "string_literal", first: at, last: at, value };
  }

  /** One or more items, less those that failed to parse. */
  separated<Item>(separator: Token, parse: () => Item | undefined): Item[] {
    const items: Item[] = [];
    do {
      const item = parse();
      if (item) items.push(item);
    } while (this.accept(separator));
    return items;
  }
}

function quoted(text: string): string {
  const shown = text.length > 40 ? `${text.slice(0, 40)}...` : text;
  return shown.startsWith('"') ? shown : `"${shown}"`;
}
