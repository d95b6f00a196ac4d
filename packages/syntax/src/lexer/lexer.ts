import { type Diagnostic, diagnostic } from "../diagnostics.ts";
import { Preprocessor, type PreprocessorOptions } from "../preprocessor/preprocessor.ts";
import { Source } from "../text/source.ts";
import { ambiguousComments } from "./ambiguous-comments.ts";
import { bracketsAt } from "./brackets.ts";
import { Char, charAt, endOfLine, isAsciiLetter, isDigit, lower, startsLine } from "./characters.ts";
import { withCodeUnits } from "./code-units.ts";
import { type Report, scanCharacter, scanInterpolatedString, scanNumber, scanString } from "./literals.ts";
import { addName, findName, foldName, internKey, kindOfName } from "./names.ts";
import { canBeIdentifier, DELIMITERS, isReservedWord, Token, TokenSet } from "./token.ts";
import { Tokens, Trivia } from "./tokens.ts";
import { isWideSeparator, scanWideName } from "./wide-names.ts";

export interface LexOptions extends PreprocessorOptions {
  /** Whether a lone `["03C0"]` at an offset is an Ada 2022 aggregate, and not a name. @internal */
  readonly isAggregate?: (offset: number) => boolean;
}

export interface LexResult {
  readonly tokens: Tokens;
  readonly diagnostics: readonly Diagnostic[];
}

/** Splits a source into tokens and trivia, following its gnatprep directives. It never throws. */
export function lex(source: Source, options: LexOptions = {}): LexResult {
  return withCodeUnits(source.text, (codes) => new Lexer(source, codes, options).run());
}

/** Delimiters by their one or two character codes. */
const SINGLE = new Uint8Array(128);
const DOUBLE = new Uint8Array(128 * 128);
for (const [kind, text] of [...DELIMITERS, [Token.Bar, "!"] as const]) {
  if (text.length === 1) SINGLE[text.charCodeAt(0)] = kind;
  else DOUBLE[text.charCodeAt(0) * 128 + text.charCodeAt(1)] = kind;
}

/** After these, an apostrophe starts an attribute and not a character literal. */
const ENDS_PREFIX = new TokenSet(
  ...[Token.RightParen, Token.RightBracket, Token.All, Token.AtSign, Token.StringLiteral, Token.CharacterLiteral],
);

enum Class {
  Blank = 1,
  InName = 2,
  Letter = 6,
}
const CLASSES = Uint8Array.from({ length: 128 }, (_, code: Char) => {
  if (isAsciiLetter(code)) return Class.Letter;
  if (isDigit(code) || code === Char.Underscore) return Class.InName;
  return code === Char.Space || (code >= Char.Tab && code <= Char.CarriageReturn) ? Class.Blank : 0;
});
const SYMBOL = /\$[a-z]\w*/iy;

class Lexer {
  readonly #text: string;
  readonly #codes: Uint16Array;
  readonly #options: LexOptions;
  readonly #tokens: Tokens;
  readonly #diagnostics: Diagnostic[] = [];
  readonly #preprocessor: Preprocessor;
  #reportedUpTo = -1;

  constructor(source: Source, codes: Uint16Array, options: LexOptions) {
    this.#text = source.text;
    this.#codes = codes;
    this.#options = options;
    this.#tokens = new Tokens(source);
    this.#preprocessor = new Preprocessor(source.text, options, this.#diagnostics);
  }

  run(): LexResult {
    this.#scan();
    this.#preprocessor.finish();
    this.#diagnostics.push(...ambiguousComments(this.#tokens));
    this.#tokens.add(Token.EndOfFile, this.#text.length, this.#text.length, 0);
    return { tokens: this.#tokens, diagnostics: this.#diagnostics };
  }

  // The loops over characters call no helpers: a run on one file ends before the optimiser could inline them.
  #scan(): void {
    const codes = this.#codes;
    const classes = CLASSES;
    const { length } = this.#text;
    let offset = 0;
    while (offset < length) {
      const code: Char = codes[offset] ?? 0;
      const kind: Class | undefined = code < Char.FirstNonAscii ? classes[code] : undefined;
      if (kind === Class.Blank) offset++;
      else offset = kind === Class.Letter ? this.#word(offset) : this.#element(code, offset);
    }
  }

  /** Scans one element and gives the offset past it, as do the methods below. */
  #element(code: Char, start: number): number {
    const text = this.#text;
    if (isDigit(code)) return this.#add(Token.NumericLiteral, start, scanNumber(text, start, this.#report));
    switch (code) {
      case Char.Minus:
        if (charAt(text, start + 1) !== Char.Minus) return this.#delimiter(code, start);
        return this.#addTrivia(Trivia.Comment, start, endOfLine(text, start));
      case Char.Quote:
      case Char.Percent:
        return this.#add(Token.StringLiteral, start, scanString(text, start, this.#report));
      case Char.Apostrophe:
        return this.#apostrophe(start);
      case Char.LeftBracket:
        return this.#bracket(start);
      case Char.Hash:
        return startsLine(text, start) ? this.#directive(start) : this.#invalid(start);
      case Char.Dollar:
        return this.#symbol(start);
      case Char.Underscore:
        return this.#word(start);
      default:
        return code < Char.FirstNonAscii ? this.#delimiter(code, start) : this.#wide(start);
    }
  }

  #word(start: number): number {
    const text = this.#text;
    const codes = this.#codes;
    const classes = CLASSES;
    const { length } = text;
    let hash = 0;
    let end = start;
    let code = 0 as Char;
    let previous = Char.Underscore;
    for (; end < length; end++) {
      code = codes[end] ?? 0;
      if (code >= Char.FirstNonAscii || ((classes[code] ?? 0) & Class.InName) === 0) break;
      if (code === Char.Underscore && previous === code) this.#reportUnderscore(end);
      // This is `hashStep`.
      hash = ((hash << 5) - hash + (code | 32)) & 0x1ffffff;
      previous = code;
    }
    if (code >= Char.FirstNonAscii || code === Char.LeftBracket) {
      const wideEnd = scanWideName(text, start);
      if (wideEnd > end) return this.#wideName(start, wideEnd);
    }
    if (code === Char.Quote && end === start + 1 && lower(previous) === Char.LowerF) {
      return this.#add(Token.InterpolatedString, start, scanInterpolatedString(text, start, this.#report));
    }
    if (previous === Char.Underscore) this.#reportUnderscore(end - 1);
    const name = findName(codes, start, end, hash) || addName(text.slice(start, end).toLowerCase(), hash);
    this.#tokens.add(kindOfName(name), start, end, name);
    return end;
  }

  #reportUnderscore(offset: number): void {
    this.#report(offset, "an underscore in a name must stand between two letters or digits");
  }

  #wideName(start: number, end: number): number {
    this.#tokens.add(Token.Identifier, start, end, internKey(foldName(this.#text.slice(start, end))));
    return end;
  }

  #wide(start: number): number {
    const end = scanWideName(this.#text, start);
    if (end > start) return this.#wideName(start, end);
    return isWideSeparator(this.#text.charAt(start)) ? start + 1 : this.#invalid(start);
  }

  #bracket(start: number): number {
    const first = bracketsAt(this.#text, start);
    const end = first ? scanWideName(this.#text, start) : start;
    const isName = end > start && !(end === first?.end && this.#options.isAggregate?.(start));
    return isName ? this.#wideName(start, end) : this.#add(Token.LeftBracket, start, start + 1);
  }

  #delimiter(code: Char, start: number): number {
    const next = charAt(this.#text, start + 1);
    const double: Token = next < Char.FirstNonAscii ? (DOUBLE[code * 128 + next] ?? 0) : 0;
    if (double !== Token.EndOfFile) return this.#add(double, start, start + 2);
    const single: Token = SINGLE[code] ?? 0;
    return single === Token.EndOfFile ? this.#invalid(start) : this.#add(single, start, start + 1);
  }

  #apostrophe(start: number): number {
    const previous = this.#tokens.lastKind(1);
    const followsPrefix =
      canBeIdentifier(previous) ||
      ENDS_PREFIX.has(previous) ||
      (isReservedWord(previous) && this.#tokens.lastKind(2) === Token.Tick);
    const end = followsPrefix ? start : scanCharacter(this.#text, start);
    return end > start ? this.#add(Token.CharacterLiteral, start, end) : this.#add(Token.Tick, start, start + 1);
  }

  #directive(start: number): number {
    const end = this.#addTrivia(Trivia.Directive, start, endOfLine(this.#text, start));
    const skipped = this.#preprocessor.directive(start, end);
    return skipped ? this.#addTrivia(Trivia.Skipped, skipped.start, skipped.end) : end;
  }

  /** A `$symbol` becomes the tokens of its value, all at its own place; without a value it stands as a name. */
  #symbol(start: number): number {
    SYMBOL.lastIndex = start;
    if (!SYMBOL.test(this.#text)) return this.#invalid(start);
    const end = SYMBOL.lastIndex;
    const value = this.#preprocessor.substitute(start, end);
    if (value === undefined) return this.#wideName(start, end);
    const { tokens, diagnostics } = lex(new Source("", value), { branches: "all" });
    if (diagnostics.length > 0)
      this.#report(start, `the value of ${this.#text.slice(start, end)} is not Ada: ${value}`);
    for (let index = 0; index < tokens.count - 1; index++) {
      this.#tokens.substitutions.set(this.#tokens.count, tokens.text(index));
      const key = tokens.key(index);
      this.#tokens.add(tokens.kind(index), start, end, key === "" ? 0 : internKey(key));
    }
    return tokens.count > 1 ? end : this.#addTrivia(Trivia.Skipped, start, end);
  }

  #invalid(start: number): number {
    const code = this.#text.codePointAt(start) ?? 0;
    const isVisible = code > 32 && code < 127;
    const shown = isVisible
      ? `"${String.fromCharCode(code)}"`
      : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
    this.#report(start, `illegal character ${shown}`);
    return this.#addTrivia(Trivia.Invalid, start, start + (code > 0xffff ? 2 : 1));
  }

  #add(kind: Token, start: number, end: number): number {
    this.#tokens.add(kind, start, end, 0);
    return end;
  }

  #addTrivia(kind: Trivia, start: number, end: number): number {
    this.#tokens.trivia.add(kind, start, end, this.#tokens.count);
    return end;
  }

  /** Only the first fault of a line is reported: the others mostly follow from it. */
  readonly #report: Report = (offset, text) => {
    if (offset <= this.#reportedUpTo) return;
    this.#reportedUpTo = endOfLine(this.#text, offset);
    this.#diagnostics.push(diagnostic("syntax-error", offset, text));
  };
}
