import { isAscii, isUtf8 } from "node:buffer";
import { SourceError } from "../diagnostics.ts";

export type Encoding = "utf-8" | "latin1" | "utf-16le" | "utf-16be";

/** How a text was stored: all that `encode` needs to give back the bytes that `decode` took. */
export interface Storage {
  readonly encoding: Encoding;
  readonly bom: boolean;
  /** A final Ctrl-Z with the padding after it, as DOS editors wrote it. It is no part of the text. */
  readonly trailer: string;
}

export interface DecodedText {
  readonly text: string;
  readonly storage: Storage;
}

export const PLAIN_UTF8: Storage = { encoding: "utf-8", bom: false, trailer: "" };

const UTF8_BOM = [0xef, 0xbb, 0xbf];
const BOMS: Record<Encoding, readonly number[]> = {
  "utf-8": UTF8_BOM,
  // An editor that was wrong about a file's encoding leaves this mark before Latin-1 text.
  latin1: UTF8_BOM,
  "utf-16le": [0xff, 0xfe],
  "utf-16be": [0xfe, 0xff],
};
const UTF32_BOMS = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
];
const CTRL_Z = "\x1a";
const PADDING = `${CTRL_Z}\r\n \0`;

/** Takes UTF-16 by its BOM, UTF-8 where the bytes are valid as such, and all else as Latin-1. */
export function decode(bytes: Uint8Array): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = detectEncoding(buffer);
  const bom = startsWith(buffer, BOMS[encoding]);
  const whole = toText(buffer.subarray(bom ? BOMS[encoding].length : 0), encoding);
  const end = trailerStart(whole);
  return { text: whole.slice(0, end), storage: { encoding, bom, trailer: whole.slice(end) } };
}

/** The inverse of `decode`. Throws rather than write a character that the encoding lacks. */
export function encode(text: string, { encoding, bom, trailer }: Storage): Uint8Array {
  const body = toBytes(text + trailer, encoding);
  return bom ? Buffer.concat([Uint8Array.from(BOMS[encoding]), body]) : body;
}

function detectEncoding(bytes: Buffer): Encoding {
  if (UTF32_BOMS.some((bom) => startsWith(bytes, bom))) {
    throw new SourceError("bad-encoding", "the file is in UTF-32; save it as UTF-8");
  }
  if (startsWith(bytes, BOMS["utf-16le"])) return "utf-16le";
  if (startsWith(bytes, BOMS["utf-16be"])) return "utf-16be";
  if (bytes[0] === 0 || bytes[1] === 0) {
    throw new SourceError("bad-encoding", "the file is binary, or UTF-16 without a byte-order mark; save it as UTF-8");
  }
  return isUtf8(bytes) ? "utf-8" : "latin1";
}

function startsWith(bytes: Buffer, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[index] === byte);
}

function toText(bytes: Buffer, encoding: Encoding): string {
  if (encoding === "latin1") return bytes.toString("latin1");
  // Latin-1 decoding is a plain copy, and gives the same text for ASCII.
  if (encoding === "utf-8") return bytes.toString(isAscii(bytes) ? "latin1" : "utf8");
  if (bytes.length % 2 !== 0) throw new SourceError("bad-encoding", "the file is UTF-16 but ends in half a character");
  return (encoding === "utf-16be" ? Buffer.from(bytes).swap16() : bytes).toString("utf16le");
}

function toBytes(text: string, encoding: Encoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text, "utf8");
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const [foreign] = /[\u{100}-\u{10ffff}]/u.exec(text) ?? [];
  if (foreign !== undefined) throw new SourceError("bad-encoding", `"${foreign}" cannot be written in Latin-1`);
  return Buffer.from(text, "latin1");
}

function trailerStart(text: string): number {
  let start = text.length;
  for (let index = text.length - 1; index >= 0 && PADDING.includes(text.charAt(index)); index--) {
    if (text[index] === CTRL_Z) start = index;
  }
  return start;
}
