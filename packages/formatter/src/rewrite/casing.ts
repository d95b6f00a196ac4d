// The letter case of words.
import { foldName } from "@adapipe/syntax";
import type { Casing } from "../options.ts";

/** The digits of brackets notation and the name of a gnatprep symbol are not ours to change. */
const FIXED = /[[$]/;

export function recase(word: string, casing: Casing): string {
  if (casing === "keep" || FIXED.test(word)) return word;
  if (casing === "mixed") return word.replace(/[^_]+/g, capitalized);
  return word.replace(/\p{L}/gu, (letter) => recaseLetter(letter, casing === "upper"));
}

/** Takes over the case of each letter and not the letters, since the model may come from a file in another encoding. */
export function recaseLike(word: string, model: string): string {
  if (word === model || FIXED.test(word) || foldName(word) !== foldName(model)) return word;
  const models = Array.from(model);
  return Array.from(word, (letter, index) => {
    const like = models[index] ?? letter;
    return like === letter ? letter : recaseLetter(letter, like !== like.toLowerCase());
  }).join("");
}

function capitalized(part: string): string {
  return part.replace(/\p{L}/gu, (letter, offset: number) => recaseLetter(letter, offset === 0));
}

/** A letter stays as it is where its other case would be another name, or would not fit a Latin-1 file. */
function recaseLetter(letter: string, upper: boolean): string {
  const changed = upper ? letter.toUpperCase() : letter.toLowerCase();
  const isSafe =
    changed < "\x80" === letter < "\x80" &&
    changed <= "\xff" === letter <= "\xff" &&
    foldName(changed) === foldName(letter);
  return isSafe ? changed : letter;
}

/** Fixed spellings of whole names, and of the parts between underscores (written `*Part*`). */
export class Dictionary {
  readonly #names = new Map<string, string>();
  readonly #parts = new Map<string, string>();

  constructor(entries: readonly string[]) {
    for (const entry of entries) {
      const part = /^\*(.+)\*$/.exec(entry)?.[1];
      if (part === undefined) this.#names.set(foldName(entry), entry);
      else this.#parts.set(foldName(part), part);
    }
  }

  name(key: string): string | undefined {
    return this.#names.get(key);
  }

  withParts(name: string): string {
    return this.#parts.size === 0 ? name : name.replace(/[^_]+/g, (part) => this.#parts.get(foldName(part)) ?? part);
  }
}
