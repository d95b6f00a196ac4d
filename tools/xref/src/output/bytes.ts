// JSON straight into bytes. To build millions of records as strings, and to encode those, takes three times as long.

const QUOTE = 34;
const BACKSLASH = 92;
const ZERO = 48;
/** Up to this many bytes, a loop is faster than a call of `set`. */
const SHORT = 16;

export class JsonBytes {
  length = 0;
  #bytes: Buffer;
  #cutAt = 0;

  constructor(private readonly allocate: () => Buffer) {
    this.#bytes = allocate();
  }

  /** Bytes that are JSON already. */
  raw(bytes: Uint8Array): this {
    const { length } = bytes;
    if (this.length + length > this.#bytes.length) this.#grow(length);
    const to = this.#bytes;
    const at = this.length;
    if (length > SHORT) to.set(bytes, at);
    else for (let index = 0; index < length; index++) to[at + index] = bytes[index] ?? 0;
    this.length = at + length;
    return this;
  }

  /** A whole number from 0 to 2**31 - 1. */
  number(value: number): this {
    let digits = 1;
    for (let limit = 10; limit <= value; limit *= 10) digits++;
    if (this.length + digits > this.#bytes.length) this.#grow(digits);
    const bytes = this.#bytes;
    for (let at = (this.length += digits), rest = value; digits-- > 0; rest = (rest / 10) | 0)
      bytes[--at] = ZERO + (rest % 10);
    return this;
  }

  string(text: string): this {
    return this.plain(text, 0, text.length) ? this : this.raw(bytesOf(JSON.stringify(text)));
  }

  /** Writes a part of a text as a string. Where that needs an escape or is not ASCII, it writes nothing and gives false. */
  plain(text: string, start: number, end: number): boolean {
    if (this.length + end - start + 2 > this.#bytes.length) this.#grow(end - start + 2);
    const bytes = this.#bytes;
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let index = start; index < end; index++) {
      const code = text.charCodeAt(index);
      if (code < 32 || code > 126 || code === QUOTE || code === BACKSLASH) return false;
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.length = at;
    return true;
  }

  /** What has been written so far, in memory that nothing else uses. */
  take(): Uint8Array {
    const taken = this.#bytes.subarray(0, this.length);
    this.#bytes = this.allocate();
    this.length = this.#cutAt = 0;
    return taken;
  }

  /** What has been written since the last cut. It stays as it is, while the writing goes on behind it. */
  cut(): Uint8Array {
    const start = this.#cutAt;
    this.#cutAt = this.length;
    return new Uint8Array(this.#bytes.buffer, this.#bytes.byteOffset + start, this.length - start);
  }

  #grow(more: number): void {
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + more));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
  }
}

export function bytesOf(text: string): Uint8Array {
  return new Uint8Array(Buffer.from(text));
}
