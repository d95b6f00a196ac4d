// Follows the calls of one thread, and gathers its accesses and the tasks that it makes.
import { inInstance, instanceAround, onceEach, type Procedure, type Variable, variableOf } from "@adapipe/flow";
import { type Entity, firstDeclaration, nameInGeneric, parentOf } from "@adapipe/semantics";
import { foldName } from "@adapipe/syntax";
import { isProtected, protectedOwner } from "./kinds.ts";
import { type Access, type Activation, chainOf, type Lock, type SharedObject, type Thread } from "./model.ts";
import { DEREFERENCE, type Name } from "./names.ts";
import type { Moment, Schedule, Schedules } from "./schedule.ts";
import { isWithin, type Spawn } from "./spawns.ts";
import { either, followedBy, type State, union, withStarted } from "./state.ts";
import { declares, type Invocation } from "./steps.ts";
import { actualTarget, isFormal } from "./targets.ts";

/** In one thread, a body is followed for so many different locks and actual parameters. */
const MAX_ACTIVATIONS = 256;
/** A recursive walk over a linked structure would have no end. */
const MAX_PATH = 8;

type Situation = Pick<Access, "state" | "later" | "rendezvous" | "isDoubtful">;

export class Walk {
  /** The bodies for which the limit was reached. */
  readonly cutShort = new Set<Procedure>();
  readonly #activations = new Map<Procedure, Map<string, Activation>>();
  readonly #pending = new Set<Activation>();
  readonly #numbers = new Map<object | undefined, number>();

  constructor(
    private readonly thread: Thread,
    private readonly schedules: Schedules,
  ) {}

  /** The first of its activations. */
  activationOf(procedure: Procedure): Activation | undefined {
    return [...(this.#activations.get(procedure)?.values() ?? [])][0];
  }

  from(procedure: Procedure, state: State): void {
    const { thread } = this;
    const instances = thread.spawn?.instance ? [thread.spawn.instance] : (thread.origin?.instances ?? []);
    const locks = [ownLock(procedure.entity) ?? []].flat();
    const surroundings = { call: undefined, instances, actuals: new Map(), rendezvous: undefined, isDoubtful: false };
    this.#enter({ thread, procedure, locks, state, later: [], ...surroundings });
    for (const activation of this.#pending) {
      this.#pending.delete(activation);
      const schedule = this.schedules.of(activation.procedure);
      for (const entry of schedule.entryCalls) thread.calls.add(entry);
      for (const moment of schedule.moments)
        if (moment.step.kind === "call") this.#call(activation, moment.step, situationAt(moment, schedule, activation));
    }
  }

  /** Ask once the walk is complete. */
  accesses(): Access[] {
    return this.#gather((moment, schedule, activation): Access | [] => {
      const { step } = moment;
      if (step.kind !== "use") return [];
      const { name, isWritten } = step;
      if (isConstant(name) || isCopy(name)) return [];
      const situation = situationAt(moment, schedule, activation);
      const object = resolve(name, activation, situation.state);
      return object && !object.isSafe ? { activation, object, site: name.site, isWritten, ...situation } : [];
    });
  }

  /** Each with the tasks that may run when it starts. It is among them if it can be made again meanwhile. */
  spawns(): { spawn: Spawn; origin: Activation; beside: readonly Spawn[] }[] {
    return this.#gather(({ step, before }, { spawns }, origin) => {
      if (step.kind !== "spawn") return [];
      const { spawn } = step;
      const token = spawn.during?.first ?? spawn.token;
      const others = spawns.filter((other) => other !== spawn && other.during && isWithin(other.during, token));
      return { spawn, origin, beside: union(followedBy(origin.state, before).started, others) };
    });
  }

  #gather<Item>(of: (moment: Moment, schedule: Schedule, activation: Activation) => Item | []): Item[] {
    return [...this.#activations].flatMap(([procedure, all]) => {
      const schedule = this.schedules.of(procedure);
      return [...all.values()].flatMap((one) => schedule.moments.flatMap<Item>((moment) => of(moment, schedule, one)));
    });
  }

  #call(from: Activation, step: Invocation, situation: Situation): void {
    const { site, callee, targets, lock } = step;
    const actual = isFormal(callee) ? actualTarget(callee, from.instances, this.schedules.sources.library) : undefined;
    const taken = lock
      ? { ...lock, object: lock.name && resolve(lock.name, from, undefined) }
      : ownLock(actual?.callee);
    const isNew = taken && !from.locks.some((held) => this.#lockKey(held) === this.#lockKey(taken));
    for (const { callee, body } of actual ? [actual] : targets) {
      const isOfInstance = instanceAround(callee) !== undefined && !from.instances.includes(callee);
      this.#enter({
        ...situation,
        thread: this.thread,
        procedure: body,
        call: { from, site, callee },
        instances: isOfInstance ? [callee, ...from.instances] : from.instances,
        actuals: bind(body, step.actuals, from, situation.state),
        locks: isNew ? [...from.locks, taken] : from.locks,
        isDoubtful: situation.isDoubtful || targets.length > 1,
      });
    }
  }

  #enter(activation: Activation): void {
    const { procedure, state, later } = activation;
    const all = this.#activations.get(procedure) ?? new Map<string, Activation>();
    this.#activations.set(procedure, all);
    const key = this.#keyOf(activation);
    const known = all.get(key);
    if (!known && all.size >= MAX_ACTIVATIONS) return void this.cutShort.add(procedure);
    if (!known) return void (all.set(key, activation), this.#pending.add(activation));
    const [joined, common] = [either(known.state, state), known.later.filter((channel) => later.includes(channel))];
    if (joined === known.state && common.length === known.later.length) return;
    Object.assign(known, { state: joined, later: common });
    this.#pending.add(known);
  }

  #keyOf({ actuals, locks, instances, rendezvous, isDoubtful, state }: Activation): string {
    return [
      Array.from(actuals, ([formal, object]) => `${formal.name}=${this.#objectKey(object)}`),
      locks.map((lock) => this.#lockKey(lock)),
      [...new Set(instances.map((callee) => this.#numberOf(instanceAround(callee))))],
      state.held,
      rendezvous,
      isDoubtful,
    ].join(";");
  }

  #lockKey({ type, object, isShared }: Lock): string {
    return `${type} ${isShared} ${object ? this.#objectKey(object) : ""}`;
  }

  #objectKey({ variable, owner, path }: SharedObject): string {
    return `${this.#numberOf(variable)}/${this.#numberOf(owner)}${path.join("")}`;
  }

  #numberOf(item: object | undefined): number {
    if (!this.#numbers.has(item)) this.#numbers.set(item, this.#numbers.size);
    return this.#numbers.get(item) ?? 0;
  }
}

/** The parameters that stand for something shared, or for a lock. */
function bind(body: Procedure, names: Invocation["actuals"], from: Activation, state: State): Activation["actuals"] {
  const actuals = new Map<Variable, SharedObject>();
  for (const [index, { variable }] of body.parameters.entries()) {
    const name = names[index];
    const object =
      name && !isConstant(name) && resolve(name, from, isProtected(variable.sort.type) ? undefined : state);
    if (object) actuals.set(variable, object);
  }
  return actuals;
}

/** The lock of a protected operation that is run with no name for its object, as an interrupt handler is. */
function ownLock(operation: Entity | undefined): Lock | undefined {
  const owner = operation && protectedOwner(operation);
  if (!owner) return undefined;
  const first = firstDeclaration(owner);
  const isSingle = first.kind === "protected" && isOfLibrary(variableOf(first));
  const object = isSingle ? { variable: variableOf(first), path: [], owner: undefined, isSafe: true } : undefined;
  return { type: foldName(nameInGeneric(first)), object, isShared: operation.kind === "function" };
}

function situationAt({ step, before, later }: Moment, schedule: Schedule, activation: Activation): Situation {
  const token = step.kind === "use" ? step.name.site.first : step.kind === "call" ? step.site.first : step.spawn.token;
  const running = schedule.spawns.filter(({ during }) => during && isWithin(during, token));
  const state = withStarted(followedBy(activation.state, before), running);
  // The declarations of a library package are elaborated before its tasks start, and most others.
  const isEarly = token < schedule.statementsAt;
  const entry = schedule.accepts.findLast((accept) => isWithin(accept, token) && token > accept.token)?.entry;
  return {
    state: isEarly ? { ...state, started: before.started } : state,
    later: union(union(activation.later, later), entry ? [entry] : []),
    rendezvous: entry ?? activation.rendezvous,
    isDoubtful: activation.isDoubtful || token > schedule.pollsAt,
  };
}

function isConstant({ variable, path }: Name): boolean {
  const { entity, isConstant = false, sort } = variable;
  return isConstant && entity?.kind !== "parameter" && sort.kind !== "access" && !path.includes(DEREFERENCE);
}

/** An access parameter designates what its actual does, but is an object of its own. */
function isCopy({ variable: { entity, sort }, path }: Name): boolean {
  return entity?.kind === "parameter" && sort.kind === "access" && path.length === 0;
}

const isOfLibrary = onceEach((variable: Variable): boolean => {
  for (let parent = variable.entity && parentOf(variable.entity); parent; parent = parentOf(parent))
    if (!parent.kind.endsWith("package")) return false;
  return true;
});

/** With `state`, it is undefined for a variable of the thread's own that no running task can see. */
function resolve(name: Name, activation: Activation, state: State | undefined): SharedObject | undefined {
  const { variable, path, isSafe } = name;
  const home = isOfLibrary(variable) ? undefined : homeOf(variable, activation);
  if (!home) return { variable: activation.instances.reduce(inInstance, variable), path, owner: undefined, isSafe };
  const actual = home.actuals.get(variable);
  if (actual) {
    const whole = [...actual.path, ...path];
    const isStillSafe = isSafe || (actual.isSafe && !path.includes(DEREFERENCE));
    return whole.length > MAX_PATH ? undefined : { ...actual, path: whole, isSafe: isStillSafe };
  }
  const isNested = ({ task, instance }: Spawn): boolean =>
    nameInGeneric(instance?.instantiation ?? task).startsWith(`${home.procedure.name}.`);
  const isKnown = variable.entity?.kind !== "parameter" && !path.includes(DEREFERENCE);
  const isSeen = state ? home.thread !== activation.thread || state.started.some(isNested) : isKnown;
  return isSeen ? { variable, path, owner: home.thread, isSafe } : undefined;
}

/** The activation that declares a variable: a caller, or one that has made this thread. */
function homeOf(variable: Variable, from: Activation): Activation | undefined {
  for (let inner: Activation | undefined = from; inner; inner = inner.thread.origin) {
    const home = declares(inner.procedure, variable)
      ? inner
      : chainOf(inner).find((one) => declares(one.procedure, variable));
    if (home) return home;
  }
  return undefined;
}
