// Bytes to lines, however they were saved. Lines come in batches, since a promise for each would cost more than the rest.
import { isAscii, isUtf8 } from "node:buffer";
import { type ByteStream, MAX_RECORD_BYTES } from "@adapipe/records";

/** SARIF and GCC's JSON are often one line, so they get more room than a record. */
export const MAX_DOCUMENT_LENGTH = 256 * 1024 * 1024;

/** The bytes are not text that can be read. */
export class NotText extends Error {}

export interface Decoding {
  /** For text that has no byte-order mark and is not UTF-8. */
  readonly encoding?: string | undefined;
  /** Called once, with the line, if such text turns up and no encoding was named. */
  readonly onGuess?: (line: number) => void;
}

const [LF, CR] = [10, 13];
const LINE_END = /\r\n?|\n/;

const SIGNATURES: readonly (readonly [hex: string, what: string])[] = [
  ["504b0304", "a workbook or a zip archive: save it as CSV, or unpack it"],
  ["d0cf11e0", "an Excel workbook: save it as CSV"],
  ["1f8b", "compressed with gzip: pipe it through zcat"],
  ["7f454c46", "a program, not a log"],
];

/** Whether text that starts so is a SARIF log or GCC's JSON. */
export function isDocument(head: string): boolean {
  return /^\ufeff?\s*(?:\[|\{[^]*"(?:runs|\$schema)"\s*:)/.test(head.slice(0, 4096));
}

/** Colours and hyperlinks for a terminal. */
// eslint-disable-next-line no-control-regex -- Escape sequences are its subject.
const ESCAPES = /\x1b(?:\[[0-9;?]*[A-Za-z]|\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

/** A line without what a terminal or a web page has done to it. JSON is data, and keeps its no-break spaces. */
export function plainText(line: string): string {
  const plain = line.includes("\x1b") ? line.replace(ESCAPES, "") : line;
  return plain.includes("\u00a0") && !/^\s*[{["]/.test(plain) ? plain.replaceAll("\u00a0", " ") : plain;
}

/** A line that is beyond its limit comes as undefined, and its text is dropped. */
export async function* lineBatches(stream: ByteStream, decoding: Decoding): AsyncGenerator<(string | undefined)[]> {
  let { onGuess } = decoding;
  let count = 0;
  for await (const block of wholeLines(asNarrowBytes(stream))) {
    let lines: (string | undefined)[] = [undefined];
    if (block && isAscii(block) && !block.includes(0x1a) && !block.includes(0)) lines = split(block.toString("latin1"));
    else if (block && isUtf8(block)) lines = split(block.toString()).map(withoutMarks);
    else if (block) {
      const { default: iconv } = await import("iconv-lite");
      // Line by line, since a build log mixes the output of many programs.
      lines = split(block.toString("latin1")).map((line, index) => {
        const bytes = Buffer.from(line, "latin1");
        if (isUtf8(bytes)) return withoutMarks(bytes.toString());
        if (decoding.encoding === undefined) onGuess?.(count + index + 1);
        onGuess = undefined;
        return withoutMarks(iconv.decode(bytes, decoding.encoding ?? "windows-1252"));
      });
    }
    count += lines.length;
    yield lines;
  }
}

function split(text: string): string[] {
  const lines = text.includes("\r") ? text.replaceAll("\r\r\n", "\n").split(LINE_END) : text.split("\n");
  if (lines.at(-1) === "") lines.pop();
  return lines;
}

/** `cat` leaves each file's byte-order mark and Ctrl-Z in the middle of a stream, and `>>` in PowerShell leaves UTF-16. */
function withoutMarks(line: string): string {
  // eslint-disable-next-line no-control-regex -- These are what it removes.
  return line.replace(/^[\x1a\ufeff]+|^(?:ÿþ|ï»¿)|\x1a$|\0/g, "");
}

/** Passes UTF-16 and UTF-32 on as UTF-8, and everything else as it is. */
async function* asNarrowBytes(stream: ByteStream): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let decode: ((bytes: Buffer) => string) | undefined;
  for await (const chunk of stream) {
    let bytes =
      typeof chunk === "string" ? Buffer.from(chunk) : Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    if (head) {
      bytes = head = Buffer.concat([head, bytes]);
      if (head.length < 4) continue;
      const encoding = wideEncoding(head);
      if (encoding) decode = await decoderFor(encoding);
      head = undefined;
    }
    yield decode ? Buffer.from(decode(bytes)) : bytes;
  }
  if (head && !/^(?:fffe|feff)/.test(head.toString("hex"))) yield head;
}

/** Node's own decoder holds back half a surrogate pair, which iconv-lite's does not, but it lacks UTF-32. */
async function decoderFor(encoding: string): Promise<(bytes: Buffer) => string> {
  if (encoding.startsWith("utf-16")) {
    const decoder = new TextDecoder(encoding);
    return (bytes) => decoder.decode(bytes, { stream: true });
  }
  const decoder = (await import("iconv-lite")).default.getDecoder(encoding);
  return (bytes) => decoder.write(bytes);
}

function wideEncoding(head: Buffer): "utf-16le" | "utf-16be" | "utf-32le" | "utf-32be" | undefined {
  const hex = head.toString("hex", 0, 4);
  const known = SIGNATURES.find(([signature]) => hex.startsWith(signature));
  if (known) throw new NotText(`it is ${known[1]}`);
  if (/^(?:fffe|(?!00)..00)0000$/.test(hex)) return "utf-32le";
  if (/^0000(?:feff|00(?!00)..)$/.test(hex)) return "utf-32be";
  if (/^(?:fffe|(?!00)..00..00)/.test(hex)) return "utf-16le";
  return /^(?:feff|00(?!00)..00)/.test(hex) ? "utf-16be" : undefined;
}

/** Regroups chunks so that each ends with a line. Undefined stands for a line that passed its limit. */
async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer | undefined> {
  let unfinished: Buffer[] = [];
  let [length, limit, isDropping, afterCr] = [0, MAX_RECORD_BYTES, false, false];
  for await (const whole of chunks) {
    let chunk = afterCr && whole[0] === LF ? whole.subarray(1) : whole;
    if (whole.length > 0) afterCr = whole.at(-1) === CR;
    if (isDropping) {
      const at = chunk.findIndex((byte) => byte === LF || byte === CR);
      if (at < 0) continue;
      chunk = chunk.subarray(at + (chunk[at] === CR && chunk[at + 1] === LF ? 2 : 1));
      isDropping = false;
    }
    const end = Math.max(chunk.lastIndexOf(LF), chunk.lastIndexOf(CR)) + 1;
    if (end > 0) {
      yield Buffer.concat([...unfinished, chunk.subarray(0, end)]);
      [unfinished, length, limit] = [[], 0, MAX_RECORD_BYTES];
    }
    unfinished.push(chunk.subarray(end));
    length += chunk.length - end;
    if (length > limit && isDocument(Buffer.concat(unfinished, 4096).toString())) limit = MAX_DOCUMENT_LENGTH;
    if (length > limit) {
      yield undefined;
      [unfinished, length, limit, isDropping] = [[], 0, MAX_RECORD_BYTES, true];
    }
  }
  if (length > 0) yield Buffer.concat(unfinished);
}
