import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import { entityNamed } from "../visibility/marks.ts";

/** RM 8.5: the object, exception or unit that a chain of renamings names in the end; for any other entity, itself. */
export function renamedEntity(entity: Entity): Entity {
  return finalTarget(entity) ?? entity;
}

const finalTarget = remembered<Entity | undefined>(undefined, (entity) => {
  const { declaration, scope, isOverloadable } = entity;
  const target = "renamed" in declaration && !isOverloadable ? entityNamed(declaration.renamed, scope) : undefined;
  return target && renamedEntity(target);
});
