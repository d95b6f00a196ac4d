// The threads of a program, and what each of them does to shared objects.
import type { Procedure, Site, Variable } from "@adapipe/flow";
import type { Entity } from "@adapipe/semantics";
import type { Path } from "./names.ts";
import type { Spawn } from "./spawns.ts";
import type { State } from "./state.ts";

/** The environment task is the root. It stands as the parent of library tasks and of entry points. */
export interface Thread {
  readonly parent: Thread | undefined;
  readonly spawn: Spawn | undefined;
  /** The activation that makes it, whose variables it sees. */
  readonly origin: Activation | undefined;
  /** Whether its parent may have several of it at once. */
  isMany: boolean;
  /** The other tasks that may be running when it starts. */
  beside: readonly Spawn[];
  hasChildren: boolean;
  /** The entries of tasks that it may call. */
  readonly calls: Set<string>;
}

export interface SharedObject {
  readonly variable: Variable;
  readonly path: Path;
  /** The thread in whose call the variable is declared. Absent for one of a library package. */
  readonly owner: Thread | undefined;
  readonly isSafe: boolean;
}

export interface Lock {
  /** The full name of a protected type or object. */
  readonly type: string;
  /** Absent where it is not known which object of that type it is. */
  readonly object: SharedObject | undefined;
  /** Whether other readers may hold it too. */
  readonly isShared: boolean;
}

/** A thread's run of one body. Those that differ only in `state` and `later` are one. */
export interface Activation {
  readonly thread: Thread;
  readonly procedure: Procedure;
  /** The first call that was found to lead to it. */
  readonly call: { readonly from: Activation; readonly site: Site; readonly callee: Entity } | undefined;
  /** The callees on the way that belong to instances of generic units, innermost first. */
  readonly instances: readonly Entity[];
  readonly actuals: ReadonlyMap<Variable, SharedObject>;
  readonly locks: readonly Lock[];
  /** The entry of the innermost accept statement that it runs in. */
  readonly rendezvous: string | undefined;
  /** Whether it may well not run, or not while other tasks do. */
  readonly isDoubtful: boolean;
  state: State;
  later: readonly string[];
}

export interface Access extends Pick<Activation, "rendezvous" | "isDoubtful" | "state" | "later"> {
  readonly activation: Activation;
  readonly object: SharedObject;
  readonly site: Site;
  readonly isWritten: boolean;
}

/** The thread itself, and then those above it. */
export function lineOf(thread: Thread): Thread[] {
  const line: Thread[] = [];
  for (let one: Thread | undefined = thread; one; one = one.parent) line.push(one);
  return line;
}

/** The calls that lead to an activation, innermost first, and the one that they start from. */
export function chainOf(activation: Activation): Activation[] {
  const chain: Activation[] = [];
  for (let one: Activation | undefined = activation; one; one = one.call?.from) chain.push(one);
  return chain;
}
