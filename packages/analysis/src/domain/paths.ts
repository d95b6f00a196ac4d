// Merging what two states know of how they came about.
import type { Effects } from "@adapipe/flow";
import { type Freed, type Guard, MAX_FREED, type State, type Trail } from "./state.ts";

export function moreEffects(a: Effects, b: Effects): Effects {
  return a === "all" || b === "none" ? a : b;
}

/**
 * Makes `state` cover `other` too. For the head of a loop, `loopStart` is the age from which atoms belong to one round, and
 * the answer is whether the state has had to change.
 */
export function mergePaths(state: State, other: State, at: number, loopStart: number | undefined): boolean {
  const { effects, freed } = state;
  state.effects = moreEffects(effects, other.effects);
  state.freed = mergedFreed(freed, other.freed, loopStart ?? Infinity);
  state.opaqueUntil = Math.max(state.opaqueUntil, other.opaqueUntil);
  state.isBlended = true;
  state.isInexact ||= other.isInexact || state.guards !== other.guards || loopStart !== undefined;
  if (loopStart !== undefined) return state.effects !== effects || state.freed.length !== freed.length;
  mergeGuards(state, other, at);
  state.hasMetNull ||= other.hasMetNull;
  state.choices = state.choices.filter((atom) => other.choices.includes(atom));
  state.reported = state.reported.filter((atom) => other.reported.includes(atom));
  state.trail = commonTail(state.trail, other.trail);
  state.guessedUntil = Math.max(state.guessedUntil, other.guessedUntil);
  state.consulted = state.consulted.filter((atom) => other.consulted.includes(atom));
  // What a doubtful path brings must not pass for evidence. Such paths are merged with each other first.
  state.isDoubtful ||= other.isDoubtful;
  return false;
}

function mergedFreed(left: readonly Freed[], right: readonly Freed[], maxAge: number): readonly Freed[] {
  if (left === right) return left;
  const isIn = (list: readonly Freed[], { pointer }: Freed): boolean =>
    list.some((one) => one.pointer === pointer && one.isCertain);
  const added = right.filter(({ pointer }) => !left.some((one) => one.pointer === pointer));
  // Of the objects that a loop makes and frees, one is enough to say that something has been freed.
  const kept = added.filter(({ pointer }, index) => pointer.age <= maxAge || (index === 0 && left.length === 0));
  return [...left, ...kept]
    .slice(0, MAX_FREED)
    .map((one) => ({ ...one, isCertain: isIn(left, one) && isIn(right, one) }));
}

function commonTail<Link extends Guard | Trail>(left: Link | undefined, right: Link | undefined): Link | undefined {
  const links = new Set<Guard | Trail>();
  for (let link: Guard | Trail | undefined = left; link && links.size < 200; link = link.earlier) links.add(link);
  let link: Guard | Trail | undefined = right;
  for (let count = 0; link && !links.has(link); count++) link = count < 200 ? link.earlier : undefined;
  return link as Link | undefined;
}

/** A guard that is dropped while it still decides whether control gets here leaves the path opaque. */
function mergeGuards(state: State, other: State, at: number): void {
  const shared = commonTail(state.guards, other.guards);
  for (const { guards } of [state, other]) {
    for (let guard = guards; guard && guard !== shared; guard = guard.earlier)
      if (guard.until > at) state.opaqueUntil = Math.max(state.opaqueUntil, guard.until);
  }
  state.guards = shared;
}
