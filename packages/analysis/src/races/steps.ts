// A body with only what matters to races left in it: uses of objects, calls, synchronization and new tasks.
import {
  type Block,
  type Call,
  forEachPlace,
  handlerOf,
  type Instruction,
  isPredefined,
  type Procedure,
  type Site,
  sortAt,
  type Variable,
  variableOf,
} from "@adapipe/flow";
import { type Entity, firstDeclaration, nameInGeneric, typeOf } from "@adapipe/semantics";
import { foldName, type Node, walk } from "@adapipe/syntax";
import { protectedOwner } from "./kinds.ts";
import { DEREFERENCE, type Name, Names, SOME_INDEX, sourceOf } from "./names.ts";
import { mutexOf } from "./pragmas.ts";
import { nodesAround, type Spawn, spawnsIn, type Stretch } from "./spawns.ts";
import { NOTHING, type State } from "./state.ts";
import { isFormal, type Sources, type Target, targetsOf } from "./targets.ts";

export interface Use {
  readonly kind: "use";
  readonly name: Name;
  readonly isWritten: boolean;
}

export interface Invocation {
  readonly kind: "call";
  readonly site: Site;
  readonly callee: Entity;
  /** One of them runs. For a formal subprogram there are none, since that depends on the instance. */
  readonly targets: readonly Target[];
  /** What each composite or access parameter stands for. */
  readonly actuals: readonly (Name | undefined)[];
  /** For a call of a protected operation from outside, the object, where a name for it is known. */
  readonly lock: { readonly type: string; readonly name: Name | undefined; readonly isShared: boolean } | undefined;
}

export type Step =
  | Use
  | Invocation
  | { readonly kind: "spawn"; readonly spawn: Spawn }
  | { readonly kind: "event"; readonly effect: State }
  /** An exception may lead to a handler from here. */
  | { readonly kind: "failure"; readonly handler: Block };

export interface Outline {
  readonly procedure: Procedure;
  /** Those of each block. */
  readonly steps: readonly (readonly Step[])[];
  readonly spawns: readonly Spawn[];
  readonly accepts: readonly Accept[];
  readonly entryCalls: ReadonlySet<string>;
  /** The first token after which it may know, by 'Terminated, that a task has ended. */
  readonly pollsAt: number;
  /** For a library package, the token at which its statements start. It is 0 for any other body. */
  readonly statementsAt: number;
}

interface Accept extends Stretch {
  /** The token of the entry's name, and its full name. */
  readonly token: number;
  readonly entry: string;
}

export function outlineOf(procedure: Procedure, sources: Sources): Outline {
  return new Outliner(procedure, sources).outline();
}

export function declares({ locals, parameters, kind }: Procedure, variable: Variable): boolean {
  return kind !== "elaboration" && (locals.has(variable) || parameters.some((one) => one.variable === variable));
}

const channelOf = (entity: Entity): string => foldName(nameInGeneric(entity));
const event = (effect: Partial<State>): Step => ({ kind: "event", effect: { ...NOTHING, ...effect } });

/** Follows the name of a protected object that is signalled by a call which does not wait itself. */
export const RELEASE = "!";

/** Stands for any lock that no pragma names, and that only the name of a procedure hints at. */
export const PRESUMED_MUTEX = "what may be a lock";

class Outliner {
  readonly #names: Names;
  readonly #accepts: Accept[] = [];
  readonly #entryCalls = new Set<string>();
  /** The intermediate results that hold a composite actual parameter. The call is what uses the object. */
  readonly #passed = new Set<Variable>();
  #pollsAt = Infinity;

  constructor(
    private readonly procedure: Procedure,
    private readonly sources: Sources,
  ) {
    this.#names = new Names((variable) => declares(procedure, variable));
  }

  outline(): Outline {
    const { procedure } = this;
    const spawns = spawnsIn(procedure);
    this.#readSyntax();
    this.#findPassed();
    const steps = procedure.blocks.map(({ instructions }) =>
      instructions.flatMap((instruction): Step[] => {
        this.#names.note(instruction);
        const made = spawns.get(instruction)?.map((spawn): Step => ({ kind: "spawn", spawn })) ?? [];
        const own = instruction.kind === "call" ? this.#call(instruction) : this.#uses(instruction);
        const handler = handlerOf(instruction);
        // Taking a lock, and entering handled statements, are presumed not to fail.
        const isSure =
          own.some((step) => step.kind === "event" && step.effect.held.length > 0) || isMarker(instruction);
        return [...(handler && !isSure ? [{ kind: "failure", handler } as const] : []), ...own, ...made];
      }),
    );
    const facts = {
      accepts: this.#accepts,
      entryCalls: this.#entryCalls,
      pollsAt: this.#pollsAt,
      statementsAt: statementsAt(procedure),
    };
    return { procedure, steps, spawns: [...spawns.values()].flat(), ...facts };
  }

  #readSyntax(): void {
    const { extent, kind, entity } = this.procedure;
    if (kind !== "task" && !/Terminated/i.test(extent.tree.text({ ...extent, kind }))) return;
    const body = nodeOf(this.procedure);
    if (!body) return;
    walk(body, (node) => {
      if (node.kind === "attribute_reference" && node.designator.key === "terminated")
        this.#pollsAt = Math.min(this.#pollsAt, node.first);
      if (node.kind === "accept_statement") {
        const { first, last, entry } = node;
        this.#accepts.push({ first, last, token: entry.first, entry: `${channelOf(entity)}.${entry.key}` });
      }
      return node === body || node.kind !== "task_body";
    });
  }

  #findPassed(): void {
    const calls = this.procedure.blocks.flatMap(({ instructions }) =>
      instructions.filter((one) => one.kind === "call"),
    );
    for (const { value } of calls.flatMap((call) => call.arguments)) {
      const variable = sourceOf(value)?.variable;
      if (variable && !variable.sort.span) this.#passed.add(variable);
    }
  }

  #uses(instruction: Instruction): Use[] {
    if (instruction.kind !== "load" && (instruction.kind !== "assign" || !this.#isWritten(instruction))) return [];
    const uses: Use[] = [];
    forEachPlace(instruction, (place, isWritten) => {
      const name = this.#names.of(place);
      if (name && !name.isSafe) uses.push({ kind: "use", name, isWritten });
    });
    return uses;
  }

  /** Whether an assignment is the source's own, and no part of a call or a note that a value is no longer known. */
  #isWritten({ place, value, site }: Instruction & { kind: "assign" }): boolean {
    if (site) return true;
    if (place.variable.name === "" && place.steps.length === 0) return !this.#passed.has(place.variable);
    return !place.site || (sortAt(place).span !== undefined && value.kind !== "unknown");
  }

  #call(call: Call): Step[] {
    const { callee, site } = call;
    if (!callee) {
      const entry = this.#accepts.find(({ token }) => token === site.first && site.last === token)?.entry;
      return entry ? [event({ awaited: [entry], signalled: [entry] })] : this.#usesOfActuals(call);
    }
    const mutex = mutexOf(callee, this.sources.hints);
    if (mutex) return [event(mutex.isTaken ? { held: [mutex.name] } : { released: [mutex.name] })];
    if (isFormal(callee))
      return [...this.#usesOfActuals(call), { kind: "call", site, callee, targets: [], actuals: [], lock: undefined }];
    const targets = targetsOf(call, callee, this.sources);
    const steps = targets.length > 0 ? [this.#invocation(call, callee, targets)] : this.#usesOfActuals(call);
    return [...steps, ...this.#events(call, callee), ...presumedLocking(callee)];
  }

  #usesOfActuals(call: Call): Use[] {
    // What a container gives a reference to is one element.
    const isIndexing = /^(?:constant_)?reference$/.test(call.callee?.key ?? "");
    return call.arguments.flatMap(({ value, place }): Use | [] => {
      const name = sourceOf(value)?.variable.sort.span ? undefined : this.#names.copiedBy(value);
      if (!name || name.isSafe) return [];
      const path = isIndexing ? [...name.path, SOME_INDEX] : name.path;
      return { kind: "use", name: { ...name, path }, isWritten: place !== undefined };
    });
  }

  #invocation(call: Call, callee: Entity, targets: readonly Target[]): Invocation {
    const actuals = call.arguments.map(({ value }) => {
      const sort = sourceOf(value)?.variable.sort;
      return !sort?.span || sort.kind === "access" ? this.#names.copiedBy(value) : undefined;
    });
    return { kind: "call", site: call.site, callee, targets, actuals, lock: this.#lockOf(call, callee) };
  }

  #lockOf({ target, site }: Call, callee: Entity): Invocation["lock"] {
    const owner = protectedOwner(callee);
    if (!owner) return undefined;
    const first = firstDeclaration(owner);
    const single = first.kind === "protected" && { variable: variableOf(first), path: [], site, isSafe: true };
    if (!target && isInside(this.procedure.entity, first)) return undefined;
    const name = (target && this.#names.of(target)) ?? (single || undefined);
    return { type: channelOf(first), name, isShared: callee.kind === "function" };
  }

  #events(call: Call, callee: Entity): Step[] {
    const owner = protectedOwner(callee);
    if (callee.kind === "entry") {
      const channel = channelOf(owner ?? callee);
      this.#entryCalls.add(channel);
      return [event({ awaited: [channel], signalled: [channel] })];
    }
    if (owner) return callee.kind === "procedure" ? [release(channelOf(owner))] : [];
    const [first] = call.arguments;
    const object = first && isPredefined(callee) ? this.#names.copiedBy(first.value) : undefined;
    const entity = object?.path.includes(DEREFERENCE) ? undefined : object?.variable.entity;
    const channel = entity && channelOf(entity.kind === "parameter" ? (typeOf(entity).entity ?? entity) : entity);
    if (!channel) return [];
    if (callee.key === "set_true") return [release(channel)];
    const isWait = /^(?:suspend_until_true|wait_for_release)/.test(callee.key);
    return isWait ? [event({ awaited: [channel], signalled: [channel] })] : [];
  }
}

function nodeOf({ site, extent }: Procedure): Node | undefined {
  return nodesAround(site.tree, site.first).findLast(({ last }) => last === extent.last);
}

export function statementsAt(procedure: Procedure): number {
  if (procedure.kind !== "elaboration") return 0;
  const node = nodeOf(procedure);
  return (node?.kind === "package_body" ? node.handledStatements?.first : undefined) ?? Infinity;
}

function release(channel: string): Step {
  return event({ signalled: [channel, channel + RELEASE] });
}

function presumedLocking({ kind, key }: Entity): Step[] {
  if (kind === "function") return [];
  if (/(?:^|_)(?:unlock|release)(?:_|$)/.test(key)) return [event({ released: [PRESUMED_MUTEX] })];
  return /(?:^|_)(?:lock|acquire|seize)(?:_|$)/.test(key) ? [event({ held: [PRESUMED_MUTEX] })] : [];
}

function isMarker(instruction: Instruction): boolean {
  return instruction.kind === "call" && !instruction.callee && instruction.effects === "none";
}

function isInside(entity: Entity, construct: Entity): boolean {
  return channelOf(entity).startsWith(`${channelOf(construct)}.`);
}
