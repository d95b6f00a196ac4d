// Splits a command line into switches and operands, in the ways that users of GNAT's tools write them.
import { UsageError } from "../errors.ts";
import { closest, didYouMean } from "./suggest.ts";

export interface Syntax {
  readonly spellings: readonly string[];
  /** A required value is attached (`-Papp`, `--name=x`) or the next word. An optional one can only be attached. */
  readonly takes: "nothing" | "value" | "optional value";
  /** Lets the next word be an optional value too, if this says that it is one. */
  readonly isValue?: (word: string) => boolean;
}

export type Scanned<S> =
  | { readonly kind: "switch"; readonly switch: S; readonly spelling: string; readonly value: string | undefined }
  | { readonly kind: "compiler switch" | "operand"; readonly value: string };

/** The compiler switches that change how a source is read. Others are only accepted after -cargs. */
const COMPILER_SWITCH = /^-gnat(?:eD.+|e[pcT]=?.+|\d\d|\d{4}|X0?|W.|i.)$/s;

export function scan<S extends Syntax>(words: readonly string[], table: readonly S[]): Scanned<S>[] {
  const bySpelling = new Map(table.flatMap((entry) => entry.spellings.map((spelling) => [spelling, entry] as const)));
  const found: Scanned<S>[] = [];
  let section: "operand" | "compiler switch" | undefined;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] ?? "";
    if (word === "") throw new UsageError("an argument is empty");
    if (section) found.push({ kind: section, value: word });
    else if (word === "--") section = "operand";
    else if (word === "-cargs" || word === "--cargs") section = "compiler switch";
    else if (word === "-" || !word.startsWith("-")) found.push({ kind: "operand", value: word });
    else if (COMPILER_SWITCH.test(word)) found.push({ kind: "compiler switch", value: word });
    else {
      const [spelling, entry, attached] = match(word, bySpelling);
      const takesNext = entry.takes === "value" || entry.isValue?.(words[index + 1] ?? "--");
      const value = attached ?? (takesNext ? words[++index] : undefined);
      const isForgotten = attached === undefined && value !== undefined && isSwitch(value, bySpelling);
      if (entry.takes === "value" && (value === undefined || isForgotten)) {
        throw new UsageError(`${spelling} needs a value`);
      }
      found.push({ kind: "switch", switch: entry, spelling, value });
    }
  }
  return found;
}

function isSwitch(word: string, known: ReadonlyMap<string, unknown>): boolean {
  return known.has(word.replace(/=.*/s, ""));
}

function match<S extends Syntax>(word: string, known: ReadonlyMap<string, S>): [string, S, string | undefined] {
  const name = word.replace(/=.*/s, "");
  const entry = known.get(name);
  if (entry) {
    if (name === word) return [name, entry, undefined];
    if (entry.takes === "nothing") throw new UsageError(`${name} takes no value`);
    return [name, entry, word.slice(name.length + 1)];
  }
  // A mistyped "-output-dirr" must not pass for "-o" with the value "utput-dirr".
  const isMistypedLong =
    name.length > 5 && /^-[a-z]{2}[a-z_-]+$/.test(name) && (closest(name, known.keys())?.length ?? 0) > 5;
  for (let length = word.length - 1; length > 1 && !isMistypedLong && !word.startsWith("--"); length--) {
    const prefixed = known.get(word.slice(0, length));
    if (prefixed && prefixed.takes !== "nothing") return [word.slice(0, length), prefixed, word.slice(length)];
  }
  throw new UsageError(`unknown option ${name}${didYouMean(name, known.keys())}`);
}
