// RM 3.3: whether a name denotes a variable.
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import { definitionOf, shapeOf } from "../types/views.ts";
import type { Meaning } from "./meaning.ts";

/** Whether a variable is named here, and not merely reached through an access value or a call. */
export function namesVariable({ form, entity, prefix, role }: Meaning, from: Scope): boolean {
  if (role !== "value") return false;
  if (form === "entity") return entity !== undefined && isVariable(entity);
  if (!prefix || (form !== "selected" && form !== "index" && form !== "slice") || entity?.kind === "discriminant")
    return false;
  return shapeOf(prefix.type, from).category === "access"
    ? !isAccessToConstant(prefix.type, from)
    : namesVariable(prefix, from) || prefix.form === "dereference";
}

function isVariable({ kind, declaration }: Entity): boolean {
  if (declaration.kind === "parameter_specification")
    return declaration.mode === "out" || declaration.mode === "in out";
  return kind === "variable" || kind === "component" || declaration.kind === "iterator_specification";
}

export function isAccessToConstant(type: Type, from: Scope): boolean {
  const { root } = shapeOf(type, from);
  const definition = root && definitionOf(root);
  return definition?.kind === "access_to_object_definition" && definition.modifier === "constant";
}
