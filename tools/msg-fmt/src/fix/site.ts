// What a repair gets to look at. GNAT's message does not say what stood at its place, so each repair checks that itself.
import { editOf } from "@adapipe/fixes";
import type { FixEdit, MessageRecord } from "@adapipe/records";
import { foldName, type Node, type SyntaxTree, Token, type Tokens, Trivia, walk } from "@adapipe/syntax";
import type { Relatives } from "./relatives.ts";

export interface Site {
  readonly tree: SyntaxTree;
  readonly tokens: Tokens;
  readonly text: string;
  readonly message: MessageRecord;
  /** The message's place. */
  readonly offset: number;
  /** The token that starts there, if one does. */
  readonly token: number | undefined;
  /** All of the compiler's messages about this file that are to be fixed, this one included. */
  readonly all: readonly Site[];
  readonly relatives: Relatives;
}

export interface Repair {
  /** Matches the message's text, with each of its further lines after a line feed. */
  readonly wording: RegExp;
  /** Undefined where the source is not as the message says, or the repair would not be safe. */
  readonly edits: (site: Site, ...groups: string[]) => FixEdit[] | undefined;
}

export function replace({ tree }: Site, start: number, end: number, text: string): FixEdit[] {
  return [editOf(tree.source, start, end, text)];
}

export function replaceToken(site: Site, token: number, text: string): FixEdit[] {
  return replace(site, site.tokens.start(token), site.tokens.end(token), text);
}

/** The token that holds the message's place. GNAT may point into a name, or at the dot before it. */
export function tokenAround({ tokens, offset }: Site): number | undefined {
  const token = tokens.firstFrom(offset + 1) - 1;
  if (token < 0 || tokens.end(token) <= offset) return undefined;
  return tokens.kind(token) === Token.Dot ? token + 1 : token;
}

/** The innermost node of a kind that holds a token. */
export function enclosing<Kind extends Node["kind"]>(
  tree: SyntaxTree,
  token: number,
  kind: Kind,
): Extract<Node, { kind: Kind }> | undefined {
  let found: Node | undefined;
  walk(tree.root, (node) => {
    if (token < node.first || token > node.last) return false;
    if (node.kind === kind) found = node;
    return true;
  });
  return found as Extract<Node, { kind: Kind }> | undefined;
}

/** The words in the branches that the preprocessor has left out, of which the compiler knows nothing. */
export function inactiveWords({ tokens: { trivia } }: SyntaxTree): Set<string> {
  const words = new Set<string>();
  for (let index = 0; index < trivia.count; index++) {
    if (trivia.kind(index) !== Trivia.Skipped) continue;
    for (const [word] of trivia.text(index).matchAll(/[\p{L}\p{N}_]+/gu)) words.add(foldName(word));
  }
  return words;
}
