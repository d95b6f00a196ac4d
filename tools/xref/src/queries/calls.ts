// The call graph. A call may run more than the subprogram that it names.
import { addTo, type Declaration, type Use } from "../model.ts";
import { type Index, reach, type StandIn, standInsOf } from "./joined.ts";

export interface Call {
  readonly use: Use;
  readonly caller: Declaration;
  readonly callee: Declaration;
  /** What the call names, where the callee is another: one that overrides it, or that it renames or instantiates. */
  readonly through: Declaration | undefined;
}

export type Direction = "callers" | "callees";

export class CallGraph {
  readonly calls: Call[] = [];
  readonly #byEnd = { callers: new Map<string, Call[]>(), callees: new Map<string, Call[]>() };
  readonly #standIns = new Map<string, StandIn[]>();
  readonly #standsFor = new Map<string, Declaration[]>();
  readonly #handingOver = new Map<string, Use[]>();
  readonly #known = new Map<string, Declaration[]>();

  constructor(private readonly index: Index) {
    for (const standIn of standInsOf(index)) {
      addTo(this.#standIns, standIn.operation.key, standIn);
      addTo(this.#standsFor, standIn.by.key, standIn.operation);
    }
    for (const use of index.uses) {
      const { kind, within, target, dispatchType, indirection } = use;
      if (!target) continue;
      if (indirection && indirection !== "call") {
        // A call through what is handed over may dispatch.
        for (const { key } of this.#calleesOf(target, true, undefined)) addTo(this.#handingOver, key, use);
      }
      if ((kind !== "call" && kind !== "dispatch") || !within) continue;
      for (const callee of this.#calleesOf(target, kind === "dispatch", dispatchType)) {
        const call = {
          use,
          caller: index.canonical(within),
          callee,
          through: callee.key === target.key ? undefined : target,
        };
        this.calls.push(call);
        addTo(this.#byEnd.callers, callee.key, call);
        addTo(this.#byEnd.callees, within.key, call);
      }
    }
  }

  /** The names that hand a subprogram over for others to call. */
  handingOver({ key }: Declaration): readonly Use[] {
    return this.#handingOver.get(key) ?? [];
  }

  /** The operations that a subprogram or an entry overrides or implements. */
  standsFor({ key }: Declaration): readonly Declaration[] {
    return this.#standsFor.get(key) ?? [];
  }

  /** The calls to an entity, or those in it. */
  callsOf(entity: Declaration, direction: Direction): readonly Call[] {
    return this.#byEnd[direction].get(entity.key) ?? [];
  }

  /** The entities whose calls are within some steps of the roots, each with the step that its calls are. */
  around(roots: readonly Declaration[], direction: Direction, limit: number): { entity: Declaration; depth: number }[] {
    const next = (entity: Declaration): Declaration[] =>
      this.callsOf(entity, direction).map((call) => farEnd(call, direction));
    return Array.from(reach(roots, next, limit - 1).values(), ({ entity, depth }) => ({ entity, depth: depth + 1 }));
  }

  #calleesOf(target: Declaration, dispatches: boolean, root: Declaration | undefined): Declaration[] {
    const key = `${dispatches} ${target.key} ${root?.key}`;
    let callees = this.#known.get(key);
    if (!callees) {
      const named = this.index.canonical(target);
      const possible = [named, ...(dispatches ? this.#inPlaceOf(named, root) : [])];
      this.#known.set(key, (callees = entitiesOf(reach(possible, (entity) => this.#behind(entity)))));
    }
    return callees;
  }

  #inPlaceOf(named: Declaration, root: Declaration | undefined): Declaration[] {
    const standIns = ({ key }: Declaration): StandIn[] => this.#standIns.get(key) ?? [];
    const family = entitiesOf(reach([named], (entity) => standIns(entity).map(({ by }) => by)));
    return family.flatMap(standIns).flatMap(({ by, type }) => (mayBeInClass(type, root) ? by : []));
  }

  #behind(entity: Declaration): Declaration[] {
    const runs = entity.runs ?? this.index.usesOf(entity).find(({ renamed }) => renamed)?.renamed;
    return runs ? [this.index.canonical(runs)] : [];
  }
}

export function farEnd({ caller, callee }: Call, direction: Direction): Declaration {
  return direction === "callers" ? caller : callee;
}

function entitiesOf(reached: ReturnType<typeof reach>): Declaration[] {
  return Array.from(reached.values(), ({ entity }) => entity);
}

/** The call is kept where a type is not known, or rests on a formal type, whose actual may be of any class. */
function mayBeInClass(type: Declaration | undefined, root: Declaration | undefined): boolean {
  if (!type || !root || root.isFormal) return true;
  return entitiesOf(reach([type], ({ parents }) => parents)).some(({ key, isFormal }) => isFormal || key === root.key);
}
