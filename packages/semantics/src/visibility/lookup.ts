// RM 8.3: what a direct name can denote. Overloadable declarations are listed from the innermost outwards, and explicit
// ones before inherited ones, so that of two homographs the first hides the second.
import { firstDeclaration, genericOfBody } from "../declarations/completions.ts";
import { anyDeclares, tableOf } from "../declarations/declare.ts";
import { type Actuals, narrowed } from "../declarations/homonyms.ts";
import { childUnit, mayBeChild } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import { flatMap } from "../model/lists.ts";
import type { Inheritance, Part, Scope } from "../model/scope.ts";
import {
  hasUnknownAncestor,
  inheritedBy,
  isVisibleFrom,
  partsOfAncestors,
  privateOverridings,
} from "../types/primitives.ts";
import { useVisible } from "./use-clauses.ts";

const NONE: readonly Entity[] = [];

export interface Found {
  entities: readonly Entity[];
  /** Whether a unit that was not found might declare more of them. */
  isIncomplete: boolean;
  /** Where they are given, subprograms that cannot take them may be left out. */
  readonly actuals?: Actuals | undefined;
}

export function nothingFound(actuals: Actuals | undefined): Found {
  return { entities: NONE, isIncomplete: false, actuals };
}

/** `at` is the token of the name. With `marksOnly`, subprograms count only as the prefix of an expanded name. */
export function lookUp(key: string, from: Scope, at: number, marksOnly = false, actuals?: Actuals): Found {
  const found = nothingFound(actuals);
  let limit = at;
  // RM 10.1.6: a context clause sees the root library units, and not what the unit's parents declare.
  const isInContext = from.part.role === "context" && at < (from.part.items.at(-1)?.first ?? 0);
  const start = isInContext ? from.unit.library.standardScope : from;
  if (isInContext) limit = Infinity;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    if (addDeclared(found, scope.part, key, limit, from, marksOnly)) return found;
    if (isWidelyShared(scope.part) && scope.unit === from.unit) scope = shortcut(scope, key);
    limit = scope === from && isInProfile(scope, at) ? at : scope.limit;
  }
  // A library unit is found as a child of its parent even in its own profile, where its scope has not begun.
  const first = found.entities[0];
  if (first && marksOnly && isRegionOf(first, from.part) && isInSpecification(from.part, at))
    found.entities = found.entities.slice(1);
  if (!marksOnly || found.entities.length === 0) useVisible(found, key, from, at, marksOnly);
  return found;
}

/** The names of a whole unit pass through such a part on their way out, the same ones again and again. */
function isWidelyShared({ owner, role }: Part): boolean {
  return role !== "formals" && (owner?.kind === "package" || owner?.kind === "generic_package");
}

/** Passes over the scopes around `from` that add nothing for a name, wherever in the unit it stands. */
function shortcut(from: Scope, key: string): Scope {
  const shortcuts = (from.shortcuts ??= new Map<string, Scope>());
  let scope = shortcuts.get(key);
  if (scope) return scope;
  const isChild = mayBeChild(key, from.unit);
  for (scope = from; scope.parent && !mayAdd(scope.parent.part, key, isChild);) scope = scope.parent;
  shortcuts.set(key, scope);
  return scope;
}

/** It resolves no name to find out, so it is true of a part whose inheritance is not known yet. */
function mayAdd(part: Part, key: string, isChild: boolean): boolean {
  const { names, derivations } = tableOf(part);
  if (part.isIncomplete || (isChild && part.role === "visible") || names.has(key)) return true;
  return derivations.length > 0 && (!part.inheritance || mayInherit(part, key));
}

/** RM 8.2(2): a subprogram's scope starts after its profile, so `function Time return Time` names another `Time`. */
function isInProfile({ part, parent }: Scope, at: number): boolean {
  // A context or a generic's formals may be in another file, where the token means nothing.
  return parent === part.owner?.scope && parent?.part.role !== "context" && isInSpecification(part, at);
}

function isInSpecification({ role, owner }: Part, at: number): boolean {
  const declaration = role === "profile" ? owner?.declaration : undefined;
  if (!declaration || !("specification" in declaration)) return false;
  return declaration.specification.first <= at && at <= declaration.specification.last;
}

/** Adds what one part declares. Gives true where that hides all further out. */
export function addDeclared(
  found: Found,
  part: Part,
  key: string,
  limit: number,
  from: Scope,
  marksOnly: boolean,
): boolean {
  const table = part.table ?? tableOf(part);
  const all = table.names.get(key);
  const explicit = all && found.actuals ? narrowed(all, found.actuals) : all;
  for (let index = (explicit?.length ?? 0) - 1; explicit && index >= 0; index--) {
    const entity = explicit[index];
    if (!entity || entity.visibleFrom > limit) continue;
    if (!entity.isOverloadable && !isCurrentGenericSubprogram(entity, from)) return addHiding(found, entity);
    if (!marksOnly || encloses(entity, from) || isGenericBody(entity)) addFound(found, entity);
  }
  if (!marksOnly && table.derivations.length > 0) addInherited(found, part, key, limit, from);
  found.isIncomplete ||= part.isIncomplete;
  return part.role === "visible" && part.owner !== undefined && addChild(found, part.owner, key, from, marksOnly);
}

/** Most names denote one entity, and a first `push` would make room for 17. Only the empty list is shared. */
export function addFound(found: Found, entity: Entity): void {
  if (found.entities.length === 0) found.entities = [entity];
  else (found.entities as Entity[]).push(entity);
}

/** What cannot be overloaded is hidden by anything found before it, and hides all further out. */
function addHiding(found: Found, entity: Entity): true {
  if (found.entities.length === 0) addFound(found, entity);
  return true;
}

/** Inside itself, a generic subprogram is its current instance, which can be called and overloaded (RM 8.6). */
export function isCurrentGenericSubprogram(entity: Entity, from: Scope): boolean {
  return (entity.kind === "generic_procedure" || entity.kind === "generic_function") && encloses(entity, from);
}

function isGenericBody(entity: Entity): boolean {
  return entity.declaration.kind.startsWith("subprogram_body") && genericOfBody(entity) !== undefined;
}

function addInherited(found: Found, part: Part, key: string, limit: number, from: Scope): void {
  const { derivations } = tableOf(part);
  // Asking a type at or after the name could ask for that very name again.
  const isPastAll = (derivations[derivations.length - 1]?.declaration.last ?? 0) < limit;
  const inheritance = isPastAll ? (part.inheritance ??= inheritanceOf(derivations)) : inheritanceBefore(part, limit);
  found.isIncomplete ||= inheritance.isIncomplete;
  if (!part.home.unit.library.overloadables.mayBeIn(key, inheritance.sourceNumbers)) return;
  const inherited = inheritance.byName.get(key) ?? findInherited(inheritance, key);
  if (inherited.length === 0) return;
  for (const entity of inherited) if (isVisibleFrom(entity, from)) addFound(found, entity);
}

function findInherited({ types, sources, byName }: Inheritance, key: string): readonly Entity[] {
  const inherited = anyDeclares(sources, key)
    ? flatMap(types, (type) => [...privateOverridings(type, key), ...inheritedBy(type, key)])
    : NONE;
  byName.set(key, inherited);
  return inherited;
}

function inheritanceBefore(part: Part, limit: number): Inheritance {
  return inheritanceOf(tableOf(part).derivations.filter(({ declaration }) => declaration.last < limit));
}

export function mayInherit(part: Part, key: string): boolean {
  const { derivations } = tableOf(part);
  if (derivations.length === 0) return false;
  const { sources, sourceNumbers, isIncomplete, byName } = (part.inheritance ??= inheritanceOf(derivations));
  if (isIncomplete) return true;
  if (!part.home.unit.library.overloadables.mayBeIn(key, sourceNumbers)) return false;
  const known = byName.get(key);
  if (known) return known !== NONE;
  if (anyDeclares(sources, key)) return true;
  byName.set(key, NONE);
  return false;
}

function inheritanceOf(types: readonly Entity[]): Inheritance {
  const sources = [...new Set(types.flatMap(partsOfAncestors))];
  // This enters their names among the overloadable ones.
  sources.forEach(tableOf);
  return {
    types,
    sources,
    sourceNumbers: new Set(sources.map(({ number }) => number)),
    isIncomplete: types.some(hasUnknownAncestor),
    byName: new Map(),
  };
}

function addChild(found: Found, parent: Entity, key: string, from: Scope, marksOnly: boolean): boolean {
  const child = childUnit(parent, key, from.unit);
  if (child === undefined) return false;
  if (child === null) return (found.isIncomplete = true);
  if (!child.isOverloadable) return addHiding(found, child);
  if (!marksOnly || encloses(child, from)) addFound(found, child);
  return false;
}

/** Whether a part belongs to the region of an entity, in any of its declarations or instances. */
export function isRegionOf(entity: Entity, { owner }: Part): boolean {
  return (
    owner !== undefined &&
    owner.key === entity.key &&
    (owner === entity || firstDeclaration(owner).name === firstDeclaration(entity).name)
  );
}

export function encloses(entity: Entity, from: Scope): boolean {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent)
    if (isRegionOf(entity, scope.part)) return true;
  return false;
}
