// Paths are kept apart as long as there are few. This chooses which to merge when there are too many.
import type { Sort } from "@adapipe/flow";
import { Join } from "../domain/join.ts";
import type { State } from "../domain/state.ts";
import type { Value } from "../domain/values.ts";

type Sorts = readonly (Sort | undefined)[];

/** The newest distinction is the likeliest to matter next, so paths that came the same way are merged first. */
export function fewer(states: readonly State[], limit: number, sorts: () => Sorts, at: number): State[] {
  if (states.length <= limit) return [...states];
  const live = sorts();
  const merge = (a: State, b: State): State => new Join(a, b, live, at).state;
  const doubtful = states.filter(({ isDoubtful }) => isDoubtful);
  const rest = doubtful.length > 0 && limit > 1 ? [doubtful.reduce(merge)] : [];
  const groups = new Map<number, State[]>();
  for (const state of rest.length > 0 ? states.filter(({ isDoubtful }) => !isDoubtful) : states)
    if (!groups.get(state.origin)?.push(state)) groups.set(state.origin, [state]);
  const room = limit - rest.length;
  const share = Math.max(1, Math.floor(room / Math.max(groups.size, 1)));
  let excess = states.length - (rest.length > 0 ? doubtful.length : 0) - room;
  for (const group of [...groups.values()].sort((a, b) => b.length - a.length))
    for (; group.length > share && excess > 0; excess--) mergeClosest(group, live, merge);
  const kept = [...groups.values()].flat();
  return [...(kept.length > room ? [...kept.slice(0, room - 1), kept.slice(room - 1).reduce(merge)] : kept), ...rest];
}

/** Only the last few are compared, which keeps a long list linear. */
function mergeClosest(group: State[], sorts: Sorts, merge: (a: State, b: State) => State): void {
  let best = { first: 0, second: 1, distance: Infinity };
  for (let second = Math.max(1, group.length - 4); second < group.length; second++) {
    for (let first = Math.max(0, second - 4); first < second; first++) {
      const [a, b] = [group[first], group[second]];
      const distance = a && b ? distanceOf(a, b, sorts) : Infinity;
      if (distance < best.distance) best = { first, second, distance };
    }
  }
  const [[b], a] = [group.splice(best.second, 1), group[best.first]];
  if (a && b) group[best.first] = merge(a, b);
}

const isForgotten = (value: Value | undefined): boolean => value?.atom?.source.kind === "changed";

function distanceOf(a: State, b: State, sorts: Sorts): number {
  let distance = 0;
  for (let slot = 0; slot < sorts.length; slot++) {
    const [x, y] = [a.values[slot], b.values[slot]];
    if (x !== y && sorts[slot]) distance += isForgotten(x) || isForgotten(y) ? 1 : 4;
  }
  return distance;
}
