import { foldName } from "@adapipe/syntax";
import { addTo, type Declaration, isOwnPart, type Use } from "../model.ts";
import { type Index, reach, standInsOf } from "./joined.ts";

/** What the inputs declare and never name, less all that may be used without being named. */
export function unusedIn(index: Index): Declaration[] {
  const defaulted = new Set(index.declared.flatMap(({ defaultActuals }) => defaultActuals));
  // A name that could not be resolved may be a use of anything that has it.
  const unresolved = new Set(
    index.uses.flatMap(({ name, target }) => (target ? [] : foldName(name).replaceAll('"', ""))),
  );
  const declared = new Set(index.declared.map(({ key }) => key));
  const isNamed = (entity: Declaration): boolean => index.usesOf(entity).some((use) => counts(use, entity));
  const standsFor = new Map<string, Declaration[]>();
  for (const { operation, by } of standInsOf(index)) addTo(standsFor, by.key, operation);
  const operationsOf = ({ key }: Declaration): Declaration[] => standsFor.get(key) ?? [];
  // What is declared outside the input may be called there, as Finalize is.
  const isDispatchedTo = (entity: Declaration): boolean =>
    [...reach(operationsOf(entity), operationsOf).values()].some(
      ({ entity: parent }) => !declared.has(parent.key) || isNamed(parent),
    );
  return index.declared.filter((entity) => {
    const name = foldName(entity.name);
    if (entity.needsNoUse || isNamed(entity) || isDispatchedTo(entity)) return false;
    const isCallable = entity.kind === "procedure" || entity.kind === "function";
    return !unresolved.has(name.replaceAll('"', "")) && !(isCallable && (defaulted.has(name) || name === '"="'));
  });
}

/** Neither a with clause nor a call from itself makes an entity useful. */
function counts(use: Use, { key, kind }: Declaration): boolean {
  return !isOwnPart(use) && use.kind !== "with" && (use.within?.key !== key || kind === "type");
}
