// What counts as a program unit, and what each is called.
import type { DefiningName, Node, NodeOf, SubprogramSpecification } from "@adapipe/syntax";

/** A body that runs: the units that have complexity metrics. */
export type ExecutableBody = NodeOf<
  "subprogram_body" | "package_body" | "task_body" | "entry_body" | "expression_function_declaration"
>;

export interface UnitIdentity {
  readonly name: DefiningName;
  /** In gnatmetric's words, such as "procedure body" or "task type". */
  readonly kind: string;
}

export function isExecutableBody(node: Node): node is ExecutableBody {
  switch (node.kind) {
    case "subprogram_body":
    case "task_body":
    case "entry_body":
    case "expression_function_declaration":
      return true;
    case "package_body":
      return node.handledStatements !== undefined;
    default:
      return false;
  }
}

/** Whether a unit is measured wherever it stands. The others are measured only as library units. */
export function isEligibleUnit(node: Node): boolean {
  switch (node.kind) {
    case "subprogram_body":
    case "expression_function_declaration":
    case "package_declaration":
    case "package_body":
    case "task_type_declaration":
    case "single_task_declaration":
    case "task_body":
    case "protected_type_declaration":
    case "single_protected_declaration":
    case "protected_body":
    case "entry_body":
      return true;
    case "generic_declaration":
      return node.unit.kind === "package_declaration";
    default:
      return false;
  }
}

/** The name and kind of a node that declares, completes or renames a program unit. */
export function identify(node: Node): UnitIdentity | undefined {
  switch (node.kind) {
    case "subprogram_body":
      return subprogram(node.specification, " body");
    case "subprogram_declaration":
    case "abstract_subprogram_declaration":
    case "subprogram_renaming_declaration":
      return subprogram(node.specification, "");
    case "null_procedure_declaration":
      return { name: node.specification.name, kind: "null procedure" };
    case "expression_function_declaration":
      return { name: node.specification.name, kind: "expression function" };
    case "generic_declaration": {
      const unit = identify(node.unit);
      return unit && { name: unit.name, kind: `generic ${unit.kind}` };
    }
    case "generic_instantiation":
      return { name: node.name, kind: `${node.keyword} instantiation` };
    case "generic_renaming_declaration":
      return { name: node.name, kind: `generic ${node.keyword} renaming` };
    case "package_declaration":
    case "package_body":
    case "package_renaming_declaration":
    case "task_type_declaration":
    case "single_task_declaration":
    case "task_body":
    case "protected_type_declaration":
    case "single_protected_declaration":
    case "protected_body":
    case "entry_declaration":
    case "entry_body":
      return { name: node.name, kind: PLAIN_KINDS[node.kind] };
    default:
      return undefined;
  }
}

const PLAIN_KINDS = {
  package_declaration: "package",
  package_body: "package body",
  package_renaming_declaration: "package renaming",
  task_type_declaration: "task type",
  single_task_declaration: "task object",
  task_body: "task body",
  protected_type_declaration: "protected type",
  single_protected_declaration: "protected object",
  protected_body: "protected body",
  entry_declaration: "entry",
  entry_body: "entry body",
};

function subprogram({ name, isFunction }: SubprogramSpecification, suffix: string): UnitIdentity {
  return { name, kind: (isFunction ? "function" : "procedure") + suffix };
}

/** The last identifier of a name, case-folded; empty for anything else. */
export function simpleKey(name: Node): string {
  if (name.kind === "selected_component") return name.selector.key;
  return name.kind === "identifier" ? name.key : "";
}
