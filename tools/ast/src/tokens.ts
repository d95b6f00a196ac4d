import type { TokenRecord } from "@adapipe/records";
import { tokenCategory, type Tokens, Trivia } from "@adapipe/syntax";
import { spanOf, withLineFeeds } from "./spans.ts";

export const CODE_KINDS = [
  "identifier",
  "reserved_word",
  "delimiter",
  "numeric_literal",
  "character_literal",
  "string_literal",
] as const;

const TRIVIA_KINDS = {
  [Trivia.Comment]: "comment",
  [Trivia.Directive]: "directive",
  [Trivia.Skipped]: "skipped",
  [Trivia.Invalid]: "invalid",
} as const satisfies Record<Trivia, string>;

export type TokenKind = (typeof CODE_KINDS)[number] | (typeof TRIVIA_KINDS)[Trivia];

export const TOKEN_KINDS: readonly TokenKind[] = [...CODE_KINDS, ...Object.values(TRIVIA_KINDS)];

/** A file's tokens and what stands between them, in source order. */
export function* tokenRecords(tokens: Tokens, kinds: Iterable<string> = TOKEN_KINDS): Generator<TokenRecord> {
  const { source, trivia } = tokens;
  const wanted = new Set(kinds);
  const record = (kind: string, list: Tokens | Tokens["trivia"], index: number): TokenRecord => {
    const span = spanOf(source, list.start(index), list.end(index));
    return { type: "token", kind, ...span, text: withLineFeeds(list.text(index)) };
  };
  for (let index = 0, between = 0; index < tokens.count; index++) {
    for (; between < trivia.count && trivia.nextToken(between) <= index; between++) {
      const kind = TRIVIA_KINDS[trivia.kind(between)];
      if (wanted.has(kind)) yield record(kind, trivia, between);
    }
    const kind = tokenCategory(tokens.kind(index));
    if (wanted.has(kind)) yield record(kind, tokens, index);
  }
}
