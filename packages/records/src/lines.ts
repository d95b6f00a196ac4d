// Turns bytes into lines, however the text was saved.
import { isUtf8 } from "node:buffer";

export const MAX_RECORD_BYTES = 16 * 1024 * 1024;

export type ByteStream = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

const [NUL, LF, CR] = [0, 10, 13];

/**
 * The lines of a stream in UTF-8, Latin-1 or UTF-16, ended by LF, CRLF, CR or NUL. A line of more than
 * MAX_RECORD_BYTES is given as undefined as soon as it passes the limit, and the rest of it is dropped.
 */
export async function* readLines(stream: ByteStream): AsyncGenerator<string | undefined> {
  const [{ Readable, pipeline }, { default: split }] = await Promise.all([import("node:stream"), import("split2")]);
  // Latin-1 keeps the bytes as they are, so that each line can be measured and decoded by itself.
  const blocks = Readable.from(wholeLines(withoutUtf16(stream)), { highWaterMark: 1 });
  const lines = pipeline(blocks, split(/\r\n|[\r\n\0]/), () => undefined) as AsyncIterable<string>;
  for await (const bytes of lines) yield bytes.length > MAX_RECORD_BYTES ? undefined : decodeLine(bytes);
}

/** Text whose characters stand for bytes, read as UTF-8 if it is that, and else left as Latin-1. */
export function decodeBytes(bytes: string): string {
  if (!/[\x80-\xff]/.test(bytes)) return bytes;
  const buffer = Buffer.from(bytes, "latin1");
  return isUtf8(buffer) ? buffer.toString() : bytes;
}

/** `cat` leaves each file's byte-order mark and Ctrl-Z at the start of a line. */
function decodeLine(bytes: string): string {
  // eslint-disable-next-line no-control-regex -- Ctrl-Z is what it is there to remove.
  return decodeBytes(bytes.replace(/^\x1a?(?:\xef\xbb\xbf)?/, "")).replace(/\x1a$/, "");
}

/** Passes UTF-16 on as UTF-8, and everything else as it is. */
async function* withoutUtf16(stream: ByteStream): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of stream) {
    let bytes =
      typeof chunk === "string" ? Buffer.from(chunk) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    if (head) {
      bytes = head = Buffer.concat([head, bytes]);
      if (head.length < 4) continue;
      const encoding = utf16Encoding(head);
      if (encoding) decoder = new TextDecoder(encoding);
      head = undefined;
    }
    yield decoder ? Buffer.from(decoder.decode(bytes, { stream: true })) : bytes;
  }
  if (head && !utf16Encoding(head)) yield head;
}

function utf16Encoding([a, b, c, d]: Buffer): string | undefined {
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && d === 0)) return "utf-16le";
  if ((a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0)) return "utf-16be";
  return undefined;
}

/**
 * Regroups chunks so that each ends with a line. Given an unfinished line, split2 would scan it again at every chunk,
 * which takes quadratic time, and it can only drop an overlong one silently or give up on the stream.
 */
async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let unfinished = "";
  let dropping = false;
  let afterCr = false;
  for await (const chunk of chunks) {
    if (chunk.length === 0) continue;
    let start = afterCr && chunk[0] === LF ? 1 : 0;
    afterCr = chunk.at(-1) === CR;
    if (dropping) {
      start = chunk.findIndex(isLineEnd);
      if (start < 0) continue;
      start += chunk[start] === CR && chunk[start + 1] === LF ? 2 : 1;
      dropping = false;
    }
    const end = Math.max(start, chunk.lastIndexOf(LF) + 1, chunk.lastIndexOf(CR) + 1, chunk.lastIndexOf(NUL) + 1);
    if (end > start) {
      yield unfinished + chunk.toString("latin1", start, end);
      unfinished = "";
    }
    unfinished += chunk.toString("latin1", end);
    if (unfinished.length > MAX_RECORD_BYTES) {
      yield `${unfinished}\n`;
      [unfinished, dropping] = ["", true];
    }
  }
  if (unfinished) yield unfinished;
}

function isLineEnd(byte: number): boolean {
  return byte === LF || byte === CR || byte === NUL;
}
