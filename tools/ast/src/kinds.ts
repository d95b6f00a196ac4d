import { didYouMean, UsageError } from "@adapipe/cli";
import { NODE_KINDS } from "@adapipe/syntax";
import { CODE_KINDS, TOKEN_KINDS } from "./tokens.ts";

export function listKinds(tokens: boolean): readonly string[] {
  return tokens ? TOKEN_KINDS : NODE_KINDS;
}

/** The kinds that --kind asks for, or without it all that are printed by default. */
export function chosenKinds(patterns: readonly string[], tokens: boolean, comments: boolean): readonly string[] {
  const known = listKinds(tokens);
  if (patterns.length === 0) return tokens && !comments ? CODE_KINDS : known;
  return patterns.flatMap((pattern) => {
    const kinds = matching(pattern, known);
    if (kinds.length > 0) return kinds;
    if (matching(pattern, listKinds(!tokens)).length > 0) {
      throw new UsageError(`${pattern} is a kind of ${tokens ? "node: leave out" : "token: add"} --tokens`);
    }
    throw new UsageError(`unknown kind "${pattern}"${didYouMean(pattern, known) || "; --list-kinds names them all"}`);
  });
}

/** `SubprogramBody` and `subprogram-body` are `subprogram_body` too. */
function matching(pattern: string, kinds: readonly string[]): string[] {
  if (!/^[\w*-]+$/.test(pattern)) return [];
  const expression = new RegExp(`^${pattern.replace(/[-_]/g, "_?").replace(/\*+/g, ".*")}$`, "i");
  return kinds.filter((kind) => expression.test(kind) || expression.test(kind.replaceAll("_", "")));
}
