// Which function lays out which node.
import { forEachChild, type Node } from "@adapipe/syntax";
import { type Doc, group, hang } from "../doc/doc.ts";
import type { Printer } from "../printer.ts";
import * as aspects from "./aspects.ts";
import * as associations from "./associations.ts";
import * as cases from "./alternatives.ts";
import * as conditionals from "./conditional-expressions.ts";
import * as declarations from "./declarations.ts";
import * as expressions from "./expressions.ts";
import * as statements from "./statements.ts";
import * as subprograms from "./subprograms.ts";
import * as types from "./types.ts";
import * as units from "./units.ts";

/** The layout of a node that may stand inside a line. Nothing is worked out unless it fails to fit there. */
export function print(p: Printer, node: Node | undefined): Doc {
  if (node === undefined || node.first === node.last || isPlainName(node)) return undefined;
  return group(node, (place) => {
    switch (node.kind) {
      case "application":
        return associations.application(p, node);
      case "composite_constraint":
        return associations.argumentList(p, node.associations);
      case "aggregate":
        return associations.aggregate(p, node);
      case "extension_aggregate":
      case "delta_aggregate":
        return associations.extensionAggregate(p, node);
      case "association":
        return associations.association(p, node);
      case "iterated_association":
      case "quantified_expression":
        return conditionals.iteration(p, node);
      case "if_expression":
        return conditionals.ifExpression(p, node);
      case "case_expression":
        return conditionals.caseExpression(p, node);
      case "declare_expression":
        return conditionals.declareExpression(p, node);
      case "loop_parameter_specification":
      case "iterator_specification":
      case "procedural_iterator":
        return conditionals.iterator(p, node);
      case "binary_operation":
        return expressions.operation(p, node, place);
      case "membership_test":
        return expressions.membershipTest(p, node);
      case "range":
        return expressions.range(p, node);
      case "parenthesized_expression":
        return expressions.parenthesized(p, node);
      case "qualified_expression":
        return expressions.qualified(p, node, place);
      case "raise_expression":
        return expressions.raise(p, node);
      case "subtype_indication":
      case "access_to_subprogram_definition":
      case "array_type_definition":
      case "enumeration_type_definition":
      case "interface_type_definition":
      case "floating_point_definition":
      case "fixed_point_definition":
        return types.definition(p, node);
      case "parameter_specification":
      case "discriminant_specification":
        return declarations.object(p, node);
      case "global_aspect_definition":
        return aspects.globalAspect(p, node);
      default:
        return children(p, node);
    }
  });
}

/** The layout of a statement or declaration, which starts a line. */
export function printItem(p: Printer, node: Node): Doc {
  switch (node.kind) {
    case "assignment_statement":
      return statements.assignment(p, node);
    case "simple_return_statement":
    case "raise_statement":
    case "exit_statement":
    case "continue_statement":
    case "goto_statement":
      return statements.jump(p, node);
    case "if_statement":
      return statements.ifStatement(p, node);
    case "case_statement":
    case "variant_part":
      return cases.caseConstruct(p, node);
    case "loop_statement":
      return statements.loop(p, node);
    case "block_statement":
      return statements.blockStatement(p, node);
    case "parallel_block_statement":
      return statements.parallelBlock(p, node);
    case "extended_return_statement":
      return statements.extendedReturn(p, node);
    case "selective_accept":
    case "timed_entry_call":
    case "conditional_entry_call":
    case "asynchronous_select":
      return cases.select(p, node);
    case "accept_statement":
      return subprograms.accept(p, node);
    case "subprogram_declaration":
    case "abstract_subprogram_declaration":
    case "null_procedure_declaration":
    case "expression_function_declaration":
    case "subprogram_body_stub":
    case "subprogram_renaming_declaration":
    case "formal_subprogram_declaration":
      return subprograms.declaration(p, node);
    case "subprogram_body":
      return subprograms.body(p, node);
    case "entry_declaration":
      return subprograms.entryDeclaration(p, node);
    case "entry_body":
      return subprograms.entryBody(p, node);
    case "object_declaration":
    case "component_declaration":
    case "number_declaration":
    case "exception_declaration":
    case "formal_object_declaration":
      return group(node, () => declarations.object(p, node));
    case "object_renaming_declaration":
    case "exception_renaming_declaration":
    case "package_renaming_declaration":
    case "generic_renaming_declaration":
      return declarations.renaming(p, node);
    case "generic_instantiation":
    case "formal_package_declaration":
      return declarations.instantiation(p, node);
    case "pragma":
      return declarations.pragma(p, node);
    case "with_clause":
    case "use_package_clause":
    case "use_type_clause":
    case "abort_statement":
      return declarations.nameList(p, node);
    case "full_type_declaration":
    case "private_type_declaration":
    case "private_extension_declaration":
    case "incomplete_type_declaration":
    case "formal_type_declaration":
    case "subtype_declaration":
      return types.declaration(p, node);
    case "attribute_definition_clause":
    case "enumeration_representation_clause":
    case "at_clause":
    case "record_representation_clause":
      return types.representation(p, node);
    case "package_declaration":
    case "task_type_declaration":
    case "single_task_declaration":
    case "protected_type_declaration":
    case "single_protected_declaration":
      return units.specification(p, node);
    case "package_body":
    case "task_body":
    case "protected_body":
      return units.body(p, node);
    case "package_body_stub":
    case "task_body_stub":
    case "protected_body_stub":
      return group(node, () => aspects.aspectLines(p, node.aspects));
    case "generic_declaration":
      return units.generic(p, node);
    case "subunit":
      return units.subunit(p, node);
    default:
      return group(node, () => hang(node, children(p, node)));
  }
}

/** For a node with no line breaks of its own. */
function children(p: Printer, node: Node): Doc {
  const docs: Doc[] = [];
  forEachChild(node, (child) => docs.push(print(p, child)));
  return docs;
}

/** `A.B'C` has nowhere to break. */
function isPlainName(node: Node): boolean {
  let name = node;
  while (name.kind === "selected_component" || name.kind === "attribute_reference") name = name.prefix;
  return name.kind === "identifier";
}
