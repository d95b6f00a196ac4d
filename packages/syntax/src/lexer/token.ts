/** The kinds of lexical element (RM 2.2). The order matters to the functions below. */
export enum Token {
  EndOfFile,
  Identifier,
  NumericLiteral,
  CharacterLiteral,
  StringLiteral,
  /** GNAT's `f"…{X}…"`, as one token. */
  InterpolatedString,

  Ampersand,
  Tick,
  LeftParen,
  RightParen,
  LeftBracket,
  RightBracket,
  Star,
  Plus,
  Comma,
  Minus,
  Dot,
  Slash,
  Colon,
  Semicolon,
  Less,
  Equal,
  Greater,
  AtSign,
  Bar,
  Arrow,
  DoubleDot,
  DoubleStar,
  Assign,
  NotEqual,
  GreaterEqual,
  LessEqual,
  LeftLabel,
  RightLabel,
  Box,

  // Reserved in every version of Ada.
  Abort,
  Abs,
  Accept,
  Access,
  All,
  And,
  Array,
  At,
  Begin,
  Body,
  Case,
  Constant,
  Declare,
  Delay,
  Delta,
  Digits,
  Do,
  Else,
  Elsif,
  End,
  Entry,
  Exception,
  Exit,
  For,
  Function,
  Generic,
  Goto,
  If,
  In,
  Is,
  Limited,
  Loop,
  Mod,
  New,
  Not,
  Null,
  Of,
  Or,
  Others,
  Out,
  Package,
  Pragma,
  Private,
  Procedure,
  Raise,
  Range,
  Record,
  Rem,
  Renames,
  Return,
  Reverse,
  Select,
  Separate,
  Subtype,
  Task,
  Terminate,
  Then,
  Type,
  Use,
  When,
  While,
  With,
  Xor,

  // Reserved since Ada 95, 2005, 2012 or 2022. The parser makes them identifiers where they stand for names.
  Abstract,
  Aliased,
  Protected,
  Requeue,
  Tagged,
  Until,
  Interface,
  Overriding,
  Synchronized,
  Some,
  Parallel,
}

export const DELIMITERS: ReadonlyMap<Token, string> = new Map([
  [Token.Ampersand, "&"],
  [Token.Tick, "'"],
  [Token.LeftParen, "("],
  [Token.RightParen, ")"],
  [Token.LeftBracket, "["],
  [Token.RightBracket, "]"],
  [Token.Star, "*"],
  [Token.Plus, "+"],
  [Token.Comma, ","],
  [Token.Minus, "-"],
  [Token.Dot, "."],
  [Token.Slash, "/"],
  [Token.Colon, ":"],
  [Token.Semicolon, ";"],
  [Token.Less, "<"],
  [Token.Equal, "="],
  [Token.Greater, ">"],
  [Token.AtSign, "@"],
  [Token.Bar, "|"],
  [Token.Arrow, "=>"],
  [Token.DoubleDot, ".."],
  [Token.DoubleStar, "**"],
  [Token.Assign, ":="],
  [Token.NotEqual, "/="],
  [Token.GreaterEqual, ">="],
  [Token.LessEqual, "<="],
  [Token.LeftLabel, "<<"],
  [Token.RightLabel, ">>"],
  [Token.Box, "<>"],
]);

export type TokenCategory =
  | "end_of_file"
  | "identifier"
  | "numeric_literal"
  | "character_literal"
  | "string_literal"
  | "delimiter"
  | "reserved_word";

export function isReservedWord(kind: Token): boolean {
  return kind >= Token.Abort;
}

/** Whether a token is a name in some version of Ada. */
export function canBeIdentifier(kind: Token): boolean {
  return kind === Token.Identifier || kind >= Token.Abstract;
}

export function tokenCategory(kind: Token): TokenCategory {
  switch (kind) {
    case Token.EndOfFile:
      return "end_of_file";
    case Token.Identifier:
      return "identifier";
    case Token.NumericLiteral:
      return "numeric_literal";
    case Token.CharacterLiteral:
      return "character_literal";
    case Token.StringLiteral:
    case Token.InterpolatedString:
      return "string_literal";
    default:
      return isReservedWord(kind) ? "reserved_word" : "delimiter";
  }
}

/** The standard spelling of a delimiter or reserved word. */
export function spelling(kind: Token): string {
  return DELIMITERS.get(kind) ?? Token[kind].toLowerCase();
}

export const RESERVED_WORDS: readonly Token[] = Object.values(Token).filter(
  (kind): kind is Token => typeof kind === "number" && isReservedWord(kind),
);

/** A set of token kinds. Looking one up is an array access. */
export class TokenSet {
  readonly #members = new Uint8Array(Token.Parallel + 1);

  constructor(...kinds: Token[]) {
    for (const kind of kinds) this.#members[kind] = 1;
  }

  has(kind: Token): boolean {
    return this.#members[kind] === 1;
  }
}
