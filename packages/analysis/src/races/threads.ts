// Works out the threads of a program, from the environment task down, and walks each.
import { type FlowLibrary, type Procedure, variableOf } from "@adapipe/flow";
import { firstDeclaration, nameInGeneric, type Program } from "@adapipe/semantics";
import { foldName } from "@adapipe/syntax";
import { protectedOwner } from "./kinds.ts";
import { type Access, type Activation, lineOf, type Lock, type Thread } from "./model.ts";
import { Partitions, unitOf } from "./partitions.ts";
import type { Hint } from "./pragmas.ts";
import type { RootKind } from "./roots.ts";
import { Schedules } from "./schedule.ts";
import type { Spawn } from "./spawns.ts";
import { NOTHING, union, withStarted } from "./state.ts";
import { Walk } from "./walk.ts";

export interface Entry {
  readonly kind: RootKind;
  readonly procedure: Procedure;
}

/** One that may run for as long as the program does. */
interface Resident {
  readonly spawn: Spawn;
  readonly unit: string;
  /** Absent for a task, whose body is looked up. */
  readonly body?: Procedure;
}

export class Threads {
  readonly environment: Thread = newThread(undefined, undefined, undefined);
  readonly all: Thread[] = [this.environment];
  readonly accesses: Access[] = [];
  readonly cutShort = new Set<Procedure>();
  readonly #schedules: Schedules;
  readonly #called: ReadonlySet<Procedure>;
  readonly #partitions: Partitions;
  readonly #residents: readonly Resident[];

  constructor(
    private readonly entries: readonly Entry[],
    private readonly library: FlowLibrary,
    program: Program,
    hints: readonly Hint[],
  ) {
    this.#schedules = new Schedules(library, hints);
    this.#called = this.#findCalled();
    const mains = this.#uncalled("main").map(({ entity }) => unitOf(entity));
    this.#partitions = new Partitions(program, mains);
    this.#residents = [...this.#libraryTasks(), ...this.#entryPoints(), ...this.#unmadeTasks()];
    this.#walkEnvironment();
  }

  #of(wanted: RootKind): Procedure[] {
    return this.entries.filter(({ kind }) => kind === wanted).map(({ procedure }) => procedure);
  }

  #uncalled(kind: RootKind): Procedure[] {
    return this.#of(kind).filter((procedure) => !this.#called.has(procedure));
  }

  #libraryTasks(): Resident[] {
    return this.#of("elaboration").flatMap((procedure) => {
      const { spawns, effect } = this.#schedules.of(procedure);
      return union(spawns, effect.started).map((spawn) => ({ spawn, unit: unitOf(procedure.entity) }));
    });
  }

  #entryPoints(): Resident[] {
    return this.entries
      .filter(({ kind }) => kind === "daemon" || kind === "reentrant")
      .map(({ kind, procedure }) => ({ ...resident(procedure, kind === "reentrant"), body: procedure }));
  }

  /** Of a task type that no source at hand makes objects of, its clients may make any number. */
  #unmadeTasks(): Resident[] {
    const spawns = this.entries.flatMap(({ procedure }) => this.#schedules.of(procedure).spawns);
    const made = new Set(spawns.map(({ task }) => task.name));
    return this.#of("task")
      .filter(({ entity }) => !made.has(entity.name) && entity.scope.part.owner?.kind.endsWith("package"))
      .map((procedure) => resident(procedure, procedure.entity.kind === "type"));
  }

  #walkEnvironment(): void {
    const { environment } = this;
    const walk = new Walk(environment, this.#schedules);
    const start = (procedure: Procedure, isRunning: (unit: string, own: string) => boolean): void => {
      const running = this.#residents.filter(({ unit }) => isRunning(unit, unitOf(procedure.entity)));
      // An allocator in the package itself starts its task later.
      const spawns = running.map(({ spawn }) => spawn).filter((one) => one.during ?? !this.#isMadeBy(procedure, one));
      walk.from({ procedure, state: withStarted(NOTHING, spawns) });
    };
    for (const root of [...this.#of("elaboration"), ...this.#uncalled("main")])
      start(root, (unit, own) => this.#partitions.needs(own, unit));
    // What makes tasks, and is not called from here, is taken to be called by a client.
    for (const maker of this.#uncalled("maker")) start(maker, (unit, own) => this.#partitions.mayMeet(own, unit));
    const children = this.#childrenOf(environment, walk);
    for (const { spawn, unit } of this.#residents) {
      const thread = children.get(spawn) ?? newThread(environment, spawn, undefined);
      const others = this.#residents.filter((one) => one.spawn !== spawn && this.#partitions.mayMeet(one.unit, unit));
      thread.beside = union(
        thread.beside,
        others.map((one) => one.spawn),
      );
      children.set(spawn, thread);
    }
    this.#walkAll([...children.values()]);
  }

  #isMadeBy(procedure: Procedure, spawn: Spawn): boolean {
    return this.#schedules.of(procedure).effect.started.includes(spawn);
  }

  /** The bodies that some thread calls. None of them is a main. */
  #findCalled(): Set<Procedure> {
    const called = new Set<Procedure>();
    const follow = (procedure: Procedure): void => {
      for (const { step } of this.#schedules.of(procedure).moments)
        if (step.kind === "call" && step.body !== procedure) called.add(step.body);
    };
    for (const { procedure } of this.entries) follow(procedure);
    for (const procedure of called) follow(procedure);
    return called;
  }

  #walkAll(pending: Thread[]): void {
    for (const thread of pending) {
      const { spawn } = thread;
      const given = this.#residents.find((one) => one.spawn === spawn)?.body;
      const procedure = given ?? (spawn && this.library.bodyOf(spawn.task));
      if (!procedure) continue;
      const walk = new Walk(thread, this.#schedules);
      walk.from({ procedure, state: NOTHING, locks: locksOf(procedure) });
      this.all.push(thread);
      pending.push(...this.#childrenOf(thread, walk).values());
    }
  }

  /** Takes what a finished walk has found. */
  #childrenOf(parent: Thread, walk: Walk): Map<Spawn, Thread> {
    for (const access of walk.accesses()) this.accesses.push(access);
    for (const procedure of walk.cutShort) this.cutShort.add(procedure);
    const children = new Map<Spawn, Thread>();
    for (const { spawn, origin, beside } of walk.spawns()) {
      const again = lineOf(parent).find((one) => one.spawn === spawn);
      const thread = again ?? children.get(spawn) ?? newThread(parent, spawn, origin);
      const isOnce = spawn.during !== undefined && spawn.outlasts;
      thread.isMany ||= again !== undefined || (!isOnce && beside.includes(spawn));
      if (again) continue;
      thread.beside = union(thread.beside, beside);
      children.set(spawn, thread);
    }
    parent.hasChildren = children.size > 0;
    return children;
  }
}

function newThread(parent: Thread | undefined, spawn: Spawn | undefined, origin: Activation | undefined): Thread {
  return { parent, spawn, origin, isMany: spawn?.isMany ?? false, beside: [], hasChildren: false, calls: new Set() };
}

function resident({ entity }: Procedure, isMany: boolean): Resident {
  const spawn = { task: entity, isMany, token: 0, during: undefined, outlasts: true };
  return { spawn, unit: unitOf(entity) };
}

/** An interrupt handler starts with the lock of its protected object. */
function locksOf({ entity }: Procedure): Lock[] {
  const owner = protectedOwner(entity);
  if (!owner) return [];
  const first = firstDeclaration(owner);
  const object = { variable: variableOf(first), path: [], owner: undefined, isSafe: true };
  const type = foldName(nameInGeneric(first));
  return [{ type, object: first.kind === "protected" ? object : undefined, isShared: entity.kind === "function" }];
}
