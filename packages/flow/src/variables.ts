// RM 3.3: the variable that stands for a declared object.
import { type Entity, firstDeclaration, nameOf, type Scope } from "@adapipe/semantics";
import type { Variable } from "./form/data.ts";
import { itemSpecifies } from "./subtypes/aspects.ts";
import { saysVolatile, subtypeOf } from "./subtypes/declared.ts";
import { isScalar, onceEach } from "./subtypes/subtype.ts";

export function variableOf(entity: Entity): Variable {
  return declared(firstDeclaration(entity));
}

const declared = onceEach((entity: Entity): Variable => {
  const { kind, declaration } = entity;
  const sort = subtypeOf(entity);
  const isConstant =
    declaration.kind === "parameter_specification"
      ? (declaration.mode ?? "in") === "in"
      : kind !== "variable" && kind !== "component";
  const isObject = declaration.kind === "object_declaration";
  const isVolatile = (sort.isVolatile ?? false) || (kind !== "parameter" && isBeyondReach(entity, isConstant));
  return {
    name: nameOf(entity),
    sort,
    entity,
    scope: entity.scope,
    isConstant: isConstant && !isVolatile,
    isAliased: ("aliased" in declaration && declaration.aliased) || (kind === "variable" && isFormal(entity)),
    isVolatile,
    startsUnset:
      isObject && !isConstant && !isVolatile && !declaration.expression && isScalar(sort) && !sort.defaultValue,
  };
});

/** Whether it can change in ways that no name in the source shows. */
function isBeyondReach(entity: Entity, isConstant: boolean): boolean {
  if (saysVolatile(entity) || isOverlay(entity)) return true;
  // The text of an instance's body is read once, as the generic's, so its names are not those that a client uses.
  const isOfGenericSpecification = entity.scope.part.role === "visible" && genericsAround(entity.scope).length > 0;
  return !isConstant && (isOfGenericSpecification || itemSpecifies(entity, "import", "export", "interface"));
}

export function isOverlay(entity: Entity): boolean {
  return itemSpecifies(entity, "address");
}

function isFormal({ declaration }: Entity): boolean {
  return declaration.kind === "formal_object_declaration";
}

/** The generic units and instances that a scope lies in, innermost first. */
export function genericsAround(from: Scope): Entity[] {
  const generics: Entity[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { role, owner } = scope.part;
    if (role === "formals" && owner) generics.push(owner);
  }
  return generics;
}
