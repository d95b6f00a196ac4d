// RM 3.3: whether a name denotes a variable.
import type { Node } from "@adapipe/syntax";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { definitionOf, shapeOf } from "../types/views.ts";
import type { Meaning } from "./meaning.ts";
import { preferred } from "./preference.ts";
import type { Resolver } from "./resolver.ts";

/** Whether a variable is named here, and not merely reached through an access value or a call. */
export function namesVariable(r: Resolver, node: Node, { form, entity, prefix, role }: Meaning): boolean {
  if (role !== "value") return false;
  if (form === "entity") return entity !== undefined && isVariable(entity);
  const operand = form === "conversion" && node.kind === "application" ? node.arguments[0]?.value : undefined;
  if (operand) return namesVariable(r, operand, preferred(r.values(operand), UNKNOWN));
  const isPart = form === "selected" ? entity?.kind !== "discriminant" : form === "index" || form === "slice";
  if (!prefix || !isPart || !("prefix" in node)) return false;
  return shapeOf(prefix.type, r.scope).category === "access"
    ? !isAccessToConstant(prefix.type, r.scope)
    : namesVariable(r, node.prefix, prefix) || prefix.form === "dereference";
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
