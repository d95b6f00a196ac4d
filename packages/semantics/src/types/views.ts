// RM 3.4 and 7.3: what a type looks like from a given place.
import type { Node, TypeDefinition } from "@adapipe/syntax";
import { declarationsOfType, fullDeclaration, isPartialView } from "../declarations/completions.ts";
import { discriminantScope } from "../declarations/scopes.ts";
import { shapeOfDefinition, typeDenotedBy } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { type Category, completeShape, type Shape, type Type, UNKNOWN } from "../model/type.ts";
import { markedType } from "../visibility/marks.ts";

const UNKNOWN_SHAPE = completeShape({ category: "unknown" });
/** A longer chain of derivations is a cycle. */
export const MAX_DERIVATIONS = 1000;

export const viewsOf = remembered<readonly Entity[]>([], declarationsOfType);

/** The fullest declaration of a type that is visible from a scope. Without a scope, the fullest there is. */
export function viewFrom(first: Entity, from: Scope | undefined): Entity {
  return isPartialView(first) ? fullestView(first, from) : first;
}

function fullestView(first: Entity, from: Scope | undefined): Entity {
  const views = viewsOf(first);
  let view = first;
  for (let index = 0; index < views.length; index++) {
    const later = views[index] ?? first;
    const { part } = later.scope;
    if (part.role !== "private" || !from || part === first.scope.part || from.sees(part)) view = later;
  }
  return view.declaration.kind === "incomplete_type_declaration" ? (fullDeclaration(first, from) ?? view) : view;
}

export function definitionOf({ declaration }: Entity): TypeDefinition | undefined {
  return declaration.kind !== "aspect" && "definition" in declaration ? declaration.definition : undefined;
}

/** The type after `new` in one declaration. */
export const parentOf = remembered<Type | undefined>(UNKNOWN, (view) => {
  const definition = definitionOf(view);
  return definition?.kind === "derived_type_definition"
    ? typeDenotedBy(definition.parent, discriminantScope(view))
    : undefined;
});

/** The parent and the interfaces that one declaration names. */
export const progenitorsOf = remembered<readonly Type[]>([], (view) => {
  const holder: Node = definitionOf(view) ?? view.declaration;
  const interfaces = "interfaces" in holder ? holder.interfaces.map((name) => markedType(name, view.scope)) : [];
  const parent = parentOf(view);
  return parent ? [parent, ...interfaces] : interfaces;
});

const ancestorsOfFirst: (first: Entity) => readonly Type[] = remembered<readonly Type[]>([], (first) => {
  const parents = viewsOf(first).flatMap(progenitorsOf);
  const [only] = parents;
  if (only && parents.length === 1) return parents.concat(ancestorsOf(only));
  return [...new Set([...parents, ...parents.flatMap(ancestorsOf)])];
});

const NO_TYPES: readonly Type[] = [];

/** Those of every view, nearest first, and without the type itself. */
export function ancestorsOf(type: Type): readonly Type[] {
  const { entity } = type.specific ?? type;
  return entity ? ancestorsOfFirst(entity) : NO_TYPES;
}

export function shapeOf(type: Type, from: Scope | undefined): Shape {
  let current = type;
  for (let steps = 0; steps < MAX_DERIVATIONS; steps++) {
    if (current.shape) return current.shape;
    const { entity } = current.specific ?? current;
    if (!entity) return current.specific?.shape ?? UNKNOWN_SHAPE;
    const view = viewFrom(entity, from);
    const shape = ownShape(view);
    if (shape) return shape;
    current = parentOf(view) ?? UNKNOWN;
  }
  return UNKNOWN_SHAPE;
}

const FORMAL_CATEGORIES = {
  discrete: "discrete",
  signed_integer: "signed",
  modular: "modular",
  floating_point: "float",
  ordinary_fixed: "fixed",
  decimal_fixed: "fixed",
} as const;

/** Undefined for a derived type that adds nothing to its parent's. */
const ownShape = remembered<Shape | undefined>(UNKNOWN_SHAPE, (root) => {
  const definition = definitionOf(root);
  if (
    definition?.kind === "array_type_definition" ||
    definition?.kind === "access_to_object_definition" ||
    definition?.kind === "access_to_subprogram_definition"
  ) {
    return completeShape(shapeOfDefinition(definition, root.scope), root);
  }
  const category = definition ? categoryOf(definition) : concurrentCategory(root.declaration);
  return category && completeShape({ category }, root);
});

function concurrentCategory({ kind }: Node): Category {
  return kind.includes("task") ? "task" : kind.includes("protected") ? "protected" : "private";
}

function categoryOf(definition: TypeDefinition): Category | undefined {
  switch (definition.kind) {
    case "enumeration_type_definition":
      return "enumeration";
    case "signed_integer_type_definition":
      return "signed";
    case "modular_type_definition":
      return "modular";
    case "floating_point_definition":
      return "float";
    case "fixed_point_definition":
      return "fixed";
    case "formal_scalar_definition":
      return FORMAL_CATEGORIES[definition.category];
    case "record_type_definition":
    case "interface_type_definition":
      return "record";
    case "derived_type_definition":
      return definition.extension ? "record" : definition.withPrivate ? "private" : undefined;
    case "private_type_definition":
      return "private";
    default:
      return "unknown";
  }
}
