// Names that cannot be overloaded, such as those of types and packages. They need no types to be resolved.
import type { Node, SelectedComponent } from "@adapipe/syntax";
import { firstDeclaration } from "../declarations/completions.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { lookUp } from "./lookup.ts";
import { membersOf } from "./members.ts";

export function entityNamed(name: Node, scope: Scope): Entity | undefined {
  if (name.kind === "identifier" || name.kind === "operator_symbol")
    return lookUp(name.key, scope, name.first, true).entities[0];
  return name.kind === "selected_component" ? memberNamed(entityNamed(name.prefix, scope), name, scope) : undefined;
}

/** The same for an expanded name whose prefix is known. */
export function memberNamed(prefix: Entity | undefined, name: SelectedComponent, scope: Scope): Entity | undefined {
  return prefix && membersOf(prefix, name.selector.key, scope, name.first, true).entities[0];
}

export function isSubtype(entity: Entity): boolean {
  const { kind } = entity;
  return (
    kind === "type" ||
    kind === "subtype" ||
    ((kind === "task" || kind === "protected") && firstDeclaration(entity).kind === "type")
  );
}

/** The type of a subtype mark. */
export function markedType(mark: Node, scope: Scope): Type {
  if (mark.kind === "attribute_reference") {
    const type = markedType(mark.prefix, scope);
    return mark.designator.key === "class" ? type.classWide : mark.designator.key === "base" ? type : UNKNOWN;
  }
  const entity = entityNamed(mark, scope);
  return entity && isSubtype(entity) ? typeOf(entity) : UNKNOWN;
}
