// The call graph. A call may run more than the subprogram that it names.
import { addTo, type Declaration, type Use } from "../model.ts";
import { childrenByParent, type Index, reach } from "./joined.ts";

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

  constructor(private readonly index: Index) {
    const overriders = childrenByParent(index);
    const known = new Map<string, Declaration[]>();
    for (const use of index.uses) {
      const { kind, within, target, dispatchType } = use;
      if ((kind !== "call" && kind !== "dispatch") || !within || !target) continue;
      const key = `${kind} ${target.key} ${dispatchType?.key}`;
      const callees = known.get(key) ?? this.#calleesOf(use, index.canonical(target), overriders);
      known.set(key, callees);
      for (const callee of callees) {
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

  /** The calls to an entity, or those in it. */
  callsOf(entity: Declaration, direction: Direction): readonly Call[] {
    return this.#byEnd[direction].get(entity.key) ?? [];
  }

  /** Each call within some steps of the roots, once, with the fewest steps that lead to it. */
  around(roots: readonly Declaration[], direction: Direction, limit: number): { call: Call; depth: number }[] {
    const next = (entity: Declaration): Declaration[] =>
      this.callsOf(entity, direction).map((call) => farEnd(call, direction));
    return [...reach(roots, next, limit - 1).values()].flatMap(({ entity, depth }) =>
      this.callsOf(entity, direction).map((call) => ({ call, depth: depth + 1 })),
    );
  }

  #calleesOf(
    { kind, dispatchType }: Use,
    named: Declaration,
    overriders: ReadonlyMap<string, Declaration[]>,
  ): Declaration[] {
    const family = kind === "dispatch" ? entitiesOf(reach([named], ({ key }) => overriders.get(key) ?? [])) : [named];
    const possible = family.filter((one) => one === named || isInClass(one.controlling, dispatchType));
    return entitiesOf(reach(possible, (entity) => this.#behind(entity)));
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

/** Where a type is not known, the call is kept. */
function isInClass(type: Declaration | undefined, root: Declaration | undefined): boolean {
  return !type || !root || reach([type], ({ parents }) => parents).has(root.key);
}
