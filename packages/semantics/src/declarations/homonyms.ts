// A generated package may have thousands of subprograms of one name. They are indexed by the types of their parameters,
// so that a call or a body need not try them all.
import type { Entity } from "../model/entity.ts";
import type { Type } from "../model/type.ts";
import { MANY_HOMONYMS } from "./declare.ts";
import { profileOf, UNKNOWN_PROFILE } from "./profiles.ts";

/** The specific, named type of each positional argument. Undefined for one that may have another, or several. */
export type Actuals = readonly (Type | undefined)[];

interface Index {
  readonly byType: Map<Type, Entity[]>;
  /** Those that the type of this argument cannot rule out. */
  readonly open: Entity[];
}

const indexes = new WeakMap<readonly Entity[], Index[]>();

/** In their order, and less some that cannot take the arguments. */
export function narrowed(homonyms: readonly Entity[], actuals: Actuals): readonly Entity[] {
  if (homonyms.length < MANY_HOMONYMS) return homonyms;
  const byPosition = indexes.get(homonyms) ?? [];
  indexes.set(homonyms, byPosition);
  let fewest: readonly (readonly Entity[])[] = [homonyms];
  let count = homonyms.length;
  for (const [position, type] of actuals.entries()) {
    if (!type) continue;
    const { byType, open } = (byPosition[position] ??= indexAt(homonyms, position));
    const same = byType.get(type) ?? [];
    if (same.length + open.length < count) [fewest, count] = [[same, open], same.length + open.length];
  }
  return count === homonyms.length ? homonyms : fewest.flat().sort((a, b) => a.name.last - b.name.last);
}

function indexAt(homonyms: readonly Entity[], position: number): Index {
  const { byType, open }: Index = { byType: new Map(), open: [] };
  for (const entity of homonyms) {
    const profile = entity.kind === "procedure" || entity.kind === "function" ? profileOf(entity) : UNKNOWN_PROFILE;
    const type = profile.parameters[position]?.type;
    // The arguments may be indexes for the result of a function that needs none.
    const needsNothing = profile.result !== undefined && profile.parameters.every(({ hasDefault }) => hasDefault);
    if (needsNothing || (type && !type.entity)) open.push(entity);
    else if (type && !byType.get(type)?.push(entity)) byType.set(type, [entity]);
  }
  return { byType, open };
}
