// What a thread has done on its way to some point. The lists are small sets, and stay the same object while they are equal.
import type { Spawn } from "./spawns.ts";

/** A channel is what tasks wait for each other on: a task's entry, a protected object or a suspension object. */
export interface State {
  /** The mutexes that it holds on every path, and those that it may have given back. */
  readonly held: readonly string[];
  readonly released: readonly string[];
  /** The channels that it has waited on, on every path, and those that it may have signalled. */
  readonly awaited: readonly string[];
  readonly signalled: readonly string[];
  /** The tasks that may be running. */
  readonly started: readonly Spawn[];
}

export const NOTHING: State = { held: [], released: [], awaited: [], signalled: [], started: [] };

export function union<Item>(one: readonly Item[], other: readonly Item[]): readonly Item[] {
  if (one === other || other.length === 0) return one;
  if (one.length === 0) return other;
  const all = new Set([...one, ...other]);
  return all.size === one.length ? one : [...all];
}

function keep<Item>(items: readonly Item[], test: (item: Item) => boolean): readonly Item[] {
  return items.every(test) ? items : items.filter(test);
}

function unlessSame(old: State, state: State): State {
  return (Object.keys(old) as (keyof State)[]).every((key) => old[key] === state[key]) ? old : state;
}

/** The one, and then the other. */
export function followedBy(first: State, next: State): State {
  if (first === NOTHING || next === NOTHING) return next === NOTHING ? first : next;
  const kept = keep(first.held, (mutex) => !next.released.includes(mutex));
  return unlessSame(first, {
    held: union(kept, next.held),
    released: union(first.released, next.released),
    awaited: union(first.awaited, next.awaited),
    signalled: union(first.signalled, next.signalled),
    started: union(first.started, next.started),
  });
}

/** The one or the other. It is `one` itself where `other` adds nothing. */
export function either(one: State, other: State): State {
  if (one === other) return one;
  return unlessSame(one, {
    held: keep(one.held, (mutex) => other.held.includes(mutex)),
    released: union(one.released, other.released),
    awaited: keep(one.awaited, (channel) => other.awaited.includes(channel)),
    signalled: union(one.signalled, other.signalled),
    started: union(one.started, other.started),
  });
}

export function withStarted(state: State, spawns: readonly Spawn[]): State {
  return spawns.length === 0 ? state : followedBy(state, { ...NOTHING, started: spawns });
}
