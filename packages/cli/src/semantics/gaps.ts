// What the programs of a run lacked, said once for all files and threads.
import { type Message, recordPath } from "@adapipe/records";
import { foldName } from "@adapipe/syntax";
import type { Input } from "../input/input.ts";
import { allRemarks, watchRemarks } from "../jobs/remarks.ts";
import { shellMessages, startOf } from "../messages.ts";
import type { Output } from "../output/output.ts";

export type Gap =
  | { readonly kind: "missing"; readonly unit: string }
  | { readonly kind: "broken"; readonly file: string }
  | { readonly kind: "ambiguous"; readonly unit: string; readonly file: string; readonly other: string }
  | { readonly kind: "no-runtime" }
  | { readonly kind: "message"; readonly message: Message };

const NAMES_SHOWN = 20;
const noted = new Set<string>();
let isWatched = false;

export function noteGap(gap: Gap): void {
  if (!isWatched) watchRemarks(() => noted);
  isWatched = true;
  noted.add(JSON.stringify(gap));
}

/** For gaps that show only when they are asked for. */
export function watchGaps(source: () => readonly Gap[]): void {
  watchRemarks(() => source().map((gap) => JSON.stringify(gap)));
}

/**
 * Call this on the main thread after the last job. `reported` are the inputs whose own syntax errors have been printed,
 * which need no second word.
 */
export function reportGaps(output: Output, reported: readonly Pick<Input, "file">[] = []): void {
  const gaps = allRemarks().map((remark) => JSON.parse(remark) as Gap);
  for (const gap of gaps) {
    if (gap.kind === "message") output.emit(gap.message);
    if (gap.kind !== "ambiguous") continue;
    const text = `${gap.unit} is taken from here, but ${recordPath(gap.other)} has it too`;
    output.emit(shellMessages.create("ambiguous-unit", text, startOf(recordPath(gap.file))));
  }
  const missing = eachOnce(gaps.flatMap((gap) => (gap.kind === "missing" ? gap.unit : [])));
  if (missing.length > 0) {
    const lacksRuntime =
      gaps.some(({ kind }) => kind === "no-runtime") && missing.some((unit) => PREDEFINED.test(unit));
    const hint = lacksRuntime ? "; no run-time library was found, so install GNAT or name one with --RTS" : "";
    const text = `cannot find ${listed("the unit", missing)}, so what is declared there is unknown${hint}`;
    output.emit(shellMessages.create("missing-unit", text));
  }
  const known = new Set(reported.map(({ file }) => file));
  const broken = gaps.flatMap((gap) => (gap.kind === "broken" && !known.has(gap.file) ? gap.file : []));
  if (broken.length > 0) {
    const text = `syntax errors in ${listed("the needed file", broken)} may hide declarations`;
    output.emit(shellMessages.create("broken-unit", text));
  }
}

const PREDEFINED = /^(?:ada|gnat|interfaces|system|text_io|calendar|unchecked_\w+)(?:\.|$)/i;

/** Sorted, and of a unit's spellings the first, so that it does not matter which thread met which. */
function eachOnce(units: readonly string[]): string[] {
  const spellings = new Map(units.toReversed().map((unit) => [foldName(unit), unit]));
  return [...spellings.keys()].sort().flatMap((key) => spellings.get(key) ?? []);
}

function listed(noun: string, names: readonly string[]): string {
  const more = names.length > NAMES_SHOWN ? ` and ${names.length - NAMES_SHOWN} more` : "";
  return `${noun}${names.length > 1 ? "s" : ""} ${names.slice(0, NAMES_SHOWN).join(", ")}${more}`;
}
