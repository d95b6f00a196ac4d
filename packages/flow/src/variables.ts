// RM 3.3: the variable that stands for a declared object.
import { type Entity, firstDeclaration, isTagged, nameOf, type Scope } from "@adapipe/semantics";
import type { Variable } from "./form/data.ts";
import { isPredefined, itemSpecifies } from "./subtypes/aspects.ts";
import { type Component, componentsIn } from "./subtypes/components.ts";
import { saysVolatile, subtypeOf } from "./subtypes/declared.ts";
import { isScalar, onceEach, type Subtype } from "./subtypes/subtype.ts";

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
    isAliased:
      ("aliased" in declaration && declaration.aliased) ||
      (kind === "variable" && (isFormal(entity) || canEscape(sort))),
    isVolatile,
    startsUnset:
      isObject && !isConstant && !isVolatile && !declaration.expression && isScalar(sort) && !sort.defaultValue,
  };
});

/** Whether it can change in ways that no name in the source shows. */
function isBeyondReach(entity: Entity, isConstant: boolean): boolean {
  if (saysVolatile(entity) || isOverlay(entity)) return true;
  // Only the variables directly in a generic package's specification are matched with those of its instances.
  const [generic, { role, owner }] = [genericsAround(entity.scope)[0], entity.scope.part];
  const isUnmatched = role === "visible" && generic !== undefined && owner !== generic;
  return !isConstant && (isUnmatched || itemSpecifies(entity, "import", "export", "interface"));
}

/** A tagged parameter is aliased in its callee, and the default of a component can point at the record around it. */
function canEscape(subtype: Subtype): boolean {
  const { entity } = subtype.type.specific ?? subtype.type;
  if (subtype.kind !== "record" || !entity || isPredefined(entity)) return false;
  const pointsBack = ({ initial, entity: { tree } }: Component): boolean =>
    initial !== undefined && /'\s*\w*access/i.test(tree.text(initial.node));
  return isTagged(subtype.type) || componentsIn(subtype).some(pointsBack);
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
