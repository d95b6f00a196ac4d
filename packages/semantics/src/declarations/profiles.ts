// RM 6.1: the profile of whatever can be called.
import type { ObjectSubtype } from "@adapipe/syntax";
import type { Entity, Parameter, Profile } from "../model/entity.ts";
import { cached } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { UNKNOWN } from "../model/type.ts";
import { tableOf } from "./declare.ts";
import { instanceOf } from "./instances.ts";
import { profileScope } from "./scopes.ts";
import { typeDenotedBy, typeOf } from "./typing.ts";

/** That of an instance whose generic unit is missing. Nothing is known to fit it or not to. */
export const UNKNOWN_PROFILE: Profile = { parameters: [], result: UNKNOWN };

export function profileOf(entity: Entity): Profile {
  return entity.cache.profile ?? cached(entity, "profile", UNKNOWN_PROFILE, findProfile);
}

function findProfile(entity: Entity): Profile {
  const { declaration } = entity;
  if (entity.kind === "literal") return { parameters: [], result: typeOf(entity) };
  if (declaration.kind === "generic_instantiation") {
    const instance = instanceOf(entity);
    return instance && "specification" in instance.declaration ? profileOf(instance) : UNKNOWN_PROFILE;
  }
  return profileIn(profileScope(entity), "specification" in declaration ? declaration.specification.result : undefined);
}

/** The profile whose parameters are the part of this scope. */
export function profileIn(scope: Scope, result: ObjectSubtype | undefined): Profile {
  const parameters: Parameter[] = [];
  for (const entity of tableOf(scope.part).entities) {
    const { declaration } = entity;
    if (declaration.kind !== "parameter_specification") continue;
    parameters.push({
      entity,
      type: typeOf(entity),
      mode: declaration.mode ?? "in",
      hasDefault: declaration.defaultExpression !== undefined,
    });
  }
  return { parameters: parameters.slice(), result: result && typeDenotedBy(result, scope) };
}
