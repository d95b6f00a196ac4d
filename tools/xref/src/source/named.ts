import {
  type Entity,
  firstDeclaration,
  nameOf,
  overriddenBy,
  parentTypes,
  placeOf,
  type Program,
  qualifiedName,
  type Scope,
  typeName,
} from "@adapipe/semantics";
import { linkNameOf } from "../link/names.ts";
import { type Described, keyOf, type Named } from "../model.ts";
import { signatureOf } from "./signature.ts";

const known = new WeakMap<Entity, Named>();

export function named(entity: Entity, program: Program): Named {
  const first = firstDeclaration(entity);
  let found = known.get(first);
  if (!found) {
    const { file, line, column } = placeOf(first);
    found = {
      key: keyOf({ file, line, column }),
      file,
      line,
      column,
      name: nameOf(first),
      qualifiedName: nameInGeneric(first),
      kind: first.kind,
      isBuiltIn: program.isBuiltIn(first),
    };
    known.set(first, found);
  }
  return found;
}

export function described(entity: Entity, program: Program): Described {
  const { key, file, line, column, name, qualifiedName: fullName, kind, isBuiltIn } = named(entity, program);
  const [parent, ...interfaces] = entity.kind === "type" ? parentTypes(entity).map(typeName) : [];
  const [overridden] = entity.isOverloadable ? overriddenBy(entity) : [];
  return {
    key,
    file,
    line,
    column,
    name,
    qualifiedName: fullName,
    kind,
    isBuiltIn,
    signature: signatureOf(entity),
    parentType: parent === "unknown" ? undefined : parent,
    interfaces: interfaces.length > 0 ? interfaces.filter((one) => one !== "unknown") : undefined,
    overrides: overridden && qualifiedName(overridden),
    linkName: isBuiltIn || isInInstance(entity) ? undefined : linkNameOf(entity),
  };
}

export function isInInstance(entity: Entity): boolean {
  for (let scope: Scope | undefined = entity.scope; scope; scope = scope.parent) {
    if (scope.part.owner?.instantiation) return true;
  }
  return false;
}

/** An instance's entity stands in the text of the generic unit, and so has the name that it has there. */
function nameInGeneric(entity: Entity): string {
  if (!isInInstance(entity)) return qualifiedName(entity);
  for (let scope: Scope | undefined = entity.scope; scope; scope = scope.parent) {
    const { owner } = scope.part;
    if (owner) return `${nameInGeneric(owner.template ?? firstDeclaration(owner))}.${nameOf(entity)}`;
  }
  return nameOf(entity);
}
