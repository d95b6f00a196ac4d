/** GNAT's checksum of a source: a CRC-32 of its tokens, which comments, layout and the case of names leave alone. */
import { isReservedWord, lex, type Source, Token, Trivia } from "@adapipe/syntax";

const TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
  return value;
});

/** What follows a token's characters, so that `A B` differs from `AB`. */
const AFTER_INTEGER = "\x00";
const AFTER_REAL = "\x01";
const AFTER_NAME = "\x05";

const WIDE_CHARACTER = /\["([\da-f]{2,8})"\]|[^\0-\x7f]/giu;

/**
 * Eight hexadecimal digits, as in an .ali file. Like gnatls, this knows no compiler switches: UTF-8 is only decoded
 * after a byte-order mark, and a text for the preprocessor has no checksum. Nor has one with stray characters.
 */
export function sourceChecksum(source: Source): string | undefined {
  const { tokens } = lex(source, { branches: "all" });
  for (let index = 0; index < tokens.trivia.count; index++) {
    if (tokens.trivia.kind(index) !== Trivia.Comment) return undefined;
  }
  const { encoding, bom } = source.storage;
  const reading = encoding === "latin1" ? "latin1" : bom ? "wide" : "utf8";
  let crc = -1;
  for (let token = 0; token < tokens.count - 1; token++) {
    const bytes = bytesOf(tokens.kind(token), tokens.text(token), reading);
    for (let at = 0; at < bytes.length; at++) crc = (TABLE[(crc ^ bytes.charCodeAt(at)) & 0xff] ?? 0) ^ (crc >>> 8);
  }
  return (crc >>> 0).toString(16).padStart(8, "0");
}

/** Characters beyond ASCII count by their codes, or by the bytes that they are stored as. */
type Reading = "wide" | "latin1" | "utf8";

/** What a token adds to the sum, a byte a character. */
function bytesOf(kind: Token, text: string, reading: Reading): string {
  if (kind === Token.Identifier || isReservedWord(kind)) {
    const folded = text.replace(/[A-Z]+/g, (capitals) => capitals.toLowerCase());
    return spelled(folded, reading, codeInName) + AFTER_NAME;
  }
  switch (kind) {
    case Token.NumericLiteral:
      return withoutUnderscores(text.toLowerCase()) + (text.includes(".") ? AFTER_REAL : AFTER_INTEGER);
    case Token.StringLiteral:
    case Token.CharacterLiteral:
      return spelled(text, reading, wideCode);
    case Token.LeftBracket:
    case Token.RightBracket:
      return "";
    default:
      return text;
  }
}

/** Those among the digits of a based literal do count. */
function withoutUnderscores(literal: string): string {
  return literal.replace(/([#:].*[#:])|_/g, "$1");
}

function spelled(text: string, reading: Reading, bytesOfCode: (code: number) => string): string {
  return text.replace(WIDE_CHARACTER, (character, digits: string | undefined) => {
    if (digits !== undefined) return bytesOfCode(parseInt(digits, 16));
    if (reading === "wide") return bytesOfCode(character.codePointAt(0) ?? 0);
    return Buffer.from(character, reading).toString("latin1");
  });
}

function wideCode(code: number): string {
  const bytes = code > 0xffff ? [code >>> 24, code >>> 16, code >>> 8, code] : [code >>> 8, code];
  return String.fromCharCode(...bytes.map((byte) => byte & 0xff));
}

/** The case of a Latin-1 letter counts. Letters beyond are taken in upper case. */
function codeInName(code: number): string {
  if (code <= 0xff) return String.fromCharCode(code);
  const capital = code <= 0xffff ? String.fromCharCode(code).toUpperCase() : "";
  return wideCode(capital.length === 1 ? capital.charCodeAt(0) : code);
}
