// RM 4: operators. Their lines take the indentation of whatever is around the expression.
import type {
  BinaryOperation,
  Choice,
  Expression,
  MembershipTest,
  Node,
  OperationStep,
  ParenthesizedExpression,
  QualifiedExpression,
  RaiseExpression,
  Range,
} from "@adapipe/syntax";
import { align, type Doc, hang, line, type Place, shift, span, wrap } from "../doc/doc.ts";
import { after, inside, spanOf } from "../lists.ts";
import type { Printer } from "../printer.ts";
import { print } from "./print.ts";

const LOGICAL = new Set(["and", "or", "xor", "and then", "or else"]);

export function isLogical(node: Node): node is BinaryOperation {
  return node.kind === "binary_operation" && LOGICAL.has(node.steps[0]?.symbol ?? "");
}

/** Conditions take a line each. Other operands fill their lines, unless one of them needs several. */
export function operation(p: Printer, node: BinaryOperation, { column, indent }: Place): Doc {
  const { left, steps } = node;
  if (isLogical(node)) {
    return [firstCondition(p, left), steps.map((step) => [line(breakOf(p, step)), laterCondition(p, step)])];
  }
  const fills = steps.length === 1 || (p.fits(column, left) && steps.every((step) => p.fits(indent, step)));
  const docs = steps.map((step) => {
    const at = breakOf(p, step);
    return fills ? wrap(span(at, step.last), print(p, step.right)) : [line(at), print(p, step.right)];
  });
  return [print(p, left), docs];
}

/** A call's arguments hang from its name here, or they would line up with the `and` or `or` below them. */
function firstCondition(p: Printer, node: Expression): Doc {
  return node.kind === "application" ? align(node, print(p, node)) : condition(p, node);
}

/** A comparison goes on further in than the logical operators around it. */
function condition(p: Printer, node: Expression): Doc {
  return hang(node, print(p, node));
}

function laterCondition(p: Printer, step: OperationStep): Doc {
  const { right } = step;
  if (right.kind !== "parenthesized_expression" || breakOf(p, step) === right.first) return condition(p, right);
  return hang(step, after(p, right, print(p, right)));
}

function breakOf(p: Printer, { first, symbol, right }: OperationStep): number {
  return sideOf(p, first, right.first, LOGICAL.has(symbol) || symbol === "&");
}

/** Whether the operator or its operand starts the next line. A comment beside the operator has decided already. */
export function sideOf(p: Printer, operator: number, operand: number, leadsByDefault: boolean): number {
  if (p.mustStartLine(operator)) return operator;
  if (p.mustStartLine(operand)) return operand;
  const { operatorBreak } = p.options;
  return operatorBreak === "before" || (operatorBreak === "auto" && leadsByDefault) ? operator : operand;
}

export function membershipTest(p: Printer, { tested, choices }: MembershipTest): Doc {
  return [print(p, tested), after(p, spanOf(choices), choiceList(p, choices, true))];
}

/** `A | B | C`. A bar that starts a line stands out to the left, so that the choices line up. */
export function choiceList(p: Printer, choices: readonly Choice[], fills: boolean): Doc {
  const [head, ...rest] = choices;
  const docs = rest.map((choice) => {
    const at = sideOf(p, choice.first - 1, choice.first, true);
    const doc = [fills ? wrap(span(at, choice.last)) : line(at), print(p, choice)];
    return at === choice.first ? doc : shift(span(at, choice.last), doc, -2);
  });
  return rest.length === 0 ? print(p, head) : align(spanOf(choices), [print(p, head), docs]);
}

export function range(p: Printer, node: Range): Doc {
  return align(node, [print(p, node.low), line(node.high.first), print(p, node.high)]);
}

export function parenthesized(p: Printer, node: ParenthesizedExpression): Doc {
  return inside(p, node, print(p, node.expression));
}

/** `T'(…)` stays together unless its contents are cramped there. */
export function qualified(p: Printer, node: QualifiedExpression, { tail }: Place): Doc {
  const { subtypeMark, operand } = node;
  const parts = operand.kind === "aggregate" ? operand.associations : [operand];
  const hasRoom = (start: number): boolean => parts.every((part) => p.fits(start + 1, part, 1 + tail));
  return hang(node, [print(p, subtypeMark), after(p, operand, print(p, operand), hasRoom)]);
}

export function raise(p: Printer, node: RaiseExpression): Doc {
  const { message } = node;
  return hang(node, message && after(p, message, print(p, message)));
}
