// RM 3.7, 3.8 and 9: what can be selected from an object of a type.
import { tableOf } from "../declarations/declare.ts";
import { componentScope, discriminantScope, privateScope, specificationScope } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import { flatMap } from "../model/lists.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import { MAX_DERIVATIONS, parentOf, viewFrom } from "./views.ts";

/** The visible declaration of a type, then that of its parent, and so on. */
export function lineageOf(type: Type, from: Scope | undefined): Entity[] {
  const views: Entity[] = [];
  for (let first = (type.specific ?? type).entity; first && views.length < MAX_DERIVATIONS;) {
    const view = viewFrom(first, from);
    views.push(view);
    first = parentOf(view)?.entity;
  }
  return views;
}

/** The component or discriminant of a name; or the entries and subprograms of a task or protected type. */
export function selectablesOf(type: Type, key: string, from: Scope): readonly Entity[] {
  for (const view of lineageOf(type, from)) {
    const found = flatMap(scopesOf(view, from), ({ part }) => tableOf(part).names.get(key) ?? []);
    if (found.length > 0) return found;
  }
  return [];
}

function scopesOf(view: Entity, from: Scope): Scope[] {
  if (!("visibleDeclarations" in view.declaration)) return [discriminantScope(view), componentScope(view)];
  const hidden = privateScope(view);
  return [discriminantScope(view), specificationScope(view), ...(from.sees(hidden.part) ? [hidden] : [])];
}

/** A type's own, or else those that it inherits. */
export function discriminantsOf(type: Type, from: Scope | undefined): readonly Entity[] {
  const lists = lineageOf(type, from).map((view) => tableOf(discriminantScope(view).part).entities);
  return lists.find((list) => list.length > 0) ?? [];
}

/** The discriminants and components of a record type's full view, with those that it inherits. */
export function componentsOf(type: Type): Entity[] {
  const components = lineageOf(type, undefined)
    .reverse()
    .flatMap((view) => ("visibleDeclarations" in view.declaration ? [] : tableOf(componentScope(view).part).entities));
  return [...discriminantsOf(type, undefined), ...components];
}
