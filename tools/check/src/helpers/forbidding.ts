// What Forbidden_Aspects, Forbidden_Attributes and Forbidden_Pragmas share.
import type { Parameters, Values } from "../rule.ts";

const NAME = /^[a-z]\w*(?:'class)?$/i;

export const FORBIDDING = {
  Forbidden: { type: "list", pattern: NAME, description: "The names to flag." },
  Allowed: { type: "list", pattern: NAME, description: "The names never to flag." },
  All: { type: "boolean", description: "Flag every name." },
} as const satisfies Parameters;

/** With `standard`, the word GNAT stands for all other names. */
export function isForbidden(
  key: string,
  { Forbidden, Allowed, All }: Values<typeof FORBIDDING>,
  standard?: ReadonlySet<string>,
): boolean {
  const matches = (word: string): boolean => {
    const name = word.toLowerCase();
    return name === key || (name === "gnat" && standard?.has(key) === false);
  };
  return (All || Forbidden.some(matches)) && !Allowed.some(matches);
}

export function wordSet(words: string): ReadonlySet<string> {
  return new Set(words.trim().split(/\s+/));
}
