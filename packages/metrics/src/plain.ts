// Most nodes are parts of names and expressions, which count for nothing. Tokens show that far faster than a walk.
import { type Node, Token, type Tokens, TokenSet } from "@adapipe/syntax";

/** An expression or a subtype that holds a decision or a declaration holds one of these. */
const TELLING = new TokenSet(
  ...[Token.Then, Token.Else, Token.Case, Token.For, Token.Declare, Token.Procedure, Token.Function],
);

/** For a node made of expressions and subtypes: whether it holds neither a decision nor a declaration. */
export function isPlain(tokens: Tokens, { first, last }: Node): boolean {
  for (let index = first; index <= last; index++) if (TELLING.has(tokens.kind(index))) return false;
  return true;
}
