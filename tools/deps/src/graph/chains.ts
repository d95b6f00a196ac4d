// Why one unit depends on another, and which depend on themselves.
import type { Dependency, Unit } from "@adapipe/units";
import { headOf, isInternal, isSemantic, partsOf } from "./parts.ts";
import { cyclicGroups, type Graph, shortestCycle, shortestPath } from "./paths.ts";

export type Found = Dependency & { readonly to: Unit };

export function isFound(dependency: Dependency): dependency is Found {
  return dependency.to !== undefined;
}

/**
 * The shortest chain from any of the units to the goal, which is a unit, or the name of one that was not read. One that
 * the compiler follows is preferred to one through other units' bodies, which only matters to the linker.
 */
export function chainBetween(starts: readonly Unit[], goal: Unit | string): Dependency[] | undefined {
  const isGoal = ({ to, name }: Dependency): boolean =>
    typeof goal === "string" ? name.toLowerCase() === goal.toLowerCase() : to === goal;
  const search = (follows: (dependency: Dependency) => boolean): Dependency[] | undefined => {
    const edgesOf = (unit: Unit | undefined): Dependency[] => unit?.dependencies().filter(follows) ?? [];
    return shortestPath<Unit | undefined, Dependency>({ edgesOf, targetOf: ({ to }) => to }, starts, isGoal);
  };
  return search(isSemantic) ?? search(() => true);
}

export interface Cycle {
  /** Whether no compiler accepts it, because it passes through specs alone. */
  readonly isIllegal: boolean;
  /** All that depend on each other, a part for each library unit. */
  readonly members: readonly Unit[];
  /** One shortest way round. */
  readonly chain: readonly Dependency[];
}

const SEMANTIC: Graph<Unit, Found> = {
  edgesOf: (unit) => unit.dependencies().filter(isSemantic).filter(isFound),
  targetOf: ({ to }) => to,
};

/** A limited with is Ada's way to break a cycle, so it makes none. */
const LIBRARY_UNITS: Graph<Unit, Found> = {
  edgesOf: (head) =>
    partsOf(head)
      .flatMap((part) => SEMANTIC.edgesOf(part))
      .filter((dependency) => !isInternal(dependency) && headOf(dependency.to) !== head),
  targetOf: ({ to }) => headOf(to),
};

/** The cycles that any of these units is part of. */
export function cyclesAmong(units: readonly Unit[]): Cycle[] {
  const heads = new Set(units.map(headOf));
  const illegal = cyclesIn(SEMANTIC, units, true);
  const inIllegal = new Set(illegal.flatMap(({ members }) => members));
  const others = cyclesIn(LIBRARY_UNITS, heads, false).filter(
    ({ members }) => !members.every((unit) => inIllegal.has(unit)),
  );
  return [...illegal, ...others].filter(({ members }) => members.some((unit) => heads.has(unit)));
}

function cyclesIn(graph: Graph<Unit, Found>, roots: Iterable<Unit>, isIllegal: boolean): Cycle[] {
  return cyclicGroups(graph, roots).flatMap((group) => {
    const members = [...group].sort((a, b) => (a.key < b.key ? -1 : 1));
    return members[0] ? { isIllegal, members, chain: shortestCycle(graph, members[0], group) } : [];
  });
}
