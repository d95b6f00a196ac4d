import type { SyntaxTree } from "@adapipe/syntax";
import { onceEach } from "./subtypes/subtype.ts";

const wordsOf = onceEach(({ tokens }: SyntaxTree): ReadonlySet<string> => {
  const words = new Set<string>();
  for (let token = 0; token < tokens.count; token++) words.add(tokens.key(token));
  return words;
});

/** Whether a file has an identifier, given case-folded. It saves the search for a construct that few files use. */
export function mentions(tree: SyntaxTree, key: string): boolean {
  return wordsOf(tree).has(key);
}
