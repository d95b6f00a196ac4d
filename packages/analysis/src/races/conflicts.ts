// RM 9.10: whether two accesses can happen at once.
import type { Variable } from "@adapipe/flow";
import { isInInstance } from "@adapipe/semantics";
import { type Access, lineOf, type Lock, type SharedObject, type Thread } from "./model.ts";
import { type Overlap, overlapOf } from "./names.ts";
import type { Spawn } from "./spawns.ts";
import { PRESUMED_MUTEX, RELEASE } from "./steps.ts";
import type { Threads } from "./threads.ts";

export interface Conflict {
  readonly other: Access;
  /** Whether the code shows it, and nothing that is not followed is likely to rule it out. */
  readonly isSure: boolean;
  /** The thread of which two run at once, where it takes two. */
  readonly twice: Thread | undefined;
}

export class Conflicts {
  /** For an entry, the one thread that calls it, if there is no other. */
  readonly #callers = new Map<string, Thread | undefined>();

  constructor(private readonly threads: Threads) {}

  between(one: Access, other: Access): Conflict | undefined {
    if (!one.isWritten && !other.isWritten) return undefined;
    const overlap = overlapOfObjects(one.object, other.object);
    if (overlap === "none" || this.#takeTurns(one, other)) return undefined;
    const common = one.state.held.filter((mutex) => other.state.held.includes(mutex));
    if (common.some((mutex) => mutex !== PRESUMED_MUTEX)) return undefined;
    for (const twice of waysToMeet(one, other)) {
      const exclusion = exclusionOf(one, other, twice);
      if (!isCommon(one.object, twice) || exclusion === "sure") continue;
      const isOrdered = common.length > 0 || mayPrecede(one, other) || mayPrecede(other, one);
      const isDoubtful = one.isDoubtful || other.isDoubtful || overlap === "maybe" || exclusion === "maybe";
      return { other, twice, isSure: !isDoubtful && !isOrdered };
    }
    return undefined;
  }

  /** During a rendezvous the caller waits, so the accept statement is as good as a part of the caller. */
  #takeTurns(one: Access, other: Access): boolean {
    if (one.rendezvous === undefined && other.rendezvous === undefined) return false;
    const [first, second] = [one, other].map(({ rendezvous, activation: { thread } }) =>
      rendezvous === undefined ? thread : this.#callerOf(rendezvous),
    );
    return first !== undefined && first === second && lineOf(first).every(({ isMany }) => !isMany);
  }

  #callerOf(entry: string): Thread | undefined {
    if (!this.#callers.has(entry)) {
      const { all, environment } = this.threads;
      const [first = environment, second] = all.filter(({ calls }) => calls.has(entry));
      this.#callers.set(entry, second ? undefined : first);
    }
    return this.#callers.get(entry);
  }
}

/** A task in a generic unit is walked once, and stands for that of every instance. */
function isSameVariable(one: Variable, other: Variable): boolean {
  const isOfGeneric = ({ entity, scope }: Variable): boolean =>
    entity !== undefined && entity.scope === scope && !isInInstance(entity);
  return one === other || (one.entity?.name === other.entity?.name && (isOfGeneric(one) || isOfGeneric(other)));
}

function overlapOfObjects(one: SharedObject, other: SharedObject): Overlap {
  const isSame = one.owner === other.owner && isSameVariable(one.variable, other.variable);
  return isSame ? overlapOf(one.path, other.path) : "none";
}

/** Undefined stands for their running side by side under one parent. Any other is a thread above both that runs twice. */
function waysToMeet(one: Access, other: Access): (Thread | undefined)[] {
  const [mine, theirs] = [lineOf(one.activation.thread), lineOf(other.activation.thread)];
  const common = mine.filter((thread) => theirs.includes(thread));
  const [first, second] = [mine.at(-common.length - 1), theirs.at(-common.length - 1)];
  const sees = (branch: Thread | undefined, access: Access, spawn: Spawn | undefined): boolean =>
    spawn !== undefined && (branch?.beside ?? access.state.started).includes(spawn);
  const isSideBySide = sees(first, one, second?.spawn) || sees(second, other, first?.spawn);
  return [...(isSideBySide ? [undefined] : []), ...common.filter(({ isMany }) => isMany)];
}

/** Where a thread runs twice, each has its own copy of what is declared in it. */
function isCommon({ owner }: SharedObject, twice: Thread | undefined): boolean {
  return !owner || !twice || !lineOf(owner).includes(twice);
}

/** A lock that is local to a thread protects nothing against its twin, and a reader's lock does not protect a write. */
export function locksOf({ activation, isWritten }: Access, twice: Thread | undefined): Lock[] {
  const isPrivate = (object: SharedObject): boolean =>
    !isCommon(object, twice) || (object.owner === activation.thread && !object.owner.hasChildren);
  return activation.locks.filter(({ object, isShared }) => !(isShared && isWritten) && !(object && isPrivate(object)));
}

function exclusionOf(one: Access, other: Access, twice: Thread | undefined): Overlap {
  let found: Overlap = "none";
  for (const mine of one.activation.locks) {
    for (const theirs of other.activation.locks) {
      if (mine.type !== theirs.type || (mine.isShared && theirs.isShared)) continue;
      if (mine.object && !isCommon(mine.object, twice)) continue;
      const overlap = mine.object && theirs.object ? overlapOfObjects(mine.object, theirs.object) : "maybe";
      if (overlap === "sure") return overlap;
      if (overlap === "maybe") found = overlap;
    }
  }
  return found;
}

/** Whether the one is followed by a signal that the other has waited for. In a loop it takes an answer too. */
function mayPrecede(first: Access, second: Access): boolean {
  const isAnswered = (channel: string): boolean =>
    !(first.state.signalled.includes(channel) && second.later.includes(channel)) ||
    first.later.some((other) => !other.startsWith(channel) && second.later.includes(other));
  return second.state.awaited.some(
    (channel) =>
      first.later.includes(channel + RELEASE) ||
      (first.later.includes(channel) && !first.state.awaited.includes(channel) && isAnswered(channel)),
  );
}
