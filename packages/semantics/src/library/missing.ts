// The units that were needed and not found, spelled for a message.
import type { SyntaxTree } from "@adapipe/syntax";

export class MissingUnits {
  /** A unit that files spell in several ways is here in each. */
  readonly names = new Set<string>();
  readonly #firstTokens = new WeakMap<SyntaxTree, ReadonlyMap<string, number>>();

  /** Takes a case-folded name, and the file that needs it. A unit that only the language implies has none. */
  add(name: string, client: SyntaxTree | undefined): void {
    const parts = name.split(".").map((key) => (client && this.#written(key, client)) ?? mixedCase(key));
    this.names.add(parts.join("."));
  }

  /** The first mention is nearly always the with clause, or the unit's own name. */
  #written(key: string, tree: SyntaxTree): string | undefined {
    let first = this.#firstTokens.get(tree);
    if (!first) this.#firstTokens.set(tree, (first = firstTokens(tree)));
    const token = first.get(key);
    return token === undefined ? undefined : tree.tokens.text(token);
  }
}

function firstTokens({ tokens }: SyntaxTree): Map<string, number> {
  const first = new Map<string, number>();
  for (let token = tokens.count - 1; token >= 0; token--) first.set(tokens.key(token), token);
  first.delete("");
  return first;
}

function mixedCase(key: string): string {
  return key.replace(/(?<=^|_)./g, (letter) => letter.toUpperCase());
}
