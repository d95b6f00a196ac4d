// Finds the objects that several threads use without a common lock.
import type { Procedure, Site } from "@adapipe/flow";
import { nameOf, qualifiedName } from "@adapipe/semantics";
import type { Finding, Note } from "../findings/finding.ts";
import { type Conflict, Conflicts, locksOf } from "./conflicts.ts";
import { type Access, chainOf, type SharedObject } from "./model.ts";
import { PRESUMED_MUTEX } from "./steps.ts";
import { Threads, type Whole } from "./threads.ts";

export { type Hint, hintsIn } from "./pragmas.ts";
export { type Root, rootsIn } from "./roots.ts";
export { operationsIn } from "./targets.ts";
export type { Entry as ThreadEntry } from "./threads.ts";

export type RaceKind = "unprotected-access" | "unprotected-shared-access" | "mismatched-protected-access";

export interface Race extends Omit<Finding, "kind"> {
  readonly kind: RaceKind;
  /** The full name of the body that it is in. */
  readonly within: string;
}

export interface RaceSearch extends Whole {
  /** Whether a message may point there. */
  readonly isShown: (site: Site) => boolean;
}

/** There is at most one race for each object on a line. `cutShort` are the bodies that not every call was followed into. */
export function findRaces(search: RaceSearch): { races: Race[]; cutShort: Procedure[] } {
  const { isShown } = search;
  const threads = new Threads(search);
  const conflicts = new Conflicts(threads);
  const races = byDeclaration(threads.accesses).flatMap((accesses) => {
    const writes = accesses.filter(({ isWritten }) => isWritten);
    const reads = accesses.filter(({ isWritten }) => !isWritten);
    const [all, found] = [[...writes, ...reads], new Map<string, Race>()];
    for (const access of writes.length > 0 ? all.filter(({ site }) => isShown(site)) : []) {
      const { tree, first } = access.site;
      const key = `${tree.source.file}:${tree.tokens.position(first).line}`;
      if (found.get(key)?.rank === "medium") continue;
      const conflict = worstConflict(access, access.isWritten ? all : writes, conflicts, isShown);
      if (conflict && (conflict.isSure || !found.has(key))) found.set(key, raceOf(access, conflict));
    }
    return [...found.values()];
  });
  return { races, cutShort: [...threads.cutShort] };
}

function byDeclaration(accesses: readonly Access[]): Access[][] {
  const groups = new Map<object, Access[]>();
  for (const access of accesses) {
    const { variable } = access.object;
    const key = variable.entity?.name ?? variable;
    if (!groups.get(key)?.push(access)) groups.set(key, [access]);
  }
  return [...groups.values()].filter(isOfSeveralThreads);
}

function isOfSeveralThreads(accesses: readonly Access[]): boolean {
  return accesses.some(({ activation: { thread }, object }) => thread.parent && object.owner !== thread);
}

function isLocked(access: Access, { twice }: Conflict): boolean {
  return access.state.held.some((mutex) => mutex !== PRESUMED_MUTEX) || locksOf(access, twice).length > 0;
}

function worstConflict(
  access: Access,
  others: readonly Access[],
  conflicts: Conflicts,
  isShown: RaceSearch["isShown"],
): Conflict | undefined {
  let worst: Conflict | undefined;
  for (const other of others) {
    const conflict = conflicts.between(access, other);
    // The fault is with the one that takes no lock.
    if (!conflict || (isLocked(access, conflict) && !isLocked(other, conflict) && isShown(other.site))) continue;
    if (conflict.isSure) return conflict;
    worst ??= conflict;
  }
  return worst;
}

const verbOf = ({ isWritten }: Access): string => (isWritten ? "writes" : "reads");

/** The name of the body that it starts from. */
function threadOf({ activation }: Access): string {
  const { name, entity } = (chainOf(activation).at(-1) ?? activation).procedure;
  const instance = activation.thread.spawn?.instance?.instantiation;
  return instance ? `${qualifiedName(instance)}.${nameOf(entity)}` : name;
}

function raceOf(access: Access, conflict: Conflict): Race {
  const { other, twice, isSure } = conflict;
  const [mine, theirs] = [threadOf(access), threadOf(other)];
  const isReentrant = mine === theirs || twice !== undefined || access.activation.thread.isMany;
  const unlocked = isReentrant ? "unprotected-access" : "unprotected-shared-access";
  const kind = isLocked(access, conflict) ? "mismatched-protected-access" : unlocked;
  const rival = mine === theirs ? `another ${theirs}` : theirs;
  const how = kind !== "mismatched-protected-access" ? "" : " without the same lock";
  const what = `${kind.replaceAll("-", " ")} of ${objectText(access.object)} via ${mine}`;
  return {
    kind,
    rank: isSure ? "medium" : "low",
    site: access.site,
    within: access.activation.procedure.name,
    text: `${what}: ${rival} ${verbOf(other)} it${how}`,
    related: [
      ...callsTo(access),
      { site: other.site, text: `${rival} ${verbOf(other)} it here, ${locksText(other)}` },
      ...(other.activation === access.activation ? [] : callsTo(other)),
    ],
  };
}

function objectText({ variable, path }: SharedObject): string {
  const end = path.findIndex((step) => step.startsWith("("));
  return variable.name + path.slice(0, end < 0 ? undefined : end).join("");
}

function locksText({ activation, state }: Access): string {
  const objects = activation.locks.map(({ object, type, isShared }) => {
    return (object ? objectText(object) : `an object of ${type}`) + (isShared ? " for reading" : "");
  });
  const all = [...objects, ...state.held];
  return all.length === 0 ? "with no lock" : `holding ${all.join(" and ")}`;
}

/** Of a longer chain, only the two ends are shown. */
const MAX_CALLS = 12;

function callsTo(access: Access): Note[] {
  const calls = chainOf(access.activation).flatMap(({ call }) => call ?? []);
  calls.splice(MAX_CALLS / 2, Math.max(0, calls.length - MAX_CALLS));
  const thread = threadOf(access);
  return calls
    .reverse()
    .map(({ site, callee }) => ({ site, text: `${thread} gets there through this call of ${nameOf(callee)}` }));
}
