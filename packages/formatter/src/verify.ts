// The check that stands between the layout and a user's file. It reads the output afresh, and trusts nothing else here.
import { decodeBrackets, Token, type Tokens, Trivia } from "@adapipe/syntax";
import { withoutEndBlanks, wordsOf } from "./blanks.ts";
import type { FormatOptions } from "./options.ts";

export type Verdict =
  /** For each token of the input, its number in the output. */
  | { readonly places: Uint32Array }
  /** What differs, and where in the input. */
  | { readonly fault: string; readonly offset: number };

export function compare(input: Tokens, output: Tokens, options: FormatOptions): Verdict {
  const places = new Uint32Array(input.count);
  let place = 0;
  for (let token = 0; token < input.count; token++, place++) {
    if (options.endNames && input.kind(token - 1) === Token.End && input.kind(token) === Token.Semicolon) {
      while (place < output.count && output.kind(place) !== Token.Semicolon) place++;
    }
    if (place >= output.count || !isSameToken(input, token, output, place)) {
      return { fault: `"${input.text(token)}" would become "${output.text(place)}"`, offset: input.start(token) };
    }
    places[token] = place;
  }
  return compareTrivia(input, output, places, options) ?? { places };
}

/** Letter case, the underscores of a number and brackets notation are spelling. */
function isSameToken(input: Tokens, token: number, output: Tokens, place: number): boolean {
  const key = input.key(token);
  if (key !== "") return key === output.key(place);
  const kind = input.kind(token);
  if (kind !== output.kind(place)) return false;
  if (kind > Token.InterpolatedString) return true;
  const was = input.text(token);
  const is = output.text(place);
  if (was === is) return true;
  return kind === Token.NumericLiteral
    ? was.replaceAll("_", "") === is.replaceAll("_", "")
    : decodeBrackets(was) === decodeBrackets(is);
}

/** Each comment must keep its text and stay before the same token. */
function compareTrivia(
  input: Tokens,
  output: Tokens,
  places: Uint32Array,
  options: FormatOptions,
): Verdict | undefined {
  const byWords = options.fillComments || options.commentBeginning;
  const was = remarksOf(input, byWords);
  const is = remarksOf(output, byWords);
  for (let index = 0; index < Math.max(was.length, is.length); index++) {
    const [before, after] = [was[index], is[index]];
    if (before && after && places[before.next] === after.next && isSameText(before.text, after.text)) continue;
    return { fault: "a comment would be changed or moved", offset: before?.offset ?? input.source.text.length };
  }
  return undefined;
}

function isSameText(was: string, is: string): boolean {
  const plain = (text: string): string => decodeBrackets(text).replace(/\r\n?/g, "\n");
  return was === is || plain(was) === plain(is);
}

interface Remark {
  readonly text: string;
  readonly offset: number;
  readonly next: number;
}

function remarksOf({ trivia }: Tokens, byWords: boolean): Remark[] {
  const remarks: Remark[] = [];
  for (let index = 0; index < trivia.count; index++) {
    const [offset, next] = [trivia.start(index), trivia.nextToken(index)];
    const text = withoutEndBlanks(trivia.text(index));
    if (!byWords || trivia.kind(index) !== Trivia.Comment) remarks.push({ text, offset, next });
    else for (const word of wordsOf(text.slice(2))) remarks.push({ text: word, offset, next });
  }
  return remarks;
}
