// Works out the threads of a program, from the environment task down, and walks each.
import type { Procedure } from "@adapipe/flow";
import type { Entity, Program } from "@adapipe/semantics";
import type { SyntaxTree } from "@adapipe/syntax";
import { instancesOf } from "./instances.ts";
import { type Access, type Activation, lineOf, type Thread } from "./model.ts";
import { Partitions, unitOf } from "./partitions.ts";
import type { RootKind } from "./roots.ts";
import { bodiesOf, Schedules } from "./schedule.ts";
import type { Spawn } from "./spawns.ts";
import { NOTHING, union, withStarted } from "./state.ts";
import type { Sources } from "./targets.ts";
import { Walk } from "./walk.ts";

export interface Entry {
  readonly kind: RootKind;
  readonly procedure: Procedure;
}

export interface Whole extends Sources {
  readonly entries: readonly Entry[];
  readonly program: Program;
  /** Of all the files at hand. It is asked only where a generic package declares a task. */
  readonly trees: () => readonly SyntaxTree[];
}

/** One that may run for as long as the program does. */
interface Resident {
  readonly spawn: Spawn;
  readonly unit: string;
  /** Whether code that is not at hand starts it. That is presumed to be after the library is elaborated. */
  readonly isForeign?: boolean;
  /** Absent for a task, whose body is looked up. */
  readonly body?: Procedure;
  /** For the task of an instance, the subprogram that declares the instance. */
  readonly host?: Entity | undefined;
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

  readonly #entries: readonly Entry[];

  constructor(private readonly whole: Whole) {
    const { program, entries } = whole;
    this.#schedules = new Schedules(whole);
    const ofInstances = entries.map((entry) => this.#instanceTasks(entry));
    // The instances of a generic package stand for it.
    this.#entries = entries.filter((_, index) => ofInstances[index]?.length === 0);
    this.#called = this.#findCalled();
    const mains = this.#uncalled("main").map(({ entity }) => unitOf(entity));
    this.#partitions = new Partitions(program, mains);
    const made = [...ofInstances.flat(), ...this.#libraryTasks()];
    this.#residents = [...made, ...this.#entryPoints(), ...this.#unmadeTasks()];
    this.#walkEnvironment();
  }

  #of(wanted: RootKind): Procedure[] {
    return this.#entries.filter(({ kind }) => kind === wanted).map(({ procedure }) => procedure);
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

  /** Only those in library units and mains are sure to last as long as the program. */
  #instanceTasks({ kind, procedure }: Entry): Resident[] {
    const { entity } = procedure;
    const spawns = kind === "elaboration" && entity.generic ? this.#schedules.of(procedure).spawns : [];
    const instances = spawns.length > 0 ? instancesOf(entity, this.whole.trees(), this.whole.program) : [];
    return instances
      .filter(({ host }) => !host || host.unitName !== undefined)
      .flatMap(({ instance, host }) => {
        const unit = unitOf(instance.instantiation ?? instance);
        return spawns.map((spawn) => ({ spawn: { ...spawn, instance }, unit, host }));
      });
  }

  #entryPoints(): Resident[] {
    return this.#entries
      .filter(({ kind }) => kind === "daemon" || kind === "reentrant")
      .map(({ kind, procedure }) => ({ ...resident(procedure, kind === "reentrant"), body: procedure }));
  }

  /** Of a task type that no source at hand makes objects of, its clients may make any number. */
  #unmadeTasks(): Resident[] {
    const spawns = this.whole.entries.flatMap(({ procedure }) => this.#schedules.of(procedure).spawns);
    const made = new Set(spawns.map(({ task }) => task.name));
    return this.#of("task")
      .filter(({ entity }) => !made.has(entity.name) && entity.scope.part.owner?.kind.endsWith("package"))
      .map((procedure) => resident(procedure, procedure.entity.kind === "type"));
  }

  #walkEnvironment(): void {
    const { environment } = this;
    const walk = new Walk(environment, this.#schedules);
    const start = (procedure: Procedure, isRunning: (unit: string, own: string) => boolean): void => {
      const all = this.#residents.filter(({ isForeign }) => !isForeign || procedure.kind !== "elaboration");
      const running = all.filter(({ unit }) => isRunning(unit, unitOf(procedure.entity)));
      // An allocator in the package itself starts its task later.
      const spawns = running.map(({ spawn }) => spawn).filter((one) => one.during ?? !this.#isMadeBy(procedure, one));
      walk.from(procedure, withStarted(NOTHING, spawns));
    };
    for (const root of [...this.#of("elaboration"), ...this.#uncalled("main")])
      start(root, (unit, own) => this.#partitions.needs(own, unit));
    // What makes tasks, and is not called from here, is taken to be called by a client.
    for (const maker of this.#uncalled("maker")) start(maker, (unit, own) => this.#partitions.mayMeet(own, unit));
    const children = this.#childrenOf(environment, walk);
    for (const { spawn, unit, host } of this.#residents) {
      const body = host && this.whole.library.bodyOf(host);
      const thread = children.get(spawn) ?? newThread(environment, spawn, body && walk.activationOf(body));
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
      for (const body of this.#schedules.of(procedure).moments.flatMap(({ step }) => bodiesOf(step)))
        if (body !== procedure) called.add(body);
    };
    for (const { procedure } of this.#entries) follow(procedure);
    for (const procedure of called) follow(procedure);
    return called;
  }

  #walkAll(pending: Thread[]): void {
    for (const thread of pending) {
      const { spawn } = thread;
      const given = this.#residents.find((one) => one.spawn === spawn)?.body;
      const procedure = given ?? (spawn && this.whole.library.bodyOf(spawn.task));
      if (!procedure) continue;
      const walk = new Walk(thread, this.#schedules);
      walk.from(procedure, NOTHING);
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
  return { spawn, unit: unitOf(entity), isForeign: true };
}
