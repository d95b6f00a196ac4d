// How many paths each construct adds, not counting the constructs inside it.
import type { Node } from "@adapipe/syntax";

export function statementDecisions(node: Node): number {
  switch (node.kind) {
    case "if_statement":
      return node.branches.length;
    case "case_statement":
      return Math.max(node.alternatives.length - 1, 0);
    case "loop_statement":
      return node.scheme ? 1 : 0;
    case "selective_accept":
    case "timed_entry_call":
    case "conditional_entry_call":
    case "asynchronous_select":
      return Math.max(node.alternatives.length - (node.elseStatements || node.abortablePart ? 0 : 1), 0);
    case "exit_statement":
    case "continue_statement":
    case "goto_statement":
    case "simple_return_statement":
    case "raise_statement":
      return node.condition ? 1 : 0;
    default:
      return 0;
  }
}

export function expressionDecisions(node: Node): number {
  switch (node.kind) {
    case "operation_step":
      return node.symbol === "and then" || node.symbol === "or else" ? 1 : 0;
    case "if_expression":
      return node.branches.length;
    case "case_expression":
      return Math.max(node.alternatives.length - 1, 0);
    case "quantified_expression":
      // A loop, and a test that leaves it.
      return 2;
    default:
      return 0;
  }
}
