// Turns what the compiler recorded of a file into the uses that its source would give.
import type { Place } from "@adapipe/records";
import { addTo, type Declaration, keyOf, type Use } from "../model.ts";
import type { Misleading } from "./misleading.ts";
import type { SourceView, Spelling } from "./source-view.ts";

/** GNAT's letters for a name in the text. Where it gives one place two, the earlier here counts. */
export const KINDS: ReadonlyMap<string, Use["kind"]> = new Map([
  ["b", "body"],
  ["c", "completion"],
  ["m", "write"],
  ["R", "dispatch"],
  ["s", "call"],
  ["w", "with"],
  ["l", "end"],
  ["r", "read"],
  ["i", "read"],
]);
const RANKS = [...KINDS.values()];

/** GNAT also marks the package in `P.X := 1` as modified. */
const OBJECTS = new Set(["variable", "constant", "parameter", "loop_parameter", "component", "discriminant"]);

/** One reference of an .ali file. A place may have several. */
export interface Mention {
  readonly at: Spelling;
  readonly kind: Use["kind"];
  readonly target: Declaration;
}

/** One use for each place where the compiler saw a name. Its target is always one that the compiler gave. */
export function recordedUses(mentions: readonly Mention[], view: SourceView, misleading: Misleading): Use[] {
  const byPlace = new Map<string, Mention[]>();
  for (const mention of mentions) {
    if (!isImplied(mention, view, misleading)) addTo(byPlace, keyOf(mention.at), mention);
  }
  return [...byPlace.values()].flatMap((rivals) => {
    const ranked = rivals.toSorted((a, b) => RANKS.indexOf(a.kind) - RANKS.indexOf(b.kind));
    // A pragma names all the subprograms of a name, and an implicit call may stand at a name that is spelled like it.
    const best = ranked.find(({ at, target }) => view.useAt(at)?.target?.key === target.key) ?? ranked[0];
    return best ? useOf(best, view.useAt(best.at), misleading) : [];
  });
}

/** What an instance takes for `is <>` is listed at the name of the formal. */
function isImplied({ at, kind }: Mention, view: SourceView, { operators }: Misleading): boolean {
  return view.declares(at) || (kind === "read" && operators.has(keyOf(at)));
}

function useOf(mention: Mention, inSource: Use | undefined, misleading: Misleading): Use {
  const { at, target } = mention;
  const agreed = inSource?.target?.key === target.key ? inSource : undefined;
  // GNAT marks a call as static before it knows that the call takes its tag from the one around it.
  const takesTag = mention.kind === "call" && agreed?.kind === "dispatch";
  const kind = isExact(mention, misleading) && !takesTag ? mention.kind : (agreed?.kind ?? "read");
  if (agreed) return { ...agreed, kind };
  return { ...at, kind, target, within: inSource?.within, seenAs: undefined, dispatchType: undefined };
}

/** GNAT's letter for a read is also what it gives a requeue, a call in a contract, and some writes and completions. */
function isExact({ at, kind, target }: Mention, { writes, calls }: Misleading): boolean {
  if (kind === "write") return OBJECTS.has(target.kind) && !writes.has(keyOf(at));
  if (kind === "call" || kind === "dispatch") return !calls.has(keyOf(at));
  return kind !== "read";
}

/** In source order: all that is recorded, and the others at the places that are left. */
export function completed<Item extends Place>(recorded: readonly Item[], others: readonly Item[]): Item[] {
  const items = new Map([...others, ...recorded].map((item) => [keyOf(item), item]));
  return [...items.values()].sort((a, b) => a.line - b.line || a.column - b.column);
}
