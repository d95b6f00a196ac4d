// GNAT's brackets notation writes any character in ASCII: ["03C0"] is π.

const SEQUENCE = /\["((?:[0-9a-f]{2}){1,4})"\]/iy;
const SEQUENCES = new RegExp(SEQUENCE.source, "gi");

export interface BracketsCharacter {
  readonly character: string;
  readonly end: number;
}

/** The character that a sequence at `offset` stands for, if one starts there. */
export function bracketsAt(text: string, offset: number): BracketsCharacter | undefined {
  SEQUENCE.lastIndex = offset;
  const digits = SEQUENCE.exec(text)?.[1];
  return digits === undefined ? undefined : { character: characterOf(digits), end: SEQUENCE.lastIndex };
}

/** Replaces each sequence by its character. */
export function decodeBrackets(text: string): string {
  return text.includes('["') ? text.replace(SEQUENCES, (_, digits: string) => characterOf(digits)) : text;
}

function characterOf(digits: string): string {
  // Wide_Wide_Character goes beyond Unicode.
  const code = parseInt(digits, 16);
  return String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
}

/** Writes each character beyond ASCII in brackets notation. */
export function encodeBrackets(text: string): string {
  return text.replace(/[\u{80}-\u{10ffff}]/gu, (character) => {
    const digits = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `["${digits.padStart(digits.length + (digits.length % 2), "0")}"]`;
  });
}
