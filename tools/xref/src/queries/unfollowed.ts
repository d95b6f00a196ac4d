// Where the call graph ends though the calls go on. Without these, "no callers" could be wrong without a word.
import type { Place } from "@adapipe/records";
import { foldName } from "@adapipe/syntax";
import { addTo, type Declaration, isCallable, type Use } from "../model.ts";
import type { CallGraph } from "./calls.ts";
import { type Index, reach } from "./joined.ts";

export interface Unfollowed {
  readonly place: Place;
  readonly text: string;
}

const HANDED_OVER = {
  access: "through the access value or address that is taken here",
  actual: "as a formal subprogram, for which it is given here",
  aspect: "implicitly, since an aspect names it here",
};

/** The ways in which these subprograms may be run, other than by the calls of the graph. */
export function unfollowedTo(entities: readonly Declaration[], index: Index, graph: CallGraph): Unfollowed[] {
  const unresolved = new Map<string, Use[]>();
  for (const use of index.uses) if (!use.target) addTo(unresolved, bareName(use.name), use);
  const defaulting = new Map<string, Declaration[]>();
  for (const instance of index.declared) for (const key of instance.defaultActuals) addTo(defaulting, key, instance);
  const declared = new Set(index.declared.map(({ key }) => key));
  return entities.filter(isCallable).flatMap((entity) => {
    const found: Unfollowed[] = [];
    const add = (place: Place, how: string): unknown =>
      found.push({ place, text: `${entity.qualifiedName} may be called ${how}` });
    for (const use of graph.handingOver(entity))
      if (use.indirection && use.indirection !== "call") add(use, HANDED_OVER[use.indirection]);
    for (const use of unresolved.get(bareName(entity.name)) ?? []) add(use, "here, where its name is unresolved");
    for (const instance of defaulting.get(foldName(entity.name)) ?? [])
      add(instance, `by ${instance.qualifiedName}, which takes a subprogram of that name by default`);
    if (!declared.has(entity.key)) return found;
    if (entity.isCalledFromOutside) add(entity, "from outside, since it is exported or handles an interrupt");
    const overridden = [...reach([entity], (one) => graph.standsFor(one)).values()];
    const foreign = overridden.find(({ entity: { key } }) => !declared.has(key))?.entity;
    if (foreign) add(entity, `implicitly or from outside the input, in place of ${foreign.qualifiedName}`);
    return found;
  });
}

/** The calls in these entities that do not name what they run. */
export function unfollowedIn(entities: readonly Declaration[], index: Index): Unfollowed[] {
  const callers = new Set(entities.map(({ key }) => key));
  return index.uses.flatMap((use) => {
    const how = use.within && callers.has(use.within.key) ? howCalled(use) : undefined;
    return how ? { place: use, text: `${use.within?.qualifiedName} ${how}` } : [];
  });
}

function howCalled({ indirection, kind, name, target }: Use): string | undefined {
  if (indirection === "call") return `calls through an access value, from ${name}`;
  if (!target) return kind === "call" ? `calls ${name}, which is unresolved` : undefined;
  const isCall = kind === "call" || kind === "dispatch";
  return isCall && target.isFormal ? `calls the formal subprogram ${name}, and so each actual for it` : undefined;
}

function bareName(name: string): string {
  return foldName(name).replaceAll('"', "");
}
