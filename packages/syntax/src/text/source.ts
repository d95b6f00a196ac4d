import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { SourceError } from "../diagnostics.ts";
import { MAX_SOURCE_BYTES } from "../limits.ts";
import { decode, PLAIN_UTF8, type Storage } from "./encoding.ts";
import { countBelow } from "./search.ts";

/** Both start at 1. A column counts characters, a tab as one. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export type LineEnd = "\n" | "\r\n" | "\r";

/** A file's text as it was written, line ends included. A place in it is one integer: an offset into `text`. */
export class Source {
  #lineStarts: number[] | undefined;
  #surrogatePairs: number[] | undefined;

  constructor(
    readonly file: string,
    readonly text: string,
    readonly storage: Storage = PLAIN_UTF8,
  ) {}

  /** Throws a `SourceError` for bytes that are too many or are not text. */
  static fromBytes(file: string, bytes: Uint8Array): Source {
    checkSize(bytes.length);
    const { text, storage } = decode(bytes);
    return new Source(file, text, storage);
  }

  /** Throws a `SourceError`, or the file system's own error. */
  static read(file: string): Source {
    return Source.fromBytes(file, readBytes(file));
  }

  /** A last line counts whether or not it is terminated. */
  get lineCount(): number {
    const starts = this.#starts();
    return starts.at(-1) === this.text.length ? starts.length - 1 : starts.length;
  }

  /** The terminator of the first line. */
  get lineEnd(): LineEnd {
    const at = this.text.search(/[\r\n]/);
    if (this.text[at] !== "\r") return "\n";
    return this.text[at + 1] === "\n" ? "\r\n" : "\r";
  }

  line(offset: number): number {
    return countBelow(this.#starts(), offset + 1);
  }

  /** The offset of a line's first character; past the last line, the length of the text. */
  lineStart(line: number): number {
    return this.#starts()[line - 1] ?? this.text.length;
  }

  position(offset: number): Position {
    const line = this.line(offset);
    const start = this.lineStart(line);
    const pairs = (this.#surrogatePairs ??= offsetsAfter(/[\ud800-\udbff](?=[\udc00-\udfff])/g, this.text));
    const halves = pairs.length > 0 ? countBelow(pairs, offset) - countBelow(pairs, start) : 0;
    return { line, column: offset - start + 1 - halves };
  }

  #starts(): number[] {
    return (this.#lineStarts ??= lineStartsOf(this.text));
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  if (text.includes("\r")) return offsetsAfter(/\r\n?|\n/g, text, starts);
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}

function offsetsAfter(pattern: RegExp, text: string, offsets: number[] = []): number[] {
  while (pattern.test(text)) offsets.push(pattern.lastIndex);
  return offsets;
}

function checkSize(bytes: number): void {
  if (bytes > MAX_SOURCE_BYTES) throw new SourceError("size-limit", "the file is larger than the limit of 64 MiB");
}

/** Nearly every source fits, and is decoded before the next is read. */
const SHARED_BYTES = 1024 * 1024;
let shared: Buffer | undefined;

/** Reads in steps, because a pipe or a device reports no size and may never end. The next call may overwrite the bytes. */
function readBytes(file: string): Uint8Array {
  const descriptor = openSync(file, "r");
  try {
    const { size } = fstatSync(descriptor);
    checkSize(size);
    let buffer = size < SHARED_BYTES ? (shared ??= Buffer.allocUnsafe(SHARED_BYTES)) : Buffer.allocUnsafe(size + 1);
    let length = 0;
    for (;;) {
      const count = readSync(descriptor, buffer, length, buffer.length - length, null);
      if (count === 0) return buffer.subarray(0, length);
      length += count;
      checkSize(length);
      if (length === buffer.length) buffer = Buffer.concat([buffer], 2 * length + 65536);
    }
  } finally {
    closeSync(descriptor);
  }
}
