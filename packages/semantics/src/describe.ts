// What people and tools want to know about an entity.
import { decodeBrackets, type Position } from "@adapipe/syntax";
import { firstDeclaration } from "./declarations/completions.ts";
import { typeOf } from "./declarations/typing.ts";
import { parentUnit } from "./library/units.ts";
import type { Entity } from "./model/entity.ts";
import { cached } from "./model/lazy.ts";
import type { Scope } from "./model/scope.ts";
import type { Type } from "./model/type.ts";
import { progenitorsOf, viewsOf } from "./types/views.ts";

/** As its declaration spells it. */
export function nameOf({ tree, name }: Entity): string {
  return decodeBrackets(tree.tokens.text(name.last));
}

export interface Place extends Position {
  readonly file: string;
}

/** Where its name stands. That of an instance's entity is in the generic unit. */
export function placeOf({ tree, name }: Entity): Place {
  const { line, column } = tree.tokens.position(name.last);
  return { file: tree.source.file, line, column };
}

/** The innermost named construct around a scope: a unit, a type, an entry, or a named loop or block. */
export function ownerOf(from: Scope): Entity | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { owner, role } = scope.part;
    if (role === "context") return undefined;
    if (owner) return owner.instantiation ?? firstDeclaration(owner);
  }
  return undefined;
}

/** The entity that declares this one; for a child unit, its parent. Package Standard is left out. */
export function parentOf(entity: Entity): Entity | undefined {
  const first = firstDeclaration(entity);
  const parent = ownerOf(first.scope) ?? parentUnit(first);
  return parent && parent.unitName !== "" ? (parent.instantiation ?? firstDeclaration(parent)) : undefined;
}

export function qualifiedName(entity: Entity): string {
  return entity.cache.fullName ?? cached(entity, "fullName", "", findQualifiedName);
}

function findQualifiedName(entity: Entity): string {
  const parent = parentOf(entity);
  return (parent ? `${qualifiedName(parent)}.` : "") + nameOf(firstDeclaration(entity));
}

/** The parent type, then the interfaces, that the fullest declaration of a type names. */
export function parentTypes(type: Entity): readonly Type[] {
  const first = typeOf(type).entity;
  const view = first && type.kind === "type" ? viewsOf(first).at(-1) : undefined;
  return view ? progenitorsOf(view) : [];
}

/** A type's name for people to read. */
export function typeName({ entity, specific, shape }: Type): string {
  if (entity) return qualifiedName(entity);
  if (specific) return `${typeName(specific)}'Class`;
  if (shape?.category === "access" && shape.element) return `access ${typeName(shape.element)}`;
  return shape?.category === "subprogram_access" ? "access subprogram" : (shape?.category ?? "unknown");
}

export function isInInstance(entity: Entity): boolean {
  for (let scope: Scope | undefined = entity.scope; scope; scope = scope.parent) {
    if (scope.part.owner?.instantiation) return true;
  }
  return false;
}

/** An instance's entity stands in the text of the generic unit, and so has the name that it has there. */
export function nameInGeneric(entity: Entity): string {
  if (!isInInstance(entity)) return qualifiedName(entity);
  for (let scope: Scope | undefined = entity.scope; scope; scope = scope.parent) {
    const { owner } = scope.part;
    if (owner) return `${nameInGeneric(owner.template ?? firstDeclaration(owner))}.${nameOf(entity)}`;
  }
  return nameOf(entity);
}
