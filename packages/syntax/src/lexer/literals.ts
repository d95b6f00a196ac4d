// Each scanner takes the offset of a literal's first character and gives the offset past its last (RM 2.4 to 2.6).
import { bracketsAt } from "./brackets.ts";
import { Char, charAt, endsLine, isAsciiLetter, isDigit, lower } from "./characters.ts";

export type Report = (offset: number, text: string) => void;

/** Ada 83 let colons stand for the two `#` of a based literal (RM J.2). */
const COLON_BASED = /:[0-9a-f_]+(?:\.[0-9a-f_]+)?:/iy;

export function scanNumber(text: string, start: number, report: Report): number {
  let end = scanDigits(text, start, 10, report);
  const mark = charAt(text, end);
  if (mark === Char.Hash || (mark === Char.Colon && matchesAt(COLON_BASED, text, end))) {
    end = scanBased(text, start, end, report);
  } else if (mark === Char.Dot && isDigit(charAt(text, end + 1))) {
    end = scanDigits(text, end + 1, 10, report);
  }
  end = scanExponent(text, end, report);
  if (isAsciiLetter(charAt(text, end))) report(end, "a number must be separated from the word after it");
  return end;
}

function scanBased(text: string, start: number, open: number, report: Report): number {
  const written = Number(text.slice(start, open).replaceAll("_", ""));
  const base = written >= 2 && written <= 16 ? written : 16;
  if (base !== written) report(start, "the base of a number must be in 2 .. 16");
  let end = scanDigits(text, open + 1, base, report, true);
  if (charAt(text, end) === Char.Dot) end = scanDigits(text, end + 1, base, report, true);
  if (charAt(text, end) === charAt(text, open)) return end + 1;
  report(end, `missing "${text.charAt(open)}" at the end of a based number`);
  return end;
}

function scanExponent(text: string, start: number, report: Report): number {
  if (lower(charAt(text, start)) !== Char.LowerE) return start;
  const sign = charAt(text, start + 1);
  const digits = sign === Char.Plus || sign === Char.Minus ? start + 2 : start + 1;
  return isDigit(charAt(text, digits)) ? scanDigits(text, digits, 10, report) : start;
}

function scanDigits(text: string, start: number, base: number, report: Report, takeLetters = false): number {
  let expectsDigit = true;
  for (let end = start; ; end++) {
    const code = charAt(text, end);
    const isDigitHere = isDigit(code) || (takeLetters && isAsciiLetter(code));
    if (isDigitHere) {
      if (base !== 10 || takeLetters) checkDigit(text, end, base, report);
    } else {
      if (expectsDigit) report(end, "a digit is expected here");
      if (code !== Char.Underscore) return end;
    }
    expectsDigit = !isDigitHere;
  }
}

function checkDigit(text: string, offset: number, base: number, report: Report): void {
  const digit = text.charAt(offset);
  if (parseInt(digit, 36) >= base) report(offset, `"${digit}" is not a digit in base ${base}`);
}

/** Scans `"…"`, or Ada 83's `%…%` (RM J.2). */
export function scanString(text: string, start: number, report: Report): number {
  const quote = charAt(text, start);
  let end = start + 1;
  while (end < text.length && !endsLine(charAt(text, end))) {
    const code = charAt(text, end);
    if (code === quote && charAt(text, end + 1) !== quote) return end + 1;
    if (code < Char.Space) report(end, "a string cannot hold a tab or another control character");
    if (code === quote) end += 2;
    else end = (code === Char.LeftBracket ? bracketsAt(text, end)?.end : undefined) ?? end + 1;
  }
  report(start, "missing closing quote");
  return end;
}

/** Scans GNAT's `f"…{X}…"`, in which a backslash escapes and the braces may hold strings of their own. */
export function scanInterpolatedString(text: string, start: number, report: Report): number {
  let braces = 0;
  let end = start + 2;
  while (end < text.length && !endsLine(charAt(text, end))) {
    const code = charAt(text, end);
    if (code === Char.Quote && braces === 0) return end + 1;
    if (code === Char.LeftBrace) braces++;
    if (code === Char.RightBrace && braces > 0) braces--;
    if (code === Char.Quote) end = scanString(text, end, report);
    else end += code === Char.Backslash && !endsLine(charAt(text, end + 1)) ? 2 : 1;
  }
  report(start, "missing closing quote");
  return Math.min(end, text.length);
}

/** Gives `start` where no character literal begins there. */
export function scanCharacter(text: string, start: number): number {
  const code = text.codePointAt(start + 1) ?? 0;
  const plainEnd = start + (code > 0xffff ? 3 : 2);
  const end = charAt(text, plainEnd) === Char.Apostrophe ? plainEnd : (bracketsAt(text, start + 1)?.end ?? plainEnd);
  return code >= 32 && charAt(text, end) === Char.Apostrophe ? end + 1 : start;
}

function matchesAt(pattern: RegExp, text: string, offset: number): boolean {
  pattern.lastIndex = offset;
  return pattern.test(text);
}
