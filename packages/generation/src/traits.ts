// What may be done with a subtype: whether it has a first value, and whether its objects can be declared and copied.
import {
  actualOf,
  componentScope,
  type Entity,
  entityNamed,
  firstDeclaration,
  progenitorsOf,
  type Scope,
  shapeOf,
  specifiedAspect,
  type Type,
  typeOf,
  viewFrom,
} from "@adapipe/semantics";
import type { Node, SubtypeIndication } from "@adapipe/syntax";
import { declaredIn } from "./declarations.ts";

/** Each is false where it is not known. */
export interface Traits {
  readonly isDefinite: boolean;
  readonly isAbstract: boolean;
  readonly allowsNull: boolean;
  /** Whether `'First` is legal: a scalar subtype with no predicate. */
  readonly hasFirst: boolean;
}

const SCALARS = new Set(["enumeration", "signed", "modular", "float", "fixed", "discrete"]);
const PREDICATES = ["predicate", "static_predicate", "dynamic_predicate"];

/** A subtype, then those that it is declared from, down to the type that is derived from none. */
export function lineageOf(subtype: Entity | undefined, from: Scope): Entity[] {
  const lineage: Entity[] = [];
  for (let entity = subtype; entity;) {
    const view = entity.kind === "type" ? viewFrom(firstDeclaration(entity), from) : entity;
    if (lineage.includes(view)) break;
    const actual = view.declaration.kind === "formal_type_declaration" ? actualOf(view) : undefined;
    if (!actual) lineage.push(view);
    const mark = actual?.node ?? indicationOf(view)?.subtypeMark;
    entity = mark && entityNamed(mark, actual?.scope ?? view.scope);
  }
  return lineage;
}

function definitionOf({ declaration }: Entity): Node | undefined {
  return "definition" in declaration ? declaration.definition : undefined;
}

function indicationOf(entity: Entity): SubtypeIndication | undefined {
  const definition = definitionOf(entity);
  if (definition?.kind === "derived_type_definition") return definition.parent;
  return entity.declaration.kind === "subtype_declaration" ? entity.declaration.subtype : undefined;
}

export function traitsOf(subtype: Entity | undefined, from: Scope): Traits {
  const lineage = lineageOf(subtype, from);
  const category = subtype && shapeOf(typeOf(subtype), from).category;
  const says = (word: "notNull" | "abstract", node: Node | undefined): boolean =>
    node !== undefined && (node as Partial<Record<typeof word, boolean>>)[word] === true;
  const type = lineage.find(({ kind }) => kind === "type");
  const definition = type && definitionOf(type);
  return {
    isDefinite: lineage.map(definiteness).find((answer) => answer !== undefined) ?? false,
    isAbstract: says("abstract", definition) || definition?.kind === "interface_type_definition",
    allowsNull:
      (category === "access" || category === "subprogram_access") &&
      !lineage.some((one) => says("notNull", definitionOf(one)) || says("notNull", indicationOf(one))),
    hasFirst: SCALARS.has(category ?? "") && !lineage.some(hasPredicate),
  };
}

/** Undefined where it is as for the subtype that this one is declared from. */
function definiteness(entity: Entity): boolean | undefined {
  const { declaration } = entity;
  if (declaration.kind === "incomplete_type_declaration") return false;
  const part = "discriminantPart" in declaration ? declaration.discriminantPart : undefined;
  if (part) return part.kind === "known_discriminant_part" && part.discriminants.every((one) => one.defaultExpression);
  const indication = indicationOf(entity);
  if (indication) return indication.constraint ? true : undefined;
  const definition = definitionOf(entity);
  if (definition?.kind === "array_type_definition") return !definition.indexes.some(isOpenIndex);
  return definition !== undefined || declaration.kind !== "formal_type_declaration";
}

function isOpenIndex(index: Node): boolean {
  const constraint = index.kind === "subtype_indication" ? index.constraint : undefined;
  const range = constraint?.kind === "range_constraint" ? constraint.range : index;
  return range.kind === "box" || (range.kind === "range" && range.high.kind === "box");
}

function hasPredicate(entity: Entity): boolean {
  const isPragma = (item: Node): boolean => item.kind === "pragma" && item.name.key === "predicate";
  return PREDICATES.some((key) => specifiedAspect(entity, key)) || entity.scope.part.items.some(isPragma);
}

/** RM 7.5. A type that is not known counts as limited. */
export function isLimited(type: Type, from: Scope, seen = new Set<Type>()): boolean {
  const { entity } = type.specific ?? type;
  if (seen.has(type)) return false;
  seen.add(type);
  const { category, element } = shapeOf(type, from);
  if (category === "array" && element) return isLimited(element, from, seen);
  if (category !== "record" && category !== "private") return ["task", "protected", "unknown"].includes(category);
  if (!entity) return true;
  const view = viewFrom(entity, from);
  const definition = definitionOf(view);
  if (!definition) return true;
  if (definition.kind === "interface_type_definition") return definition.modifier !== undefined;
  if (("limited" in definition && definition.limited) || ("synchronized" in definition && definition.synchronized)) {
    return true;
  }
  const parents = progenitorsOf(view)
    .slice(0, 1)
    .filter((parent) => !isInterface(parent));
  const components = declaredIn(componentScope(view)).map(typeOf);
  return [...parents, ...components].some((part) => isLimited(part, from, seen));
}

function isInterface({ entity }: Type): boolean {
  return entity !== undefined && definitionOf(entity)?.kind === "interface_type_definition";
}
