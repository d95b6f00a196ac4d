// RM 3.7, 3.8 and 9: what can be selected from an object of a type.
import { tableOf } from "../declarations/declare.ts";
import { componentScope, discriminantScope, privateScope, specificationScope } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import { MAX_DERIVATIONS, parentOf, viewFrom } from "./views.ts";

const NONE: readonly Entity[] = [];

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
  let first = (type.specific ?? type).entity;
  for (let steps = 0; first && steps < MAX_DERIVATIONS; steps++) {
    const view = viewFrom(first, from);
    const found = namedIn(discriminantScope(view), key) ?? ownSelectables(view, key, from);
    if (found) return found;
    first = parentOf(view)?.entity;
  }
  return NONE;
}

function ownSelectables(view: Entity, key: string, from: Scope): readonly Entity[] | undefined {
  if (!("visibleDeclarations" in view.declaration)) return namedIn(componentScope(view), key);
  const visible = namedIn(specificationScope(view), key);
  const hidden = from.sees(privateScope(view).part) ? namedIn(privateScope(view), key) : undefined;
  return visible && hidden ? [...visible, ...hidden] : (visible ?? hidden);
}

function namedIn({ part }: Scope, key: string): readonly Entity[] | undefined {
  return tableOf(part).names.get(key);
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
