// RM 4.1.3: what the selector of an expanded name can denote.
import { tableOf } from "../declarations/declare.ts";
import type { Actuals } from "../declarations/homonyms.ts";
import { actualOf, packageOf } from "../declarations/instances.ts";
import { formalScope, specificationScope } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import type { Part, Scope } from "../model/scope.ts";
import { addDeclared, addFound, encloses, type Found, isRegionOf, mayInherit, nothingFound } from "./lookup.ts";

/** Whether `Prefix.X` names something declared in the prefix, rather than a component of it. */
export function canExpand(prefix: Entity, from: Scope): boolean {
  return prefix.kind === "package" || prefix.kind === "generic_package" || encloses(prefix, from);
}

export function membersOf(
  prefix: Entity,
  key: string,
  from: Scope,
  at: number,
  marksOnly: boolean,
  actuals?: Actuals,
): Found {
  const found = nothingFound(actuals);
  const region = packageOf(prefix) ?? prefix;
  let isInside = false;
  let limit = at;
  for (let scope: Scope | undefined = from; scope; limit = scope.limit, scope = scope.parent) {
    if (scope.part.owner?.key !== region.key || !isAround(region, scope.part)) continue;
    isInside = true;
    if (addDeclared(found, scope.part, key, limit, from, marksOnly)) break;
  }
  if (isInside) return found;
  if (region.declaration.kind === "package_declaration") addExported(found, prefix, region, key, from, marksOnly);
  else found.isIncomplete = true;
  return found;
}

/** An instance shares its name with its generic unit, but only the generic's own name denotes what is around. */
function isAround(region: Entity, part: Part): boolean {
  return region.instantiation ? part.owner === region : isRegionOf(region, part);
}

/** What a package shows to the outside. A formal package also shows its formals (RM 12.7). */
export function addExported(
  found: Found,
  named: Entity,
  region: Entity,
  key: string,
  from: Scope,
  marksOnly: boolean,
): void {
  if (addDeclared(found, specificationScope(region).part, key, Infinity, from, marksOnly)) return;
  const isFormal =
    named.declaration.kind === "formal_package_declaration" ||
    region.instantiation?.declaration.kind === "formal_package_declaration";
  if (isFormal) addFormals(found, named, region, key, marksOnly);
}

function addFormals(found: Found, named: Entity, region: Entity, key: string, marksOnly: boolean): void {
  const formals = tableOf(formalScope(region).part).names.get(key) ?? [];
  // Where the formal package itself gives an actual, the formal is not visible (RM 12.7).
  const hasActual = (formal: Entity): boolean => region.instantiation === named && actualOf(formal) !== undefined;
  for (const formal of formals)
    if (!hasActual(formal) && !(marksOnly && formal.isOverloadable)) addFound(found, formal);
}

/** False only if the package shows no declaration of this name to anyone, child units apart. */
export function mayExport(region: Entity, key: string, marksOnly: boolean): boolean {
  const { part } = specificationScope(region);
  if (tableOf(part).names.has(key) || (region.instantiation && tableOf(formalScope(region).part).names.has(key)))
    return true;
  return !marksOnly && mayInherit(part, key);
}
