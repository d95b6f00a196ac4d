// Regroups a stream of bytes into blocks of whole lines. The readers of records and of logs both start here.

export const MAX_RECORD_BYTES = 16 * 1024 * 1024;

export type ByteStream = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

export type Decoder = (bytes: Buffer) => string;

export interface BlockRules {
  /** Whether NUL ends a line, as LF, CRLF and CR do. */
  readonly endsAtNul?: boolean;
  /** Sees the stream's first four bytes or more. It may refuse them by throwing, or know their encoding. */
  readonly decoderFor?: (head: Buffer) => Promise<Decoder | undefined>;
  /** The limit for a line that starts so and has passed MAX_RECORD_BYTES. */
  readonly limitFor?: (start: Buffer) => number;
}

const [NUL, LF, CR] = [0, 10, 13];
const START_BYTES = 4096;

/**
 * Each block ends with a line. UTF-16 comes as UTF-8, and all else as it is. A line that passes its limit before it
 * ends comes as undefined at once, and the rest of it is dropped.
 */
export async function* lineBlocks(stream: ByteStream, rules: BlockRules): AsyncGenerator<Buffer | undefined> {
  const ends = rules.endsAtNul ? [LF, CR, NUL] : [LF, CR];
  let unfinished: Buffer[] = [];
  let [length, limit, isDropping, afterCr] = [0, MAX_RECORD_BYTES, false, false];
  for await (const whole of narrowBytes(stream, rules)) {
    let chunk = afterCr && whole[0] === LF ? whole.subarray(1) : whole;
    if (whole.length > 0) afterCr = whole.at(-1) === CR;
    if (isDropping) {
      const at = chunk.findIndex((byte) => ends.includes(byte));
      if (at < 0) continue;
      chunk = chunk.subarray(at + (chunk[at] === CR && chunk[at + 1] === LF ? 2 : 1));
      isDropping = false;
    }
    const end = Math.max(...ends.map((byte) => chunk.lastIndexOf(byte))) + 1;
    if (end > 0) {
      yield Buffer.concat([...unfinished, chunk.subarray(0, end)]);
      [unfinished, length, limit] = [[], 0, MAX_RECORD_BYTES];
    }
    // A copy, since the stream may fill its buffer again.
    unfinished.push(Buffer.from(chunk.subarray(end)));
    length += chunk.length - end;
    if (length > limit) limit = rules.limitFor?.(Buffer.concat(unfinished, START_BYTES)) ?? limit;
    if (length > limit) {
      yield undefined;
      [unfinished, length, limit, isDropping] = [[], 0, MAX_RECORD_BYTES, true];
    }
  }
  if (length > 0) yield Buffer.concat(unfinished);
}

async function* narrowBytes(stream: ByteStream, { decoderFor }: BlockRules): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decode: Decoder | undefined;
  for await (const chunk of stream) {
    let bytes =
      typeof chunk === "string" ? Buffer.from(chunk) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    if (head) {
      bytes = head = Buffer.concat([head, bytes]);
      if (head.length < 4) continue;
      decode = (await decoderFor?.(head)) ?? utf16Decoder(head);
      head = undefined;
    }
    yield decode ? Buffer.from(decode(bytes)) : bytes;
  }
  if (head && !utf16Decoder(head)) yield head;
}

function utf16Decoder([a, b, c, d]: Buffer): Decoder | undefined {
  const isLittle = (a === 0xff && b === 0xfe) || (a !== 0 && b === 0 && d === 0);
  const isBig = (a === 0xfe && b === 0xff) || (a === 0 && b !== 0 && c === 0);
  if (!isLittle && !isBig) return undefined;
  const decoder = new TextDecoder(isLittle ? "utf-16le" : "utf-16be");
  return (bytes) => decoder.decode(bytes, { stream: true });
}
