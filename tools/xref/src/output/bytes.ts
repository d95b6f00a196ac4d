// JSON straight into bytes. To build millions of records as strings, and to encode those, takes three times as long.

const QUOTE = 34;
const BACKSLASH = 92;
const ZERO = 48;

export class JsonBytes {
  length = 0;
  #bytes: Buffer;

  constructor(capacity: number) {
    this.#bytes = Buffer.allocUnsafeSlow(capacity);
  }

  /** Bytes that are JSON already. */
  raw(bytes: Uint8Array): this {
    if (this.length + bytes.length > this.#bytes.length) this.#grow(bytes.length);
    this.#bytes.set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  /** A whole number that is not negative. */
  number(value: number): this {
    let digits = 1;
    for (let limit = 10; limit <= value; limit *= 10) digits++;
    if (this.length + digits > this.#bytes.length) this.#grow(digits);
    const bytes = this.#bytes;
    for (let at = (this.length += digits), rest = value; digits-- > 0; rest = Math.trunc(rest / 10))
      bytes[--at] = ZERO + (rest % 10);
    return this;
  }

  string(text: string): this {
    const { length } = text;
    if (this.length + length + 2 > this.#bytes.length) this.#grow(length + 2);
    const bytes = this.#bytes;
    let at = this.length;
    bytes[at++] = QUOTE;
    for (let index = 0; index < length; index++) {
      const code = text.charCodeAt(index);
      if (code < 32 || code > 126 || code === QUOTE || code === BACKSLASH) return this.raw(jsonBytes(text));
      bytes[at++] = code;
    }
    bytes[at++] = QUOTE;
    this.length = at;
    return this;
  }

  /** What has been written so far, in memory that nothing else uses. */
  take(): Uint8Array {
    const taken = this.#bytes.subarray(0, this.length);
    this.#bytes = Buffer.allocUnsafeSlow(this.#bytes.length);
    this.length = 0;
    return taken;
  }

  #grow(more: number): void {
    const larger = Buffer.allocUnsafeSlow(2 * (this.length + more));
    larger.set(this.#bytes.subarray(0, this.length));
    this.#bytes = larger;
  }
}

export function jsonBytes(value: unknown): Uint8Array {
  return Buffer.from(JSON.stringify(value));
}
