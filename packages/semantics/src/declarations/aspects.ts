// RM 13.1: the aspects of an entity, whether an aspect specification, a clause or a pragma gives them.
import type { Node } from "@adapipe/syntax";
import { pragmasAfterUnit } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { privateScope } from "./scopes.ts";

export interface AspectValue {
  /** Absent for one that is merely present, such as `Inline`. */
  readonly definition: Node | undefined;
  /** Where its names are looked up. */
  readonly scope: Scope;
}

/** RM 13.1.1(11): the names in an aspect are resolved at the end of the list of declarations that it is in. */
export function atEndOf(scope: Scope): Scope {
  return scope.open(Infinity, undefined, "statement", []);
}

/** An aspect that one declaration's own aspect specification gives. */
export function specifiedAspect({ declaration, scope }: Entity, key: string): AspectValue | undefined {
  const aspects = "aspects" in declaration ? declaration.aspects : [];
  const aspect = aspects.find(({ mark }) => mark.kind === "identifier" && mark.key === key);
  return aspect && { definition: aspect.definition, scope: atEndOf(scope) };
}

/** An aspect that is specified with the declaration, or by a later `for Name'Aspect use …`. */
export function representationAspect(entity: Entity, key: string): AspectValue | undefined {
  const specified = specifiedAspect(entity, key);
  if (specified) return specified;
  for (const scope of laterScopes(entity)) {
    for (const item of scope.part.items) {
      if (item.kind !== "attribute_definition_clause" || item.attribute.designator.key !== key) continue;
      const { prefix } = item.attribute;
      if (prefix.kind === "identifier" && prefix.key === entity.key) return { definition: item.expression, scope };
    }
  }
  return undefined;
}

/** The pragmas of a name that follow an entity's declaration and have its simple name among their arguments. */
export function pragmasNaming(
  entity: Entity,
  key: string,
): { readonly pragma: Node & { kind: "pragma" }; readonly scope: Scope }[] {
  const names = (value: Node): boolean =>
    value.kind === "string_literal"
      ? entity.tree.text(value).toLowerCase() === entity.key
      : (value.kind === "selected_component" ? value.selector : value).kind === "identifier" &&
        entity.tree.tokens.key(value.last) === entity.key;
  return laterScopes(entity).flatMap((scope) =>
    (scope.part.role === "context" ? pragmasAfterUnit(entity) : scope.part.items).flatMap((pragma) =>
      pragma.kind === "pragma" &&
      pragma.name.key === key &&
      pragma.first > entity.name.last &&
      pragma.arguments.some(({ value }) => names(value))
        ? [{ pragma, scope }]
        : [],
    ),
  );
}

export function laterScopes({ scope }: Entity): Scope[] {
  const { role, owner } = scope.part;
  return role === "visible" && owner ? [scope, privateScope(owner)] : [scope];
}
