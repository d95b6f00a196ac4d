// The shape of a procedure's blocks: its loops, and where the two ways of a branch meet again.
import { type Block, type Expression, successorsOf } from "@adapipe/flow";

export interface Layout {
  /** By a loop's first block, its last. */
  readonly loopEnds: ReadonlyMap<number, number>;
  /** By block, the first later one that all its paths come to, unless they fail a check. */
  readonly meetings: readonly number[];
}

export function layoutOf(blocks: readonly Block[]): Layout {
  const loopEnds = new Map<number, number>();
  for (const block of blocks)
    for (const { index } of successorsOf(block)) if (index <= block.index) loopEnds.set(index, block.index);
  // Two loops made of gotos can overlap. The earlier then takes in the later.
  const open: number[] = [];
  for (const head of [...loopEnds.keys()].sort((a, b) => a - b)) {
    const end = loopEnds.get(head) ?? head;
    while (open.length > 0 && (loopEnds.get(open.at(-1) ?? 0) ?? 0) < head) open.pop();
    for (const outer of open) loopEnds.set(outer, Math.max(loopEnds.get(outer) ?? 0, end));
    open.push(head);
  }
  return { loopEnds, meetings: meetingsOf(blocks, loopEnds) };
}

/** A loop is taken to end, so going back to its head counts as going on after it. */
function meetingsOf(blocks: readonly Block[], loopEnds: ReadonlyMap<number, number>): number[] {
  const end = blocks.length;
  const meetings = new Array<number>(end).fill(end);
  const meet = (first: number, second: number): number => {
    let [a, b] = [first, second];
    while (a !== b) {
      if (a < b) a = meetings[a] ?? end;
      else b = meetings[b] ?? end;
    }
    return a;
  };
  for (const block of blocks.toReversed()) {
    const next = successorsOf(block).map(({ index }) =>
      index > block.index ? index : (loopEnds.get(index) ?? index) + 1,
    );
    if (next.length > 0) meetings[block.index] = next.reduce(meet);
  }
  return meetings;
}

/** The constants that some blocks compare with, and their neighbours, in order. */
export function thresholdsIn(blocks: readonly Block[]): bigint[] {
  const found = new Set<bigint>();
  for (const { ending } of blocks) {
    const offset = ending.kind === "branch" ? offsetOf(ending.condition.value) : undefined;
    if (ending.kind !== "branch" || offset === undefined || ending.condition.spans.length > 2) continue;
    for (const { low, high } of ending.condition.spans)
      for (const end of [low, high])
        if (end > -(1n << 128n) && end < 1n << 128n)
          found.add(end - offset).add(end - offset + (end === low ? -1n : 1n));
  }
  return [...found].sort((a, b) => (a < b ? -1 : 1));
}

function offsetOf(value: Expression): bigint | undefined {
  if (value.kind === "read") return 0n;
  return value.kind === "operation" && value.operator === "add" && value.right.kind === "constant"
    ? value.right.value
    : undefined;
}
