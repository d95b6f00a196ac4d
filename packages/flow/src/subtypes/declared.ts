// The subtype that a declaration or a piece of syntax stands for.
import {
  actualOf,
  type Entity,
  entityNamed,
  firstDeclaration,
  isTagged,
  itemSpecifying,
  nameOf,
  pragmasNaming,
  type Scope,
  shapeOf,
  specifiedAspect,
  type Type,
  typeOf,
  viewFrom,
  viewsOf,
} from "@adapipe/semantics";
import {
  aspectScope,
  definitionOf,
  discriminantScope,
  readCondition,
  readExpression,
  typeDenotedBy,
  UNKNOWN,
} from "@adapipe/semantics/inspection";
import type { Node } from "@adapipe/syntax";
import { POINTER, type Variable } from "../form/data.ts";
import { arraySubtype, recordSubtype } from "./composites.ts";
import { constrained } from "./constraints.ts";
import { scalarSubtype } from "./scalars.ts";
import {
  baseOf,
  type Fragment,
  once,
  onceEach,
  type Predicate,
  type Subtype,
  UNIVERSAL,
  UNKNOWN_SUBTYPE,
} from "./subtype.ts";

/** The subtype that a type or subtype declaration names, or that an object, component or parameter is declared with. */
export const subtypeOf: (entity: Entity) => Subtype = onceEach((entity) => {
  const { kind, declaration, scope } = entity;
  if (kind === "type" || kind === "task" || kind === "protected") return namedType(entity);
  if (declaration.kind === "subtype_declaration") return withAspects(subtypeAt(declaration.subtype, scope), [entity]);
  // RM 8.5.1(6) and 12.4(9): these have the subtype of what they stand for, whatever they say.
  if (declaration.kind === "object_renaming_declaration") return subtypeOfName(declaration.renamed, entity);
  if (declaration.kind === "iterator_specification")
    return elementOf(subtypeOfName(declaration.iterable, entity), entity);
  if (declaration.kind === "formal_object_declaration" && declaration.mode === "in out")
    return unknownConstraint(entity);
  const written = "subtype" in declaration ? declaration.subtype : undefined;
  if (written?.kind !== "array_type_definition")
    return written ? subtypeAt(written, scope) : subtypeOfType(typeOf(entity));
  const array = subtypeAt(written, scope, typeOf(entity));
  anonymousArrays.set(array.type, array);
  return array;
}, UNKNOWN_SUBTYPE);

/** The type of an object that defines its own array has no declaration to ask for its component subtype. */
const anonymousArrays = new WeakMap<Type, Subtype>();

/** The nominal subtype of the name in a declaration. */
function subtypeOfName(name: Node, declared: Entity): Subtype {
  const model = readExpression(name, declared.scope, declared.kind === "variable" ? typeOf(declared) : UNKNOWN);
  const nominal = (node: Node): Subtype => {
    const { form, entity, type = UNKNOWN } = model.meaningOf(node) ?? {};
    if ((form === "entity" || form === "selected") && entity) return subtypeOf(entity);
    if (!("prefix" in node) || (form !== "index" && form !== "dereference")) return subtypeOfType(type);
    const whole = nominal(node.prefix);
    return (
      (form === "index" && whole.kind === "access" ? whole.element?.() : whole)?.element?.() ?? subtypeOfType(type)
    );
  };
  return nominal(name);
}

function elementOf(iterated: Subtype, parameter: Entity): Subtype {
  const array = iterated.kind === "access" ? iterated.element?.() : iterated;
  return (array?.kind === "array" ? array.element?.() : undefined) ?? subtypeOfType(typeOf(parameter));
}

function unknownConstraint(entity: Entity): Subtype {
  const base = subtypeOfType(typeOf(entity));
  const bound = (suffix: string): Variable => ({
    name: `${nameOf(entity)}'${suffix}`,
    sort: base,
    scope: entity.scope,
    isConstant: true,
  });
  return base.range ? { ...base, range: { first: bound("Subtype'First"), last: bound("Subtype'Last") } } : base;
}

/** The base subtype, which is that of an expression of the type. */
export const subtypeOfType: (type: Type) => Subtype = onceEach((type) => {
  const { entity } = type.specific ?? type;
  if (entity) return { ...baseOf(subtypeOf(entity)), type };
  const { category, element, indexes } = shapeOf(type, undefined);
  if (category === "universal_integer") return UNIVERSAL;
  const anonymous = anonymousArrays.get(type);
  if (anonymous) return baseOf(anonymous);
  const inner = (): Subtype => (element ? subtypeOfType(element) : UNKNOWN_SUBTYPE);
  if (category === "access" || category === "subprogram_access" || category === "null") return pointer(type, inner);
  return indexes ? arraySubtype(type, indexes.map(subtypeOfType), inner) : UNKNOWN_SUBTYPE;
}, UNKNOWN_SUBTYPE);

/** For a subtype mark or indication, or an access or array definition. */
export function subtypeAt(node: Node, scope: Scope, type?: Type): Subtype {
  switch (node.kind) {
    case "subtype_indication": {
      const marked = subtypeAt(node.subtypeMark, scope);
      return nullExcluded(node.constraint ? constrained(marked, node.constraint, scope) : marked, node.notNull);
    }
    case "access_to_object_definition": {
      const designated = once(UNKNOWN_SUBTYPE, () => subtypeAt(node.designated, scope));
      return nullExcluded(pointer(type ?? typeDenotedBy(node, scope), designated), node.notNull);
    }
    case "access_to_subprogram_definition":
      return nullExcluded(pointer(type ?? typeDenotedBy(node, scope)), node.notNull);
    case "array_type_definition": {
      const array = type ?? typeDenotedBy(node, scope);
      const element = once(UNKNOWN_SUBTYPE, () => subtypeAt(node.component, scope));
      return arraySubtype(array, node, element, scope);
    }
    case "attribute_reference": {
      const specific = subtypeAt(node.prefix, scope);
      return node.designator.key === "base" ? baseOf(specific) : { ...specific, type: specific.type.classWide };
    }
    default: {
      const entity = entityNamed(node, scope);
      return entity ? subtypeOf(entity) : UNKNOWN_SUBTYPE;
    }
  }
}

function pointer(type: Type, element: () => Subtype = () => UNKNOWN_SUBTYPE): Subtype {
  return { ...POINTER, type, element };
}

export function nullExcluded(subtype: Subtype, notNull: boolean): Subtype {
  const { span } = subtype;
  return notNull && span ? { ...subtype, excludesNull: true, span: { low: 1n, high: span.high } } : subtype;
}

function namedType(entity: Entity): Subtype {
  const actual = entity.declaration.kind === "formal_type_declaration" ? actualOf(entity) : undefined;
  if (actual) return subtypeAt(actual.node, actual.scope);
  const first = firstDeclaration(entity);
  const view = viewFrom(first, undefined);
  if (entity !== first && view.declaration.kind !== "incomplete_type_declaration") return subtypeOf(first);
  // A type that a package body completes is opaque outside that body, and so is kept opaque inside it too.
  return withAspects({ ...structureOf(view), type: typeOf(first) }, viewsOf(first));
}

function structureOf(view: Entity): Subtype {
  const definition = definitionOf(view);
  const type = typeOf(view);
  switch (definition?.kind) {
    case undefined:
    case "private_type_definition":
    case "error":
      return isTagged(type) ? recordSubtype(type) : UNKNOWN_SUBTYPE;
    case "record_type_definition":
    case "interface_type_definition":
      return recordSubtype(type);
    case "derived_type_definition": {
      const parent = subtypeAt(definition.parent, discriminantScope(view));
      if (parent.kind !== "record") return parent;
      const hasOwn = "discriminantPart" in view.declaration && view.declaration.discriminantPart !== undefined;
      const discriminants = hasOwn ? undefined : parent.discriminants;
      return { ...recordSubtype(type, parent), discriminants, predicates: parent.predicates ?? [] };
    }
    case "array_type_definition":
    case "access_to_object_definition":
    case "access_to_subprogram_definition":
      return subtypeAt(definition, view.scope, type);
    default:
      return definition ? scalarSubtype(view, definition) : UNKNOWN_SUBTYPE;
  }
}

const VOLATILE = ["volatile", "atomic", "volatile_components", "atomic_components", "volatile_full_access", "shared"];

export function saysVolatile(entity: Entity): boolean {
  return VOLATILE.some((key) => itemSpecifying(entity, key));
}

function withAspects(subtype: Subtype, views: readonly Entity[]): Subtype {
  const predicates = views.flatMap((view) =>
    conditionsOf(view, ["predicate", "static_predicate", "dynamic_predicate"]),
  );
  const defaultValue = views.flatMap((view) => defaultOf(view, subtype) ?? []).at(0);
  const isVolatile = views.some(saysVolatile);
  if (predicates.length === 0 && !defaultValue && !isVolatile) return subtype;
  return {
    ...subtype,
    predicates: [...(subtype.predicates ?? []), ...predicates],
    defaultValue: defaultValue ?? subtype.defaultValue,
    isVolatile: isVolatile || (subtype.isVolatile ?? false),
  };
}

export const invariantsOf = onceEach((type: Entity): readonly Predicate[] =>
  viewsOf(firstDeclaration(type)).flatMap((view) => conditionsOf(view, ["invariant", "type_invariant"])),
);

/** What the aspects and pragmas of some names say of each value of a subtype. */
function conditionsOf(owner: Entity, keys: readonly string[]): Predicate[] {
  const nodes = keys.flatMap((key) => [
    specifiedAspect(owner, key)?.definition,
    ...pragmasNaming(owner, key).map(({ pragma }) => pragma.arguments[1]?.value),
  ]);
  return nodes.flatMap((node) =>
    node ? { owner, ...fragment(node, () => readCondition(node, aspectScope(owner))) } : [],
  );
}

function defaultOf(view: Entity, { element, type }: Subtype): Fragment | undefined {
  const { definition, scope } = specifiedAspect(view, element ? "default_component_value" : "default_value") ?? {};
  return definition && scope && fragment(definition, () => readExpression(definition, scope, element?.().type ?? type));
}

export function fragment(node: Node, read: Fragment["model"]): Fragment {
  let model: ReturnType<Fragment["model"]> | undefined;
  return { node, model: () => (model ??= read()) };
}
