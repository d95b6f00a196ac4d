import { countBelow } from "../text/search.ts";
import type { Position, Source } from "../text/source.ts";
import { startsLine } from "./characters.ts";
import { keyOfName } from "./names.ts";
import { Token } from "./token.ts";

/** What lies between tokens, other than white space. */
export enum Trivia {
  Comment,
  /** A gnatprep line, from its `#` to its end. */
  Directive,
  /** The lines of a gnatprep branch that was not taken, or a `$symbol` whose value is empty. */
  Skipped,
  /** A character that starts no token. Its line has a diagnostic. */
  Invalid,
}

/** Ranges of a source in ascending order, each with a kind and one more number, in typed arrays. */
class Spans<Kind extends number> {
  #count = 0;
  #kinds: Uint8Array;
  #starts: Uint32Array;
  #ends: Uint32Array;
  #values: Uint32Array;

  constructor(
    readonly source: Source,
    capacity: number,
  ) {
    // Each buffer costs a call of malloc, and work for the garbage collector.
    const memory = new ArrayBuffer(13 * capacity);
    this.#starts = new Uint32Array(memory, 0, capacity);
    this.#ends = new Uint32Array(memory, 4 * capacity, capacity);
    this.#values = new Uint32Array(memory, 8 * capacity, capacity);
    this.#kinds = new Uint8Array(memory, 12 * capacity, capacity);
  }

  get count(): number {
    return this.#count;
  }

  kind(index: number): Kind {
    return (this.#kinds[index] ?? 0) as Kind;
  }

  start(index: number): number {
    return this.#starts[index] ?? 0;
  }

  /** The offset just past the last character. */
  end(index: number): number {
    return this.#ends[index] ?? 0;
  }

  text(index: number): string {
    return this.source.text.slice(this.start(index), this.end(index));
  }

  line(index: number): number {
    return this.source.line(this.start(index));
  }

  position(index: number): Position {
    return this.source.position(this.start(index));
  }

  /** Whether only blanks precede it on its line. */
  startsLine(index: number): boolean {
    return startsLine(this.source.text, this.start(index));
  }

  /** The index of the first one that starts at or after an offset. */
  firstFrom(offset: number): number {
    return countBelow(this.#starts.subarray(0, this.#count), offset);
  }

  /** @internal */
  add(kind: Kind, start: number, end: number, value: number): void {
    if (this.#count === this.#kinds.length) this.#grow();
    const index = this.#count++;
    this.#kinds[index] = kind;
    this.#starts[index] = start;
    this.#ends[index] = end;
    this.#values[index] = value;
  }

  /** @internal */
  setKind(index: number, kind: Kind): void {
    this.#kinds[index] = kind;
  }

  protected value(index: number): number {
    return this.#values[index] ?? 0;
  }

  #grow(): void {
    const capacity = 2 * this.#count + 16;
    this.#kinds = copied(this.#kinds, new Uint8Array(capacity));
    this.#starts = copied(this.#starts, new Uint32Array(capacity));
    this.#ends = copied(this.#ends, new Uint32Array(capacity));
    this.#values = copied(this.#values, new Uint32Array(capacity));
  }
}

function copied<Values extends Uint8Array | Uint32Array>(from: Values, to: Values): Values {
  to.set(from);
  return to;
}

export class TriviaList extends Spans<Trivia> {
  /** The index of the token that follows. */
  nextToken(index: number): number {
    return this.value(index);
  }
}

/** A file's tokens; the last is `Token.EndOfFile`. With `trivia` they cover every character that is not white space. */
export class Tokens extends Spans<Token> {
  readonly trivia: TriviaList;
  /** The text of the tokens that came from a `$symbol`'s value. Their range is that of the `$symbol`. */
  readonly substitutions = new Map<number, string>();

  constructor(source: Source) {
    super(source, (source.text.length >> 3) + 16);
    this.trivia = new TriviaList(source, (source.text.length >> 7) + 16);
  }

  override text(index: number): string {
    return (this.substitutions.size > 0 ? this.substitutions.get(index) : undefined) ?? super.text(index);
  }

  /** The case-folded name of an identifier or reserved word; empty for other tokens. */
  key(index: number): string {
    return keyOfName(this.value(index));
  }

  /** The same for two tokens of one thread where `key` is, and cheaper to hash. @internal */
  nameNumber(index: number): number {
    return this.value(index);
  }

  /** The kind of the token before the next one to be added. @internal */
  lastKind(back: number): Token {
    return this.count >= back ? this.kind(this.count - back) : Token.EndOfFile;
  }
}
