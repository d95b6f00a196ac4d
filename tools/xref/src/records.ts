import type { EntityRecord, RefRecord } from "@adapipe/records";
import type { Described, FileIndex, Named, Use } from "./model.ts";

export function entityRecord(entity: Described): EntityRecord {
  const { file, line, column, name, qualifiedName, kind, signature, parentType, interfaces, overrides, linkName } =
    entity;
  const record: EntityRecord = { type: "entity", file, line, column, name, qualifiedName, kind };
  if (signature !== undefined) record.signature = signature;
  if (parentType !== undefined) record.parentType = parentType;
  if (interfaces !== undefined) record.interfaces = interfaces;
  if (overrides !== undefined) record.overrides = overrides;
  if (linkName !== undefined) record.linkName = linkName;
  return record;
}

export function refRecord({ file, line, column, name, kind, within, target }: Use<Named>): RefRecord {
  return {
    type: "ref",
    file,
    line,
    column,
    name,
    kind,
    ...(within && { within: within.qualifiedName }),
    ...targetFields(target),
  };
}

function targetFields(target: Named | undefined): Pick<RefRecord, "qualifiedName" | "decl" | "unresolved"> {
  if (!target) return { unresolved: true };
  const { qualifiedName, file, line, column } = target;
  return target.isBuiltIn ? { qualifiedName } : { qualifiedName, decl: { file, line, column } };
}

/** The declarations and uses of a file as one list, by their places. */
export function* inSourceOrder<Own extends Described, Target extends Named>({
  declarations,
  uses,
}: FileIndex<Own, Target>): Generator<Own | Use<Target>> {
  let next = 0;
  for (const use of uses) {
    for (let own; (own = declarations[next]) && (own.line - use.line || own.column - use.column) < 0; next++) yield own;
    yield use;
  }
  yield* declarations.slice(next);
}

export function recordOf(item: Described | Use<Named>): EntityRecord | RefRecord {
  return "target" in item ? refRecord(item) : entityRecord(item);
}
