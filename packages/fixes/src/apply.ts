import type { Fix } from "@adapipe/records";
import { parse, type ParseOptions, Source } from "@adapipe/syntax";
import { type Splice, spliceOf } from "./edits.ts";

export type FixOutcome = "applied" | "stale" | "overlapping" | "breaks-syntax" | "unencodable";

export interface FixResult {
  /** With the source's own line ends. `encode` gives the bytes to write. */
  readonly text: string;
  /** One for each fix, in their order. */
  readonly outcomes: readonly FixOutcome[];
}

interface Candidate {
  readonly index: number;
  readonly splices: readonly Splice[];
}

/**
 * Applies the fixes of one file to its text, each whole or not at all. Of two that overlap, the earlier wins, but fixes
 * may share an identical edit. `syntax` says how to parse the file, or is false for one that is not Ada.
 */
export function applyFixes(source: Source, fixes: readonly Fix[], syntax: ParseOptions | false = {}): FixResult {
  const outcomes: FixOutcome[] = [];
  const candidates: Candidate[] = [];
  const claims = new Claims(source.text.length);
  fixes.forEach(({ edits }, index) => {
    const splices = edits.flatMap((edit) => spliceOf(source, edit) ?? []);
    if (splices.length < edits.length) outcomes.push("stale");
    else if (!splices.every(({ text }) => canEncode(source, text))) outcomes.push("unencodable");
    else if (!claims.take(splices)) outcomes.push("overlapping");
    else {
      outcomes.push("applied");
      candidates.push({ index, splices });
    }
  });
  const harmless = new Set(syntax ? withoutNewErrors(source, candidates, syntax) : candidates);
  for (const candidate of candidates) if (!harmless.has(candidate)) outcomes[candidate.index] = "breaks-syntax";
  return { text: spliced(source.text, [...harmless]), outcomes };
}

function canEncode({ storage }: Source, text: string): boolean {
  return storage.encoding !== "latin1" || !/[\u0100-\uffff]/.test(text);
}

const keyOf = ({ start, end, text }: Splice): string => `${start} ${end} ${text}`;

/** Which characters of a text, and which gaps between them, the accepted splices change. */
class Claims {
  /** Slot 2n is the gap before character n, and slot 2n + 1 is that character. */
  readonly #slots: Uint8Array;
  readonly #taken = new Set<string>();

  constructor(length: number) {
    this.#slots = new Uint8Array(2 * length + 1);
  }

  /** Claims all of these, or none. */
  take(splices: readonly Splice[]): boolean {
    const fresh = distinct(splices).filter((splice) => !this.#taken.has(keyOf(splice)));
    const claimed: Uint8Array[] = [];
    for (const { start, end } of fresh) {
      const slots =
        start === end ? this.#slots.subarray(2 * start, 2 * start + 1) : this.#slots.subarray(2 * start + 1, 2 * end);
      if (slots.includes(1)) {
        for (const earlier of claimed) earlier.fill(0);
        return false;
      }
      claimed.push(slots.fill(1));
    }
    for (const splice of fresh) this.#taken.add(keyOf(splice));
    return true;
  }
}

function distinct(splices: readonly Splice[]): Splice[] {
  return [...new Map(splices.map((splice) => [keyOf(splice), splice])).values()];
}

function spliced(text: string, candidates: readonly Candidate[]): string {
  const splices = distinct(candidates.flatMap((candidate) => candidate.splices));
  let [result, at] = ["", 0];
  for (const splice of splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
    result += text.slice(at, splice.start) + splice.text;
    at = splice.end;
  }
  return result + text.slice(at);
}

/** Tries all together, and halves what fails, so that a few bad fixes among many cost only a few parses. */
function withoutNewErrors(
  source: Source,
  candidates: readonly Candidate[],
  options: ParseOptions,
): readonly Candidate[] {
  if (candidates.length === 0) return candidates;
  const errorsBefore = errorsIn(source, options);
  let accepted: readonly Candidate[] = [];
  const attempt = (group: readonly Candidate[]): void => {
    const trial = [...accepted, ...group];
    const errors = errorsIn(new Source(source.file, spliced(source.text, trial)), options);
    if (isAmong(errors, errorsBefore)) accepted = trial;
    else if (group.length > 1) {
      attempt(group.slice(0, group.length >> 1));
      attempt(group.slice(group.length >> 1));
    }
  };
  attempt(candidates);
  return accepted;
}

/** The errors by their wording, less what a fix elsewhere may change: line numbers and the letter case of names. */
function errorsIn(source: Source, options: ParseOptions): string[] {
  const errors = parse(source, options).diagnostics.filter(({ severity }) => severity === "error");
  return errors.map(({ text }) => text.replace(/\d+/g, "").toLowerCase());
}

/** Counting would let a fix that breaks something hide behind one that mends something else. */
function isAmong(errors: readonly string[], known: readonly string[]): boolean {
  const left = [...known];
  return errors.every((error) => left.includes(error) && left.splice(left.indexOf(error), 1).length > 0);
}
