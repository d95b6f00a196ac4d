// The components of a record type as they are declared, each with its subtype and any component clause.
import type { ComponentClause, Node } from "@adapipe/syntax";
import { entityIn, tableOf } from "../declarations/declare.ts";
import { componentScope, discriminantScope } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { hasOnly, type Items, itemsOf } from "./items.ts";
import { BYTE, type Context, type Placement, type Subtype } from "./layout.ts";

export type Place = Omit<Placement, "component">;

export interface Field {
  readonly component: Entity;
  readonly subtype: Subtype;
  /** Whether it keeps its own size and alignment in a packed record. */
  readonly isStrict: boolean;
  /** Whether it is aliased or has such a part, or makes its record one that is passed by reference. */
  readonly makesStrict: boolean;
  readonly clause: Place | undefined;
}

export interface FieldList {
  readonly fields: readonly Field[];
  readonly variants: readonly FieldList[];
}

export function allFields({ fields, variants }: FieldList): Field[] {
  return [...fields, ...variants.flatMap(allFields)];
}

type Clauses = ReadonlyMap<string, Place>;

/** Undefined where anything about one of them is not known. */
export function fieldsOf(c: Context, root: Entity, items: Items): FieldList | undefined {
  const clauses = clausesOf(c, items);
  if (!clauses) return undefined;
  const scope = componentScope(root);
  const discriminants = items.isUncheckedUnion ? [] : tableOf(discriminantScope(root).part).entities;
  const list = listOf(c, scope.part.items, scope, clauses, discriminants);
  // A clause for anything else, such as the tag or an unchecked union's discriminant, takes room that is not modelled.
  return list && allFields(list).filter(({ clause }) => clause).length === clauses.size ? list : undefined;
}

function listOf(
  c: Context,
  nodes: readonly Node[],
  scope: Scope,
  clauses: Clauses,
  before: readonly Entity[] = [],
): FieldList | undefined {
  const components = nodes.flatMap((node) =>
    node.kind === "component_declaration" ? node.names.map((name) => entityIn(scope.part, name)) : [],
  );
  const fields = [...before, ...components].map((component) => component && fieldOf(c, component, clauses));
  const variants = nodes
    .flatMap((node) => (node.kind === "variant_part" ? node.variants : []))
    .map((variant) => listOf(c, variant.components, scope, clauses));
  return fields.every((field) => field !== undefined) && variants.every((variant) => variant !== undefined)
    ? { fields, variants }
    : undefined;
}

function fieldOf(c: Context, component: Entity, clauses: Clauses): Field | undefined {
  const { declaration, scope, key } = component;
  if (declaration.kind !== "component_declaration" && declaration.kind !== "discriminant_specification")
    return undefined;
  const subtype = c.denotedBy(declaration.subtype, scope);
  const own = itemsOf([component], c.values);
  if (!subtype || !own || !hasOnly(own, "isAtomic", "isVolatile", "isIndependent")) return undefined;
  // An atomic component of a composite type may be padded and aligned to suit the machine's loads and stores.
  if (own.isAtomic && !subtype.items.isAtomic && subtype.alignment !== subtype.objectSize) return undefined;
  const isAliased = declaration.kind === "component_declaration" && declaration.aliased;
  // GNAT treats an aliased component of an anonymous access type in part as if it were not aliased.
  if (isAliased && declaration.subtype.kind !== "subtype_indication") return undefined;
  if (subtype.kind === "array" && subtype.isBitPacked && subtype.isStrict) return undefined;
  const isApart = [own, subtype.items].some(({ isAtomic, isIndependent }) => isAtomic || isIndependent);
  return {
    component,
    subtype,
    isStrict: Boolean(isAliased || isApart || subtype.isStrict),
    makesStrict: Boolean(isAliased || subtype.isStrict || subtype.items.isVolatile || own.isVolatile),
    clause: clauses.get(key),
  };
}

function clausesOf(c: Context, { layout }: Items): Clauses | undefined {
  const clauses = new Map<string, Place>();
  if (!layout) return clauses;
  for (const node of layout.node.clauses) {
    if (node.kind === "pragma" || node.kind === "mod_clause") continue;
    if (node.kind !== "component_clause" || node.localName.kind !== "identifier") return undefined;
    const place = placeIn(c, node, layout.scope);
    if (!place) return undefined;
    clauses.set(node.localName.key, place);
  }
  return clauses;
}

function placeIn(c: Context, { position, bits: { range } }: ComponentClause, scope: Scope): Place | undefined {
  if (range.kind !== "range") return undefined;
  const [at, first, last] = [position, range.low, range.high].map((node) => c.values.count(node, scope));
  if (at === undefined || first === undefined || last === undefined) return undefined;
  return at < 0 || first < 0 || last < first ? undefined : { offset: at * BYTE + first, size: last - first + 1 };
}
