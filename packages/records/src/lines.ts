// Turns bytes into lines, however the text was saved.
import { isUtf8 } from "node:buffer";
import { type ByteStream, lineBlocks, MAX_RECORD_BYTES } from "./blocks.ts";

/** Stands for a line that was dropped. No byte reads as this character. */
const OVERLONG = "\uffff";

/**
 * The lines of a stream in UTF-8, Latin-1 or UTF-16, ended by LF, CRLF, CR or NUL. A line of more than
 * MAX_RECORD_BYTES is given as undefined as soon as it passes the limit, and the rest of it is dropped.
 */
export async function* readLines(stream: ByteStream): AsyncGenerator<string | undefined> {
  const [{ Readable, pipeline }, { default: split }] = await Promise.all([import("node:stream"), import("split2")]);
  const blocks = Readable.from(latin1Blocks(stream), { highWaterMark: 1 });
  const lines = pipeline(blocks, split(/\r\n|[\r\n\0]/), () => undefined) as AsyncIterable<string>;
  for await (const bytes of lines)
    yield bytes === OVERLONG || bytes.length > MAX_RECORD_BYTES ? undefined : decodeLine(bytes);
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

/**
 * Latin-1 keeps the bytes as they are, so that each line can be measured and decoded by itself. Given an unfinished line,
 * split2 would scan it again at every chunk, and it can only drop an overlong one silently or give up on the stream.
 */
async function* latin1Blocks(stream: ByteStream): AsyncGenerator<string> {
  for await (const block of lineBlocks(stream, { endsAtNul: true })) yield block?.toString("latin1") ?? `${OVERLONG}\n`;
}
