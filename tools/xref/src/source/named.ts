import {
  type Entity,
  firstDeclaration,
  isInInstance,
  nameInGeneric,
  nameOf,
  overriddenBy,
  parentTypes,
  placeOf,
  type Program,
  qualifiedName,
  signatureOf,
  typeName,
} from "@adapipe/semantics";
import { linkNameOf } from "../link/names.ts";
import { type Described, type Named } from "../model.ts";

export function named(entity: Entity, program: Program): Named {
  const first = firstDeclaration(entity);
  const place = placeOf(first);
  return {
    file: place.file,
    line: place.line,
    column: place.column,
    name: nameOf(first),
    qualifiedName: nameInGeneric(first),
    kind: first.kind,
    isBuiltIn: program.isBuiltIn(first),
  };
}

export function described(entity: Entity, program: Program): Described {
  const { file, line, column, name, qualifiedName: fullName, kind, isBuiltIn } = named(entity, program);
  const parents = entity.kind === "type" ? parentTypes(entity).map(typeName) : undefined;
  const overridden = entity.isOverloadable ? overriddenBy(entity)[0] : undefined;
  return {
    file,
    line,
    column,
    name,
    qualifiedName: fullName,
    kind,
    isBuiltIn,
    signature: signatureOf(entity),
    parentType: parents?.[0] === "unknown" ? undefined : parents?.[0],
    interfaces: parents && parents.length > 1 ? parents.slice(1).filter((one) => one !== "unknown") : undefined,
    overrides: overridden && qualifiedName(overridden),
    linkName: isBuiltIn || isInInstance(entity) ? undefined : linkNameOf(entity),
  };
}
