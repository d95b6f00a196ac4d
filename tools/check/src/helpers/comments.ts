import { Trivia } from "@adapipe/syntax";
import type { CheckedFile, Edit, Span } from "../rule.ts";

export interface Comment {
  readonly offset: number;
  /** With its dashes. */
  readonly text: string;
  readonly startsLine: boolean;
}

export function* commentsOf({ tree }: CheckedFile): Generator<Comment> {
  const { trivia } = tree.tokens;
  for (let index = 0; index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Comment) continue;
    yield { offset: trivia.start(index), text: trivia.text(index), startsLine: trivia.startsLine(index) };
  }
}

/** Whether there is a comment between the first and the last token. */
export function hasComment({ tree: { tokens } }: CheckedFile, { first, last }: Span): boolean {
  return tokens.trivia.firstFrom(tokens.start(first)) < tokens.trivia.firstFrom(tokens.start(last));
}

/** The words of the comment that follows a token directly, on its line. */
export function trailingComment({ tree: { tokens } }: CheckedFile, token: number): string | undefined {
  const index = tokens.trivia.firstFrom(tokens.end(token));
  const follows = index < tokens.trivia.count && tokens.trivia.nextToken(index) === token + 1;
  return follows && tokens.trivia.line(index) === tokens.line(token)
    ? tokens.trivia.text(index).slice(2).trim()
    : undefined;
}

/** Puts a comment after a token that is the last thing on its line. */
export function commentFix(file: CheckedFile, token: number, words: string): Edit[] | undefined {
  const { tokens } = file.tree;
  const endsLine = tokens.line(token + 1) > tokens.line(token) && trailingComment(file, token) === undefined;
  return endsLine ? [file.insertAfter(token, `  --  ${words}`)] : undefined;
}
