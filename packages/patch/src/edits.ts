// Which lines differ between two texts. Myers' algorithm alone takes quadratic time on a file that changes throughout,
// which is the usual case for a formatter, so it only gets the stretches between lines that surely correspond.
import { diffArrays } from "diff";

/** Lines `oldStart` up to `oldEnd` are replaced by `newStart` up to `newEnd`. They count from 0, without the ends. */
export interface Edit {
  readonly oldStart: number;
  readonly oldEnd: number;
  readonly newStart: number;
  readonly newEnd: number;
}

/** The index of a line in the old text, and of the same line in the new. */
type Pair = readonly [number, number];

/** A stretch that needs more edits than this counts as replaced. That bounds the time spent on each line. */
const MOST_EDITS = 300;

export function editsBetween(before: readonly string[], after: readonly string[]): Edit[] {
  const edits: Edit[] = [];
  for (const gap of gapsBetween(anchors(before, after), before.length, after.length)) {
    const [was, is] = [before.slice(gap.oldStart, gap.oldEnd), after.slice(gap.newStart, gap.newEnd)];
    for (const { oldStart, oldEnd, newStart, newEnd } of gapsBetween(commonLines(was, is), was.length, is.length)) {
      edits.push({
        oldStart: gap.oldStart + oldStart,
        oldEnd: gap.oldStart + oldEnd,
        newStart: gap.newStart + newStart,
        newEnd: gap.newStart + newEnd,
      });
    }
  }
  return edits;
}

function* gapsBetween(pairs: readonly Pair[], oldLength: number, newLength: number): Generator<Edit> {
  let [oldStart, newStart] = [0, 0];
  for (const [oldEnd, newEnd] of [...pairs, [oldLength, newLength] as const]) {
    if (oldStart < oldEnd || newStart < newEnd) yield { oldStart, oldEnd, newStart, newEnd };
    [oldStart, newStart] = [oldEnd + 1, newEnd + 1];
  }
}

/** The longest run, in the order of both texts, of lines that occur just once in each. */
function anchors(before: readonly string[], after: readonly string[]): Pair[] {
  interface Link {
    readonly pair: Pair;
    readonly previous: Link | undefined;
  }
  const inAfter = uniqueLines(after);
  // For each length, the run of that length which ends soonest.
  const runs: Link[] = [];
  for (const [line, oldIndex] of uniqueLines(before)) {
    const newIndex = inAfter.get(line) ?? -1;
    if (oldIndex < 0 || newIndex < 0) continue;
    let [low, high] = [0, runs.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((runs[middle]?.pair[1] ?? 0) < newIndex) low = middle + 1;
      else high = middle;
    }
    runs[low] = { pair: [oldIndex, newIndex], previous: runs[low - 1] };
  }
  const pairs: Pair[] = [];
  for (let link = runs.at(-1); link; link = link.previous) pairs.push(link.pair);
  return pairs.reverse();
}

/** The index of each line, or -1 for one that is repeated. */
function uniqueLines(lines: readonly string[]): Map<string, number> {
  const indices = new Map<string, number>();
  lines.forEach((line, index) => indices.set(line, indices.has(line) ? -1 : index));
  return indices;
}

function commonLines(before: readonly string[], after: readonly string[]): Pair[] {
  const [was, is] = [indicesAlsoIn(before, after), indicesAlsoIn(after, before)];
  const changes = diffArrays(was, is, {
    comparator: (oldIndex, newIndex) => before[oldIndex] === after[newIndex],
    maxEditLength: MOST_EDITS,
  });
  const pairs: Pair[] = [];
  let [oldAt, newAt] = [0, 0];
  for (const { added, removed, count } of changes ?? []) {
    for (let step = 0; step < count && !added && !removed; step++) {
      pairs.push([was[oldAt + step] ?? 0, is[newAt + step] ?? 0]);
    }
    if (!added) oldAt += count;
    if (!removed) newAt += count;
  }
  return pairs;
}

function indicesAlsoIn(lines: readonly string[], others: readonly string[]): number[] {
  const known = new Set(others);
  return [...lines.keys()].filter((index) => known.has(lines[index] ?? ""));
}
