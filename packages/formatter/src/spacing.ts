// Whether a space stands between two tokens on one line.
import { Token, type Tokens, TokenSet } from "@adapipe/syntax";

const TIGHT_BEFORE = new TokenSet(
  ...[Token.RightParen, Token.RightBracket, Token.Comma, Token.Semicolon, Token.Dot, Token.Tick, Token.RightLabel],
);
const TIGHT_AFTER = new TokenSet(Token.LeftParen, Token.LeftBracket, Token.Dot, Token.Tick, Token.LeftLabel);
const ENDS_NAME = new TokenSet(Token.Identifier, Token.StringLiteral, Token.RightParen, Token.All, Token.AtSign);
const ENDS_OPERAND = new TokenSet(
  ...[Token.Identifier, Token.NumericLiteral, Token.CharacterLiteral, Token.StringLiteral, Token.InterpolatedString],
  ...[Token.RightParen, Token.RightBracket, Token.All, Token.AtSign, Token.Null],
);

export function hasSpaceBefore(tokens: Tokens, index: number, rmSpacing: boolean): boolean {
  const previous = tokens.kind(index - 1);
  const kind = tokens.kind(index);
  if (TIGHT_BEFORE.has(kind) || TIGHT_AFTER.has(previous)) return wouldJoin(tokens, index);
  if (isDependencyPlus(tokens, index)) return false;
  if (previous === Token.Plus || previous === Token.Minus) return !isSign(tokens, index - 1);
  if (rmSpacing && (kind === Token.Colon || kind === Token.LeftParen)) return !ENDS_NAME.has(previous);
  return !isInBinding(tokens, index);
}

function isSign(tokens: Tokens, index: number): boolean {
  return !ENDS_OPERAND.has(tokens.kind(index - 1)) && !isDependencyPlus(tokens, index);
}

/** SPARK's `A =>+ B`. Only its spelling tells it from a sign. */
export function isDependencyPlus(tokens: Tokens, index: number): boolean {
  if (tokens.kind(index) !== Token.Plus || tokens.kind(index - 1) !== Token.Arrow) return false;
  return tokens.start(index) === tokens.end(index - 1) && tokens.start(index + 1) > tokens.end(index);
}

/** GNAT's `<Name>` in a pattern. */
function isInBinding(tokens: Tokens, index: number): boolean {
  const open = tokens.kind(index) === Token.Greater ? index - 2 : index - 1;
  return tokens.kind(open) === Token.Less && tokens.kind(open + 2) === Token.Greater;
}

/** Without its space, `[ "03C0"]` would be a letter in brackets notation. */
function wouldJoin(tokens: Tokens, index: number): boolean {
  if (tokens.kind(index - 1) !== Token.LeftBracket || tokens.start(index) === tokens.end(index - 1)) return false;
  return tokens.kind(index + 1) === Token.RightBracket && /^"(?:[\da-f]{2}){1,4}"$/i.test(tokens.text(index));
}
