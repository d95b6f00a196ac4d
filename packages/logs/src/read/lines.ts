// Bytes to lines, however they were saved. Lines come in batches, since a promise for each would cost more than the rest.
import { isAscii, isUtf8 } from "node:buffer";
import { type ByteStream, MAX_RECORD_BYTES } from "@adapipe/records";
import { type Decoder, lineBlocks } from "@adapipe/records/blocks";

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
  for await (const block of lineBlocks(stream, { decoderFor, limitFor })) {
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

/** Refuses what is no text at all, and knows UTF-32, whose start would pass for UTF-16. */
async function decoderFor(head: Buffer): Promise<Decoder | undefined> {
  const hex = head.toString("hex", 0, 4);
  const known = SIGNATURES.find(([signature]) => hex.startsWith(signature));
  if (known) throw new NotText(`it is ${known[1]}`);
  const isLittle = /^(?:fffe|(?!00)..00)0000$/.test(hex);
  if (!isLittle && !/^0000(?:feff|00(?!00)..)$/.test(hex)) return undefined;
  const decoder = (await import("iconv-lite")).default.getDecoder(isLittle ? "utf-32le" : "utf-32be");
  return (bytes) => decoder.write(bytes);
}

function limitFor(start: Buffer): number {
  return isDocument(start.toString()) ? MAX_DOCUMENT_LENGTH : MAX_RECORD_BYTES;
}
