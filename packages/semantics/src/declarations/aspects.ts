// RM 13.1: the aspects of an entity, whether an aspect specification, a clause or a pragma gives them.
import type { Node, Pragma } from "@adapipe/syntax";
import { pragmasAfterUnit } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import { flatMap } from "../model/lists.ts";
import type { Scope } from "../model/scope.ts";
import { fitsPragma } from "./pragma-profiles.ts";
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
  if (!("aspects" in declaration) || declaration.aspects.length === 0) return undefined;
  const aspect = declaration.aspects.find(({ mark }) => mark.kind === "identifier" && mark.key === key);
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
export function pragmasNaming(entity: Entity, key: string): { readonly pragma: Pragma; readonly scope: Scope }[] {
  return flatMap(laterScopes(entity), (scope) => {
    const items = scope.part.role === "context" ? pragmasAfterUnit(entity) : scope.part.items;
    const pragmas = pragmasByName(items, entity).get(`${key} ${entity.key}`) ?? [];
    return flatMap(pragmas, (pragma) =>
      pragma.first > entity.name.last && fitsPragma(entity, pragma, scope) ? { pragma, scope } : [],
    );
  });
}

const pragmaIndexes = new WeakMap<readonly Node[], Map<string, Pragma[]>>();

/** By "pragma argument". A generated binding has thousands in one list, and is asked about each. */
function pragmasByName(items: readonly Node[], { tree }: Entity): ReadonlyMap<string, readonly Pragma[]> {
  let index = pragmaIndexes.get(items);
  if (index) return index;
  pragmaIndexes.set(items, (index = new Map<string, Pragma[]>()));
  const nameIn = (value: Node): string | [] => {
    if (value.kind === "string_literal") return tree.text(value).toLowerCase();
    const name = value.kind === "selected_component" ? value.selector : value;
    return name.kind === "identifier" ? name.key : [];
  };
  for (const item of items) {
    if (item.kind !== "pragma") continue;
    for (const name of new Set(flatMap(item.arguments, ({ value }) => nameIn(value)))) {
      const entry: string = `${item.name.key} ${name}`;
      if (!index.get(entry)?.push(item)) index.set(entry, [item]);
    }
  }
  return index;
}

export function laterScopes({ scope }: Entity): Scope[] {
  const { role, owner } = scope.part;
  return role === "visible" && owner ? [scope, privateScope(owner)] : [scope];
}
