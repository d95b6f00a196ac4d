// RM 3.2 and 3.3: the type that an entity has or is.
import type { ArrayTypeDefinition, AccessDefinition, Node } from "@adapipe/syntax";
import type { Entity } from "../model/entity.ts";
import { cached } from "../model/lazy.ts";
import type { Scope } from "../model/scope.ts";
import { NO_TYPE, type Shape, Type, UNIVERSAL_INTEGER, UNIVERSAL_REAL, UNKNOWN } from "../model/type.ts";
import { inferredType, loopParameterType, rangeType } from "../resolution/inference.ts";
import { isInteger } from "../types/classes.ts";
import { markedType } from "../visibility/marks.ts";
import { firstDeclaration } from "./completions.ts";
import { entityIn } from "./declare.ts";
import { actualOf } from "./instances.ts";
import { profileIn } from "./profiles.ts";

/** The type of an object or a literal; the type that a type or a subtype declaration names. */
export function typeOf(entity: Entity): Type {
  return entity.cache.type ?? cached(entity, "type", UNKNOWN, findType);
}

function findType(entity: Entity): Type {
  const { declaration, scope } = entity;
  switch (declaration.kind) {
    case "object_declaration":
    case "formal_object_declaration":
    case "component_declaration":
    case "discriminant_specification":
    case "parameter_specification":
    case "subtype_declaration":
      return typeDenotedBy(declaration.subtype, scope);
    case "object_renaming_declaration":
      return declaration.subtype ? typeDenotedBy(declaration.subtype, scope) : inferredType(declaration.renamed, scope);
    case "number_declaration": {
      const type = inferredType(declaration.expression, scope);
      return type === UNKNOWN ? UNKNOWN : isInteger(type, undefined) ? UNIVERSAL_INTEGER : UNIVERSAL_REAL;
    }
    case "loop_parameter_specification":
    case "iterator_specification":
    case "entry_index_specification":
    case "parallel_specification":
    case "procedural_iterator":
      return loopParameterType(entity);
    case "exception_handler":
      return scope.unit.library.predefinedType("ada.exceptions", "exception_occurrence");
    case "pattern_binding":
      return UNKNOWN;
    default:
      return declaredType(entity);
  }
}

function declaredType(entity: Entity): Type {
  const { kind, declaration, scope } = entity;
  if (kind === "literal") {
    const type = declaration.kind === "full_type_declaration" ? entityIn(scope.part, declaration.name) : undefined;
    return type ? typeOf(type) : UNKNOWN;
  }
  if (kind !== "type" && kind !== "task" && kind !== "protected") return NO_TYPE;
  if (declaration.kind === "formal_type_declaration") {
    const actual = actualOf(entity);
    if (actual) return markedType(actual.node, actual.scope);
    const isDefaulted =
      declaration.defaultSubtype && scope.part.owner?.instantiation?.declaration.kind === "generic_instantiation";
    if (isDefaulted && declaration.defaultSubtype) return markedType(declaration.defaultSubtype, scope);
  }
  const first = firstDeclaration(entity);
  return first === entity ? Type.declared(entity) : typeOf(first);
}

/** The type of a subtype mark or indication, or of an anonymous access or array definition. */
export function typeDenotedBy(node: Node, scope: Scope): Type {
  switch (node.kind) {
    case "subtype_indication":
      return markedType(node.subtypeMark, scope);
    case "access_to_object_definition":
      return typeDenotedBy(node.designated, scope).access;
    case "access_to_subprogram_definition":
    case "array_type_definition":
      return Type.anonymous(shapeOfDefinition(node, scope));
    default:
      return markedType(node, scope);
  }
}

export function shapeOfDefinition(node: AccessDefinition | ArrayTypeDefinition, scope: Scope): Shape {
  if (node.kind === "access_to_object_definition")
    return { category: "access", element: typeDenotedBy(node.designated, scope) };
  if (node.kind === "access_to_subprogram_definition") {
    return {
      category: "subprogram_access",
      profile: profileIn(scope.open(node.last, undefined, "profile", node.parameters), node.result),
    };
  }
  const indexes = node.indexes.map((index) => rangeType(index, scope));
  return { category: "array", indexes, element: typeDenotedBy(node.component, scope) };
}
