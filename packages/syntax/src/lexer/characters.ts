/** The character codes that the lexer tests for. */
export enum Char {
  Tab = 9,
  LineFeed = 10,
  CarriageReturn = 13,
  Space = 32,
  Quote = 34,
  Hash = 35,
  Dollar = 36,
  Percent = 37,
  Apostrophe = 39,
  Plus = 43,
  Minus = 45,
  Dot = 46,
  Colon = 58,
  LeftBracket = 91,
  Backslash = 92,
  Underscore = 95,
  LowerE = 101,
  LowerF = 102,
  LeftBrace = 123,
  RightBrace = 125,
  FirstNonAscii = 128,
}

/** The code at an offset, and 0 past the end. It is typed as `Char` so that comparisons with the names above check. */
export function charAt(text: string, offset: number): Char {
  return offset < text.length ? text.charCodeAt(offset) : (0 as Char);
}

export function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

export function isAsciiLetter(code: number): boolean {
  return (code | 32) >= 97 && (code | 32) <= 122;
}

/** Lower case for an ASCII letter; digits stay as they are. */
export function lower(code: number): Char {
  return code | 32;
}

/** Line feed, vertical tab, form feed or carriage return: each ends a comment (RM 2.2). */
export function endsLine(code: Char): boolean {
  return code >= Char.LineFeed && code <= Char.CarriageReturn;
}

const REST_OF_LINE = /[^\n-\r]*/y;

/** The offset of the first line terminator from `offset` on, or the length of the text. */
export function endOfLine(text: string, offset: number): number {
  REST_OF_LINE.lastIndex = offset;
  return REST_OF_LINE.test(text) ? REST_OF_LINE.lastIndex : text.length;
}

/** Whether only blanks precede `offset` on its line. */
export function startsLine(text: string, offset: number): boolean {
  for (let before = offset - 1; before >= 0; before--) {
    const code = charAt(text, before);
    if (code !== Char.Space && code !== Char.Tab) return endsLine(code);
  }
  return true;
}
