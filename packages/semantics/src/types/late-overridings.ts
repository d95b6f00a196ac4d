// RM 3.2.3(7): outside a package specification, a subprogram is primitive if it overrides an implicit one in the same region.
import { firstDeclaration } from "../declarations/completions.ts";
import { typeConform } from "../declarations/conformance.ts";
import { tableOf } from "../declarations/declare.ts";
import { profileOf } from "../declarations/profiles.ts";
import type { Entity } from "../model/entity.ts";
import type { Part, Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import { isPredefinedProfile } from "../resolution/predefined-operators.ts";

/** Whether a subprogram overrides one of `inherited`, or a predefined operator. */
export function overridesImplicit(entity: Entity, inherited: readonly Entity[]): boolean {
  const { key, scope } = entity;
  const profile = profileOf(entity);
  if (key === '"="' || inherited.some((other) => typeConform(profile, profileOf(other)))) return true;
  return key.startsWith('"') && isPredefinedProfile(scope, key.slice(1, -1), profile);
}

/** Where a derivation stands in the body of the package that declares its parent: that body, and how much of it comes first. */
export function bodyAround(
  view: Entity,
  { entity }: Type,
): { readonly part: Part; readonly limit: number } | undefined {
  const home = entity?.scope.part;
  if (home?.role !== "visible" && home?.role !== "private") return undefined;
  let limit = view.declaration.first;
  for (let scope: Scope | undefined = view.scope; scope; limit = scope.limit, scope = scope.parent) {
    const { part } = scope;
    if (part.role === "body" && part.owner && firstDeclaration(part.owner) === home.owner) return { part, limit };
  }
  return undefined;
}

/** The subprograms of a name that such a body declares before the derivation, and that complete no other. */
export function declaredInBody(view: Entity, parent: Type, key: string): readonly Entity[] {
  const body = bodyAround(view, parent);
  const homonyms = body && tableOf(body.part).names.get(key);
  if (!body || !homonyms) return [];
  return homonyms.filter((one) => one.isOverloadable && one.visibleFrom <= body.limit && firstDeclaration(one) === one);
}
