// RM 13.1.1(11) and (12): an aspect sees what its entity declares, and all that follows in the same list of declarations.
import { atEndOf } from "../declarations/aspects.ts";
import { genericOfBody } from "../declarations/completions.ts";
import {
  bodyScope,
  componentScope,
  discriminantScope,
  formalScope,
  privateScope,
  profileScope,
  specificationScope,
} from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { definitionOf } from "../types/views.ts";

export function aspectScope(entity: Entity): Scope {
  const { declaration, kind, scope } = entity;
  if ("specification" in declaration || kind === "entry") return atEndOf(withParameters(entity));
  if (declaration.kind === "package_declaration") return atEndOf(specificationScope(entity));
  if ("visibleDeclarations" in declaration) return atEndOf(privateScope(entity));
  if ("declarations" in declaration) return atEndOf(bodyScope(entity));
  return atEndOf(kind === "type" || kind === "subtype" ? withComponents(entity) : scope);
}

function withParameters(subprogram: Entity): Scope {
  const generic = subprogram.generic ? subprogram : genericOfBody(subprogram);
  const outer = generic ? subprogram.scope.show(Infinity, formalScope(generic).part) : subprogram.scope;
  return outer.show(Infinity, profileScope(subprogram).part);
}

function withComponents(type: Entity): Scope {
  const definition = definitionOf(type);
  if (definition?.kind === "access_to_subprogram_definition")
    return type.scope.open(Infinity, type, "profile", definition.parameters);
  return type.scope.show(Infinity, discriminantScope(type).part).show(Infinity, componentScope(type).part);
}
