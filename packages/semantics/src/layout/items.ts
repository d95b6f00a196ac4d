// RM 13.1: the representation items of a type or a component, whether they are aspects, clauses or pragmas.
import type { Node, Pragma, RecordRepresentationClause } from "@adapipe/syntax";
import { atEndOf, laterScopes } from "../declarations/aspects.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import type { Values } from "./values.ts";

export interface Written<Syntax extends Node = Node> {
  readonly node: Syntax;
  readonly scope: Scope;
}

/** Sizes and alignments are in bits. */
export interface Items {
  size?: number;
  valueSize?: number;
  objectSize?: number;
  componentSize?: number;
  alignment?: number;
  isPacked?: boolean;
  isVolatile?: boolean;
  /** Atomic or Volatile_Full_Access. */
  isAtomic?: boolean;
  isIndependent?: boolean;
  hasVolatileComponents?: boolean;
  hasAtomicComponents?: boolean;
  hasIndependentComponents?: boolean;
  isUncheckedUnion?: boolean;
  keepsOrder?: boolean;
  /** Whether its convention is another language's. */
  isForeign?: boolean;
  small?: Written;
  coding?: Written;
  layout?: Written<RecordRepresentationClause>;
  /** Whether it is declared private. GNAT carries only some items over to that view. */
  isPrivate?: boolean;
  /** The last of them in the text. */
  last?: Written;
}

interface Item extends Written {
  /** As in "size"; "layout" for a record representation clause, and "coding" for an enumeration's. */
  readonly key: string;
  readonly value: Node | undefined;
}

type FieldsOf<Value> = {
  [Field in keyof Items]-?: Items[Field] extends Value | undefined ? Field : never;
}[keyof Items];

const SIZES = new Map<string, FieldsOf<number>>([
  ["size", "size"],
  ["value_size", "valueSize"],
  ["object_size", "objectSize"],
  ["component_size", "componentSize"],
  ["alignment", "alignment"],
]);
const FLAGS = new Map<string, readonly FieldsOf<boolean>[]>([
  ["pack", ["isPacked"]],
  ["volatile", ["isVolatile"]],
  ["atomic", ["isAtomic", "isVolatile", "isIndependent"]],
  ["volatile_full_access", ["isAtomic", "isVolatile"]],
  ["independent", ["isIndependent"]],
  ["volatile_components", ["hasVolatileComponents"]],
  ["atomic_components", ["hasAtomicComponents", "hasVolatileComponents", "hasIndependentComponents"]],
  ["independent_components", ["hasIndependentComponents"]],
  ["unchecked_union", ["isUncheckedUnion"]],
  ["no_component_reordering", ["keepsOrder"]],
]);
const FOREIGN_CONVENTIONS = new Set(["c", "c_pass_by_copy", "cpp", "c_plus_plus", "fortran"]);
/** These leave the layout alone. Any other might not, so it leaves the layout unknown. */
const NEUTRAL = new Set(
  `ada_05 ada_12 ada_2005 ada_2012 ada_2022
  aggregate annotate constant_indexing controlled default_component_value default_initial_condition default_iterator
  default_value dimension dimension_system discard_names dynamic_predicate external_tag favor_top_level
  finalize_storage_only ghost implicit_dereference inline inline_always input integer_literal invariant iterable
  iterator_element keep_names no_heap_finalization no_strict_aliasing no_tagged_streams obsolescent ordered output post
  pre predicate predicate_failure preelaborable_initialization put_image read real_literal relaxed_initialization
  simple_storage_pool simple_storage_pool_type static_predicate storage_pool storage_size stream_convert stream_size
  string_literal style_checks suppress suppress_debug_info suppress_initialization type_invariant universal_aliasing
  unmodified unreferenced unreferenced_objects unsuppress unused variable_indexing volatile_properties warnings write
  async_readers async_writers effective_reads effective_writes`.split(/\s+/),
);

/** Those of all the views of one entity. Undefined where one of them is not modelled, or its value is not known. */
export function itemsOf(views: readonly Entity[], values: Values): Items | undefined {
  const isPrivate = views.some(({ declaration }) => declaration.kind === "private_type_declaration");
  const items: Items = isPrivate ? { isPrivate } : {};
  for (const item of new Map(views.flatMap(writtenFor).map((one) => [one.node, one])).values()) {
    if (NEUTRAL.has(item.key)) continue;
    if (!add(items, item, values)) return undefined;
    if (item.node.last > (items.last?.node.last ?? 0)) items.last = item;
  }
  // Which of the two wins depends on how they are written.
  return items.size !== undefined && items.valueSize !== undefined ? undefined : items;
}

function add(items: Items, { key, node, value, scope }: Item, values: Values): boolean {
  const [size, flags] = [SIZES.get(key), FLAGS.get(key)];
  if (size) {
    const bits = value && (size === "alignment" ? values.alignment(value, scope) : values.count(value, scope));
    if (bits === undefined || bits < 0) return false;
    items[size] = bits;
  } else if (flags) {
    // False would have to cancel what is inherited.
    if (value && values.of(value, scope, scope.unit.library.standardType("boolean")) !== 1n) return false;
    for (const flag of flags) items[flag] = true;
  } else if (node.kind === "record_representation_clause") items.layout = { node, scope };
  else if ((key === "small" || key === "coding") && value) items[key] = { node: value, scope };
  else if (key === "convention" && value?.kind === "identifier") {
    items.isForeign = FOREIGN_CONVENTIONS.has(value.key);
    return items.isForeign || value.key === "ada";
  } else if (key === "bit_order" && value) {
    const { library } = scope.unit;
    const order = values.of(value, scope, library.predefinedType("system", "bit_order"));
    return order === BigInt(!library.target.bigEndian);
  } else return false;
  return true;
}

function writtenFor(view: Entity): Item[] {
  const { declaration, key, name } = view;
  const aspects = ("aspects" in declaration ? declaration.aspects : []).map((node): Item => {
    const mark = node.mark.kind === "attribute_reference" ? node.mark.prefix : node.mark;
    return {
      key: mark.kind === "identifier" ? mark.key : "",
      node,
      value: node.definition,
      scope: atEndOf(view.scope),
    };
  });
  const later = laterScopes(view).flatMap((scope) => indexOf(scope).get(key) ?? []);
  return [...aspects, ...later.filter(({ node }) => node.first > name.last)];
}

const indexes = new WeakMap<Scope, Map<string, Item[]>>();

/** The clauses and pragmas of a scope, by the name that they are about. */
function indexOf(scope: Scope): ReadonlyMap<string, readonly Item[]> {
  const known = indexes.get(scope);
  if (known) return known;
  const index = new Map<string, Item[]>();
  for (const node of scope.part.items.flatMap(withinVariants)) {
    const [key = "", subject, value] = partsOf(node) ?? [];
    const name = subject?.kind === "selected_component" ? subject.selector : subject;
    const item = { key, node, value, scope };
    if (name?.kind === "identifier" && !index.get(name.key)?.push(item)) index.set(name.key, [item]);
  }
  indexes.set(scope, index);
  return index;
}

function withinVariants(node: Node): readonly Node[] {
  if (node.kind !== "variant_part") return [node];
  return [...node.pragmas, ...node.variants.flatMap(({ components }) => components.flatMap(withinVariants))];
}

type Parts = [key: string, subject: Node | undefined, value?: Node | undefined];

function partsOf(node: Node): Parts | undefined {
  switch (node.kind) {
    case "attribute_definition_clause":
      return [node.attribute.designator.key, node.attribute.prefix, node.expression];
    case "record_representation_clause":
      return ["layout", node.localName];
    case "enumeration_representation_clause":
      return ["coding", node.localName, node.aggregate];
    case "pragma":
      return partsOfPragma(node);
    default:
      return undefined;
  }
}

function partsOfPragma({ name: { key }, arguments: all }: Pragma): Parts {
  const argument = (formal: string, position: number): Node | undefined =>
    (all.find(({ choices: [choice] }) => choice?.kind === "identifier" && choice.key === formal) ?? all[position])
      ?.value;
  return ["convention", "import", "export", "interface", "external"].includes(key)
    ? [key, argument("entity", 1), argument("convention", 0)]
    : [key, argument("entity", 0)];
}

/** Whether there are no items but these. */
export function hasOnly(items: Items, ...allowed: (keyof Items)[]): boolean {
  return (Object.keys(items) as (keyof Items)[]).every(
    (field) => field === "last" || field === "isPrivate" || allowed.includes(field),
  );
}
