// One walk that finds the units of a library item, and counts what each of them holds.
import { forEachChild, type Node, type NodeKind, type Tokens } from "@adapipe/syntax";
import { isPlain } from "./plain.ts";
import { isEligibleUnit } from "./units.ts";

/** A unit with what stands in its text, nested units included. */
export interface UnitStructure {
  readonly node: Node;
  readonly statements: number;
  readonly declarations: number;
  readonly types: number;
  readonly subprogramBodies: number;
  /** How deep program units nest inside it; 0 where it holds none. */
  readonly unitNesting: number;
  /** How deep bodies, package specs and compound statements nest, itself included. */
  readonly constructNesting: number;
  readonly nested: readonly UnitStructure[];
  /** The subprograms and entries that it declares without a body. */
  readonly signatures: readonly Node[];
}

export function structureOf(tokens: Tokens, unit: Node): UnitStructure {
  return new Survey(tokens).run(unit);
}

const [STATEMENT, DECLARATION, TYPE, PROGRAM_UNIT, CONSTRUCT] = [1, 2, 4, 8, 16];
/** Made of expressions and subtypes alone, and common enough for `isPlain` to pay. */
const SIMPLE = 32;

/** What each kind of node counts as. A private type is counted as a type by its full declaration. */
const ROLES = new Map<NodeKind, number>([
  ...having(SIMPLE, ["pragma", "application", "binary_operation", "selected_component", "subtype_indication"]),
  ...having(STATEMENT | SIMPLE, ["assignment_statement", "procedure_call_statement", "simple_return_statement"]),
  ...having(DECLARATION | SIMPLE, ["object_declaration", "parameter_specification", "generic_instantiation"]),
  ...having(STATEMENT, [
    "null_statement",
    "code_statement",
    "exit_statement",
    "continue_statement",
    "goto_statement",
    "extended_return_statement",
    "raise_statement",
    "requeue_statement",
    "delay_until_statement",
    "delay_relative_statement",
    "abort_statement",
  ]),
  ...having(STATEMENT | CONSTRUCT, [
    "if_statement",
    "case_statement",
    "loop_statement",
    "block_statement",
    "parallel_block_statement",
    "selective_accept",
    "timed_entry_call",
    "conditional_entry_call",
    "asynchronous_select",
  ]),
  // An accept statement is a task entry's body, and gnatmetric counts it as it counts a protected entry's.
  ...having(STATEMENT | CONSTRUCT | DECLARATION, ["accept_statement"]),
  ...having(DECLARATION, [
    "private_type_declaration",
    "private_extension_declaration",
    "incomplete_type_declaration",
    "subtype_declaration",
    "number_declaration",
    "exception_declaration",
    "component_declaration",
    "discriminant_specification",
    "loop_parameter_specification",
    "iterator_specification",
    "entry_declaration",
    "entry_index_specification",
    "object_renaming_declaration",
    "exception_renaming_declaration",
    "package_renaming_declaration",
    "subprogram_renaming_declaration",
    "generic_renaming_declaration",
    "formal_object_declaration",
    "formal_type_declaration",
    "formal_subprogram_declaration",
    "formal_package_declaration",
    "subprogram_body_stub",
    "package_body_stub",
    "task_body_stub",
    "protected_body_stub",
  ]),
  ...having(DECLARATION | TYPE, ["full_type_declaration"]),
  ...having(DECLARATION | PROGRAM_UNIT, [
    "subprogram_declaration",
    "abstract_subprogram_declaration",
    "null_procedure_declaration",
    "expression_function_declaration",
    "single_task_declaration",
    "single_protected_declaration",
  ]),
  ...having(DECLARATION | PROGRAM_UNIT | TYPE, ["task_type_declaration", "protected_type_declaration"]),
  ...having(DECLARATION | PROGRAM_UNIT | CONSTRUCT, [
    "subprogram_body",
    "package_declaration",
    "package_body",
    "task_body",
    "protected_body",
    "entry_body",
  ]),
]);

function having(roles: number, kinds: readonly NodeKind[]): [NodeKind, number][] {
  return kinds.map((kind) => [kind, roles]);
}

/** The counts of one unit. Each nested unit has a survey of its own, whose result is added to this one. */
class Survey {
  #statements = 0;
  #declarations = 0;
  #types = 0;
  #subprogramBodies = 0;
  #unitNesting = 0;
  #constructDepth = 0;
  #constructNesting = 0;
  #isProtected = false;
  readonly #nested: UnitStructure[] = [];
  readonly #signatures: Node[] = [];

  constructor(private readonly tokens: Tokens) {}

  run(node: Node): UnitStructure {
    // A generic and the unit that it declares are one declaration.
    if (node.kind === "generic_declaration") node.formals.forEach(this.#visit);
    const unit = node.kind === "generic_declaration" ? node.unit : node;
    this.#isProtected = unit.kind === "protected_type_declaration" || unit.kind === "single_protected_declaration";
    this.#count(unit, (ROLES.get(unit.kind) ?? 0) & ~PROGRAM_UNIT);
    return {
      node,
      statements: this.#statements,
      declarations: this.#declarations,
      types: this.#types,
      subprogramBodies: this.#subprogramBodies + Number(unit.kind === "subprogram_body"),
      unitNesting: this.#unitNesting,
      constructNesting: this.#constructNesting,
      nested: this.#nested,
      signatures: this.#signatures,
    };
  }

  readonly #visit = (node: Node): void => {
    switch (node.kind) {
      case "identifier":
      case "defining_name":
        return;
      case "enumeration_type_definition":
        this.#declarations += node.literals.length;
        return;
      case "exception_handler":
        if (node.choiceParameter) this.#declarations++;
        return forEachChild(node, this.#visit);
      case "entry_declaration":
        this.#signatures.push(node);
        return this.#count(node, this.#isProtected ? DECLARATION | PROGRAM_UNIT : DECLARATION);
      case "generic_declaration":
        return isEligibleUnit(node) ? this.#addNested(node) : forEachChild(node, this.#visit);
      default: {
        const roles = ROLES.get(node.kind);
        if (roles === undefined) return forEachChild(node, this.#visit);
        if (roles & PROGRAM_UNIT && isEligibleUnit(node)) return this.#addNested(node);
        if (roles & PROGRAM_UNIT) this.#signatures.push(node);
        return this.#count(node, roles);
      }
    }
  };

  #count(node: Node, roles: number): void {
    if (roles & STATEMENT) this.#statements++;
    if (roles & DECLARATION) this.#declarations++;
    if (roles & TYPE) this.#types++;
    if (roles & PROGRAM_UNIT) this.#unitNesting ||= 1;
    if (roles & CONSTRUCT) this.#constructNesting = Math.max(this.#constructNesting, ++this.#constructDepth);
    if (!(roles & SIMPLE && isPlain(this.tokens, node))) forEachChild(node, this.#visit);
    if (roles & CONSTRUCT) this.#constructDepth--;
  }

  #addNested(node: Node): void {
    const inner = structureOf(this.tokens, node);
    this.#nested.push(inner);
    this.#statements += inner.statements;
    this.#declarations += inner.declarations;
    this.#types += inner.types;
    this.#subprogramBodies += inner.subprogramBodies;
    this.#unitNesting = Math.max(this.#unitNesting, inner.unitNesting + 1);
    this.#constructNesting = Math.max(this.#constructNesting, this.#constructDepth + inner.constructNesting);
  }
}
