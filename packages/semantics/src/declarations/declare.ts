// RM 3.1: which entities the items of a part declare. This reads syntax alone.
import type { DefiningName, Node, NodeOf, SequenceItem, UnitKeyword, UseClause } from "@adapipe/syntax";
import { Entity, type EntityKind } from "../model/entity.ts";
import { Names, NO_NAMES } from "../model/names.ts";
import type { Part, Table } from "../model/scope.ts";
import { statesOf } from "./states.ts";

/** A list this long is worth an index. */
export const MANY_HOMONYMS = 32;

export function tableOf(part: Part): Table {
  return part.table ?? makeTable(part);
}

/** A table in the making. */
interface Draft {
  readonly part: Part;
  readonly entities: Entity[];
  readonly uses: UseClause[];
  readonly derivations: Entity[];
}

const NONE: readonly never[] = [];

function makeTable(part: Part): Table {
  const draft: Draft = { part, entities: [], uses: [], derivations: [] };
  if (part.role === "visible") for (const [name, aspect] of statesOf(part)) add(draft, "state", name, aspect, 0);
  for (const item of part.items) declare(draft, item);
  const entities = trimmed(draft.entities);
  // Every unit but Standard is found through with clauses, and not by its name.
  const isUnit = part.role === "context" && part.home.parent !== undefined;
  const names = entities === NONE || isUnit ? NO_NAMES : new Names(entities);
  if (entities.length >= MANY_HOMONYMS) noteCrowded(part, entities, names);
  return (part.table = { entities, names, uses: trimmed(draft.uses), derivations: trimmed(draft.derivations) });
}

/** A list that has grown has room for 16 more. */
function trimmed<Item>(list: readonly Item[]): readonly Item[] {
  return list.length === 0 ? NONE : list.slice();
}

function noteCrowded({ home }: Part, entities: readonly Entity[], names: Names): void {
  for (const { key, isOverloadable } of entities)
    if (isOverloadable && (names.get(key)?.length ?? 0) >= MANY_HOMONYMS) home.unit.library.crowdedNames.add(key);
}

export function anyDeclares(parts: readonly Part[], key: string): boolean {
  for (const part of parts) if ((part.table ?? tableOf(part)).names.has(key)) return true;
  return false;
}

/** The entity that a defining name of this part declares. */
export function entityIn(part: Part, name: DefiningName): Entity | undefined {
  const homonyms = tableOf(part).names.get(name.key);
  const entity = homonyms?.[countBefore(homonyms, name)];
  return entity?.name === name ? entity : homonyms && declaredBy(homonyms, name);
}

// Apart from `entityIn`, since a function that holds a closure allocates on every call.
function declaredBy(homonyms: readonly Entity[], name: DefiningName): Entity | undefined {
  return homonyms.findLast((other) => other.name === name);
}

/** How many of a part's homonyms are declared before a name. They are in source order, and may be thousands. */
function countBefore(homonyms: readonly Entity[], { last }: DefiningName): number {
  let low = 0;
  for (let high = homonyms.length; low < high;) {
    const middle = (low + high) >>> 1;
    if ((homonyms[middle]?.name.last ?? last) < last) low = middle + 1;
    else high = middle;
  }
  return low;
}

function add(draft: Draft, kind: EntityKind, name: DefiningName, declaration: Node, visibleFrom: number): Entity {
  const { home } = draft.part;
  const entity = new Entity(kind, name, declaration, home, visibleFrom);
  draft.entities.push(entity);
  if (entity.isOverloadable) home.unit.library.overloadables.add(name.key, draft.part);
  return entity;
}

function addEach(draft: Draft, kind: EntityKind, node: Node & { readonly names: readonly DefiningName[] }): void {
  for (const name of node.names) add(draft, kind, name, node, node.last + 1);
}

const GENERIC_KINDS = {
  package: "generic_package",
  procedure: "generic_procedure",
  function: "generic_function",
} as const;

function declare(draft: Draft, node: Node): unknown {
  switch (node.kind) {
    case "full_type_declaration":
    case "private_type_declaration":
    case "private_extension_declaration":
    case "formal_type_declaration":
    case "incomplete_type_declaration":
    case "task_type_declaration":
    case "protected_type_declaration":
      return declareType(draft, node);
    case "subtype_declaration":
      return add(draft, "subtype", node.name, node, node.subtype.last + 1);
    case "object_declaration":
      return addEach(draft, node.constant ? "constant" : "variable", node);
    case "formal_object_declaration":
      return addEach(draft, node.mode === "in out" ? "variable" : "constant", node);
    case "number_declaration":
      return addEach(draft, "number", node);
    case "exception_declaration":
      return addEach(draft, "exception", node);
    case "component_declaration":
      return addEach(draft, "component", node);
    case "discriminant_specification":
      return addEach(draft, "discriminant", node);
    case "parameter_specification":
      return addEach(draft, "parameter", node);
    case "object_renaming_declaration":
      return add(draft, "variable", node.name, node, node.last + 1);
    case "exception_renaming_declaration":
      return add(draft, "exception", node.name, node, node.last + 1);
    case "variant_part":
      return declareVariants(draft, node.variants);
    case "subprogram_declaration":
    case "abstract_subprogram_declaration":
    case "null_procedure_declaration":
    case "expression_function_declaration":
    case "subprogram_body":
    case "subprogram_body_stub":
      return add(
        draft,
        node.specification.isFunction ? "function" : "procedure",
        node.specification.name,
        node,
        node.specification.last + 1,
      );
    case "subprogram_renaming_declaration":
    case "formal_subprogram_declaration":
      return add(
        draft,
        node.specification.isFunction ? "function" : "procedure",
        node.specification.name,
        node,
        node.last + 1,
      );
    case "entry_declaration":
    case "entry_body":
      return add(draft, "entry", node.name, node, node.name.last);
    case "package_declaration":
    case "package_body":
    case "package_body_stub":
      return add(draft, "package", node.name, node, node.name.last);
    case "package_renaming_declaration":
    case "formal_package_declaration":
      return add(draft, "package", node.name, node, node.last + 1);
    case "single_task_declaration":
    case "task_body":
    case "task_body_stub":
      return add(draft, "task", node.name, node, node.name.last);
    case "single_protected_declaration":
    case "protected_body":
    case "protected_body_stub":
      return add(draft, "protected", node.name, node, node.name.last);
    case "generic_instantiation":
      return add(draft, node.keyword, node.name, node, node.last + 1);
    case "generic_renaming_declaration":
      return add(draft, GENERIC_KINDS[node.keyword], node.name, node, node.last + 1);
    case "generic_declaration":
      return declareGeneric(draft, node);
    case "use_package_clause":
    case "use_type_clause":
      return draft.uses.push(node);
    case "loop_parameter_specification":
    case "iterator_specification":
    case "entry_index_specification":
      return add(draft, "loop_parameter", node.name, node, node.name.last);
    case "parallel_specification":
      return node.chunkParameter && add(draft, "loop_parameter", node.chunkParameter, node, node.last + 1);
    case "procedural_iterator":
      return declareIteratorParameters(draft, node);
    case "exception_handler":
      return node.choiceParameter && add(draft, "constant", node.choiceParameter, node, 0);
    case "pattern_binding":
      return add(draft, "constant", node.name, node, 0);
    case "handled_sequence_of_statements":
      return declareLabelsIn(draft, node);
    default:
      return undefined;
  }
}

function declareVariants(draft: Draft, variants: NodeOf<"variant_part">["variants"]): void {
  for (const { components } of variants) for (const item of components) declare(draft, item);
}

function declareIteratorParameters(draft: Draft, node: NodeOf<"procedural_iterator">): void {
  for (const item of node.parameters) {
    if (item.kind === "defining_name") add(draft, "parameter", item, node, 0);
    else declare(draft, item);
  }
}

function declareType(draft: Draft, node: Node & { readonly name: DefiningName }): void {
  const type = add(draft, "type", node.name, node, node.name.last);
  const definition = "definition" in node ? node.definition : undefined;
  if (definition?.kind === "enumeration_type_definition") {
    for (const literal of definition.literals) add(draft, "literal", literal, node, literal.last);
  }
  const hasProgenitors = [node, definition].some((one) => one && "interfaces" in one && one.interfaces.length > 0);
  if (definition?.kind === "derived_type_definition" || hasProgenitors) draft.derivations.push(type);
}

function declareGeneric(draft: Draft, node: Node & { kind: "generic_declaration" }): void {
  const { unit } = node;
  if (unit.kind !== "package_declaration" && unit.kind !== "subprogram_declaration") return;
  const keyword: UnitKeyword =
    unit.kind === "package_declaration" ? "package" : unit.specification.isFunction ? "function" : "procedure";
  const name = unit.kind === "package_declaration" ? unit.name : unit.specification.name;
  add(draft, GENERIC_KINDS[keyword], name, unit, node.first).generic = node;
}

/** RM 5.1(12): labels and the names of loops and blocks belong to the innermost body or block around them. */
function declareLabels(draft: Draft, statements: readonly SequenceItem[] | undefined): void {
  // They are declared after all that the declarative part declares.
  const start = draft.part.items.at(-1)?.first ?? 0;
  for (const node of statements ?? []) {
    if (node.kind === "label") add(draft, "label", node.name, node, start);
    else if (node.kind === "block_statement") {
      if (node.name) add(draft, "block", node.name, node, start);
    } else {
      if (node.kind === "loop_statement" && node.name) add(draft, "loop", node.name, node, start);
      declareLabelsIn(draft, node);
    }
  }
}

function declareLabelsIn(draft: Draft, node: Node): void {
  switch (node.kind) {
    case "handled_sequence_of_statements":
      declareLabels(draft, node.statements);
      declareLabelsInEach(draft, node.handlers);
      return declareLabels(draft, node.finalStatements);
    case "if_statement":
      declareLabelsInEach(draft, node.branches);
      return declareLabels(draft, node.elseStatements);
    case "case_statement":
      return declareLabelsInEach(draft, node.alternatives);
    case "parallel_block_statement":
      return declareLabelsInEach(draft, node.arms);
    case "accept_statement":
    case "extended_return_statement":
      return node.handledStatements && declareLabelsIn(draft, node.handledStatements);
    case "selective_accept":
    case "timed_entry_call":
    case "conditional_entry_call":
    case "asynchronous_select":
      declareLabelsInEach(draft, node.alternatives);
      return declareLabels(draft, node.elseStatements ?? node.abortablePart);
    case "if_statement_branch":
    case "case_statement_alternative":
    case "select_alternative":
    case "exception_handler":
    case "loop_statement":
      return declareLabels(draft, node.statements);
    default:
      return undefined;
  }
}

function declareLabelsInEach(draft: Draft, nodes: readonly Node[]): void {
  for (const node of nodes) declareLabelsIn(draft, node);
}
