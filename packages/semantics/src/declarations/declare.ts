// RM 3.1: which entities the items of a part declare. This reads syntax alone.
import type { DefiningName, Node, SequenceItem, UnitKeyword } from "@adapipe/syntax";
import { Entity, type EntityKind } from "../model/entity.ts";
import type { Part, Table } from "../model/scope.ts";
import { declareStates } from "./states.ts";

/** A list this long is worth an index. */
export const MANY_HOMONYMS = 32;

export function tableOf(part: Part): Table {
  return part.table ?? makeTable(part);
}

// Apart from `tableOf`, since a function that holds a closure allocates on every call.
function makeTable(part: Part): Table {
  const table: Table = { entities: [], names: new Map(), uses: [], derivations: [] };
  part.table = table;
  if (part.role === "visible") declareStates(part, (name, node) => add(part, "state", name, node, 0));
  for (const item of part.items) declare(part, item);
  // A list that has grown has room for 16 more, and most parts are profiles with two or three.
  table.entities = table.entities.slice();
  return table;
}

export function anyDeclares(parts: readonly Part[], key: string): boolean {
  for (const part of parts) if ((part.table ?? tableOf(part)).names.has(key)) return true;
  return false;
}

/** The entity that a defining name of this part declares. */
export function entityIn(part: Part, name: DefiningName): Entity | undefined {
  const homonyms = tableOf(part).names.get(name.key);
  const entity = homonyms?.[countBefore(homonyms, name)];
  return entity?.name === name ? entity : homonyms?.findLast((other) => other.name === name);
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

function add(part: Part, kind: EntityKind, name: DefiningName, declaration: Node, visibleFrom: number): Entity {
  const entity = new Entity(kind, name, declaration, part.home, visibleFrom);
  const { entities, names } = part.table ?? tableOf(part);
  const homonyms = names.get(name.key);
  entities.push(entity);
  if (entity.isOverloadable) part.home.unit.library.overloadableNames.add(name.key);
  if (homonyms?.push(entity) === MANY_HOMONYMS) part.home.unit.library.crowdedNames.add(name.key);
  if (!homonyms && name.key !== "") names.set(name.key, [entity]);
  return entity;
}

function addEach(part: Part, kind: EntityKind, node: Node & { readonly names: readonly DefiningName[] }): void {
  for (const name of node.names) add(part, kind, name, node, node.last + 1);
}

const GENERIC_KINDS = {
  package: "generic_package",
  procedure: "generic_procedure",
  function: "generic_function",
} as const;

function declare(part: Part, node: Node): unknown {
  switch (node.kind) {
    case "full_type_declaration":
    case "private_type_declaration":
    case "private_extension_declaration":
    case "formal_type_declaration":
    case "incomplete_type_declaration":
    case "task_type_declaration":
    case "protected_type_declaration":
      return declareType(part, node);
    case "subtype_declaration":
      return add(part, "subtype", node.name, node, node.subtype.last + 1);
    case "object_declaration":
      return addEach(part, node.constant ? "constant" : "variable", node);
    case "formal_object_declaration":
      return addEach(part, node.mode === "in out" ? "variable" : "constant", node);
    case "number_declaration":
      return addEach(part, "number", node);
    case "exception_declaration":
      return addEach(part, "exception", node);
    case "component_declaration":
      return addEach(part, "component", node);
    case "discriminant_specification":
      return addEach(part, "discriminant", node);
    case "parameter_specification":
      return addEach(part, "parameter", node);
    case "object_renaming_declaration":
      return add(part, "variable", node.name, node, node.last + 1);
    case "exception_renaming_declaration":
      return add(part, "exception", node.name, node, node.last + 1);
    case "variant_part":
      return node.variants.forEach(({ components }) => components.forEach((item) => declare(part, item)));
    case "subprogram_declaration":
    case "abstract_subprogram_declaration":
    case "null_procedure_declaration":
    case "expression_function_declaration":
    case "subprogram_body":
    case "subprogram_body_stub":
      return add(
        part,
        node.specification.isFunction ? "function" : "procedure",
        node.specification.name,
        node,
        node.specification.last + 1,
      );
    case "subprogram_renaming_declaration":
    case "formal_subprogram_declaration":
      return add(
        part,
        node.specification.isFunction ? "function" : "procedure",
        node.specification.name,
        node,
        node.last + 1,
      );
    case "entry_declaration":
    case "entry_body":
      return add(part, "entry", node.name, node, node.name.last);
    case "package_declaration":
    case "package_body":
    case "package_body_stub":
      return add(part, "package", node.name, node, node.name.last);
    case "package_renaming_declaration":
    case "formal_package_declaration":
      return add(part, "package", node.name, node, node.last + 1);
    case "single_task_declaration":
    case "task_body":
    case "task_body_stub":
      return add(part, "task", node.name, node, node.name.last);
    case "single_protected_declaration":
    case "protected_body":
    case "protected_body_stub":
      return add(part, "protected", node.name, node, node.name.last);
    case "generic_instantiation":
      return add(part, node.keyword, node.name, node, node.last + 1);
    case "generic_renaming_declaration":
      return add(part, GENERIC_KINDS[node.keyword], node.name, node, node.last + 1);
    case "generic_declaration":
      return declareGeneric(part, node);
    case "use_package_clause":
    case "use_type_clause":
      return tableOf(part).uses.push(node);
    case "loop_parameter_specification":
    case "iterator_specification":
    case "entry_index_specification":
      return add(part, "loop_parameter", node.name, node, node.name.last);
    case "parallel_specification":
      return node.chunkParameter && add(part, "loop_parameter", node.chunkParameter, node, node.last + 1);
    case "procedural_iterator":
      return node.parameters.forEach((item) =>
        item.kind === "defining_name" ? add(part, "parameter", item, node, 0) : declare(part, item),
      );
    case "exception_handler":
      return node.choiceParameter && add(part, "constant", node.choiceParameter, node, 0);
    case "pattern_binding":
      return add(part, "constant", node.name, node, 0);
    case "handled_sequence_of_statements":
      return declareLabelsIn(part, node);
    default:
      return undefined;
  }
}

function declareType(part: Part, node: Node & { readonly name: DefiningName }): void {
  const type = add(part, "type", node.name, node, node.name.last);
  const definition = "definition" in node ? node.definition : undefined;
  if (definition?.kind === "enumeration_type_definition") {
    for (const literal of definition.literals) add(part, "literal", literal, node, literal.last);
  }
  const hasProgenitors = [node, definition].some((one) => one && "interfaces" in one && one.interfaces.length > 0);
  if (definition?.kind === "derived_type_definition" || hasProgenitors) tableOf(part).derivations.push(type);
}

function declareGeneric(part: Part, node: Node & { kind: "generic_declaration" }): void {
  const { unit } = node;
  if (unit.kind !== "package_declaration" && unit.kind !== "subprogram_declaration") return;
  const keyword: UnitKeyword =
    unit.kind === "package_declaration" ? "package" : unit.specification.isFunction ? "function" : "procedure";
  const name = unit.kind === "package_declaration" ? unit.name : unit.specification.name;
  add(part, GENERIC_KINDS[keyword], name, unit, node.first).generic = node;
}

/** RM 5.1(12): labels and the names of loops and blocks belong to the innermost body or block around them. */
function declareLabels(part: Part, statements: readonly SequenceItem[] | undefined): void {
  // They are declared after all that the declarative part declares.
  const start = part.items.at(-1)?.first ?? 0;
  for (const node of statements ?? []) {
    if (node.kind === "label") add(part, "label", node.name, node, start);
    else if (node.kind === "block_statement") {
      if (node.name) add(part, "block", node.name, node, start);
    } else {
      if (node.kind === "loop_statement" && node.name) add(part, "loop", node.name, node, start);
      declareLabelsIn(part, node);
    }
  }
}

function declareLabelsIn(part: Part, node: Node): void {
  const inEach = (nodes: readonly Node[]): void => nodes.forEach((inner) => declareLabelsIn(part, inner));
  switch (node.kind) {
    case "handled_sequence_of_statements":
      declareLabels(part, node.statements);
      inEach(node.handlers);
      return declareLabels(part, node.finalStatements);
    case "if_statement":
      inEach(node.branches);
      return declareLabels(part, node.elseStatements);
    case "case_statement":
      return inEach(node.alternatives);
    case "parallel_block_statement":
      return inEach(node.arms);
    case "accept_statement":
    case "extended_return_statement":
      return node.handledStatements && declareLabelsIn(part, node.handledStatements);
    case "selective_accept":
    case "timed_entry_call":
    case "conditional_entry_call":
    case "asynchronous_select":
      inEach(node.alternatives);
      return declareLabels(part, node.elseStatements ?? node.abortablePart);
    case "if_statement_branch":
    case "case_statement_alternative":
    case "select_alternative":
    case "exception_handler":
    case "loop_statement":
      return declareLabels(part, node.statements);
    default:
      return undefined;
  }
}
