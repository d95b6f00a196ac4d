// Operators and what they apply to. A chain such as `A + B - C` is one node, with a step for each operator.
import type { BinaryOperation, Node, OperationStep, OperatorName } from "@adapipe/syntax";
import type { CheckedFile, Edit } from "../rule.ts";
import type { Type } from "../semantics/model.ts";
import { isBoolean, isDiscrete, isStandardBoolean } from "./entities.ts";
import { enclosing, isKind, simpleKey, unwrapped } from "./nodes.ts";

export const EQUALITIES: readonly OperatorName[] = ["=", "/="];
export const ORDERINGS: readonly OperatorName[] = ["<", "<=", ">", ">="];
export const RELATIONS = [...EQUALITIES, ...ORDERINGS];
export const LOGICAL: readonly OperatorName[] = ["and", "or", "xor", "and then", "or else"];

export interface Operation {
  readonly left: Node;
  readonly right: Node;
  readonly step: OperationStep;
}

export function operandsOf({ left, steps }: BinaryOperation): Node[] {
  return [left, ...steps.map(({ right }) => right)];
}

/** A node as `Left op Right` with one of these operators, inside any parentheses. */
export function operationOf(node: Node, symbols: readonly OperatorName[]): Operation | undefined {
  const inner = unwrapped(node);
  const step = inner.kind === "binary_operation" && inner.steps.length === 1 ? inner.steps[0] : undefined;
  return step && "left" in inner && symbols.includes(step.symbol)
    ? { left: inner.left, right: step.right, step }
    : undefined;
}

export function isPredefinedOperator(file: CheckedFile, operator: Node): boolean {
  return file.semantics.formOf(operator) === "operator";
}

/** The same, for a predefined operator. */
export function predefinedOperation(
  file: CheckedFile,
  node: Node,
  symbols: readonly OperatorName[],
): Operation | undefined {
  const operation = operationOf(node, symbols);
  return operation && isPredefinedOperator(file, operation.step) && operandType(file, operation)
    ? operation
    : undefined;
}

function operandType({ semantics }: CheckedFile, { left, right }: Pick<Operation, "left" | "right">): Type | undefined {
  const [a, b] = [semantics.typeOf(left), semantics.typeOf(right)];
  return a?.category === undefined || b?.category === undefined ? undefined : a.entity ? a : b;
}

export const OPERATOR_CALLS = ["binary_operation", "application"] as const;

/** The type that a predefined operator compares, in `A = B` or in `"=" (A, B)`. */
export function comparedType(file: CheckedFile, node: Node, symbols: readonly OperatorName[]): Type | undefined {
  if (node.kind !== "application") {
    const operation = predefinedOperation(file, node, symbols);
    return operation && operandType(file, operation);
  }
  const [left, right] = node.arguments;
  const key = simpleKey(node.prefix);
  const isCall =
    key.startsWith('"') && symbols.some((symbol) => `"${symbol}"` === key) && isPredefinedOperator(file, node);
  return isCall && left && right ? operandType(file, { left: left.value, right: right.value }) : undefined;
}

/** The value of the literal True or False, of any boolean type. */
export function booleanLiteral(file: CheckedFile, node: Node | undefined): boolean | undefined {
  const name = node && unwrapped(node);
  const key = simpleKey(name);
  if (!name || (key !== "true" && key !== "false")) return undefined;
  const entity = file.semantics.denotation(name);
  return entity?.kind === "literal" && isBoolean(entity.type) ? key === "true" : undefined;
}

/** Whether an operator, if it were written at a node, would be the predefined one of a type. */
function staysPredefined(file: CheckedFile, node: Node, symbol: OperatorName, type: Type | undefined): boolean {
  const declared = file.semantics.visibleAt(node, `"${symbol}"`);
  return (
    declared?.every(({ parameters }) => parameters.every((one) => one.type !== undefined && one.type !== type)) ?? false
  );
}

/** Whether an expression may be written a second time in a body or a full view, where it must stay the same. */
export function mustConform(file: CheckedFile, node: Node): boolean {
  const holders = ["parameter_specification", "discriminant_specification", "entry_index_specification"] as const;
  return enclosing(file, node, [...holders, "entry_declaration"]) !== undefined;
}

const OPPOSITES: Partial<Record<OperatorName, OperatorName>> = {
  "=": "/=",
  "/=": "=",
  "<": ">=",
  "<=": ">",
  ">": "<=",
  ">=": "<",
};

/** The operator that gives the opposite result. Real numbers have none for an ordering, since one may be NaN. */
function oppositeOf(file: CheckedFile, node: Node): { step: OperationStep; symbol: OperatorName } | undefined {
  const operation = predefinedOperation(file, node, RELATIONS);
  const symbol = operation && OPPOSITES[operation.step.symbol];
  const type = operation && operandType(file, operation);
  if (!operation || !symbol || (ORDERINGS.includes(symbol) && !isDiscrete(type))) return undefined;
  return staysPredefined(file, node, symbol, type) ? { step: operation.step, symbol } : undefined;
}

/** The text of a condition of type Boolean, negated. */
export function negatedText(file: CheckedFile, condition: Node): string | undefined {
  const { tree, semantics } = file;
  const type = semantics.typeOf(condition);
  if (!isStandardBoolean(type)) return undefined;
  const opposite = oppositeOf(file, condition);
  if (opposite) {
    const { first, last } = unwrapped(condition);
    const { tokens, source } = tree;
    const operator = opposite.step.first;
    const before = source.text.slice(tokens.start(first), tokens.start(operator));
    return before + opposite.symbol + source.text.slice(tokens.end(operator), tokens.end(last));
  }
  if (condition.kind === "unary_operation" && isPredefinedOperator(file, condition)) {
    const { operand } = condition;
    return tree.text(operationOf(operand, RELATIONS) ? unwrapped(operand) : operand);
  }
  if (!staysPredefined(file, condition, "not", type)) return undefined;
  const needsParentheses = isKind(condition, [
    "binary_operation",
    "unary_operation",
    "membership_test",
    "raise_expression",
  ]);
  return needsParentheses ? `not (${tree.text(condition)})` : `not ${tree.text(condition)}`;
}

/** Whether a relation could stand in a node's place without parentheses. */
export function takesRelation(file: CheckedFile, node: Node): boolean {
  const parent = file.parent(node);
  const step = parent?.kind === "binary_operation" ? parent.steps[0] : parent;
  if (step?.kind === "operation_step") return LOGICAL.includes(step.symbol);
  return isKind(parent, [
    ...([
      "if_statement_branch",
      "if_expression_branch",
      "while_scheme",
      "exit_statement",
      "parenthesized_expression",
    ] as const),
    ...(["simple_return_statement", "assignment_statement", "object_declaration", "quantified_expression"] as const),
  ]);
}

/** An edit that keeps a blank between the new text and a word that touches it. */
export function replaceExpression(file: CheckedFile, node: Node, text: string): Edit {
  const edit = file.replace(node, text);
  const blankAt = (offset: number): string => (/\w/.test(file.tree.source.text.charAt(offset)) ? " " : "");
  return { ...edit, text: blankAt(edit.start - 1) + text + blankAt(edit.end) };
}

/** `not (A = B)` becomes `A /= B`, and `not (not A)` becomes `A`. */
export function negationFix(file: CheckedFile, node: Node & { kind: "unary_operation" }): Edit[] | undefined {
  const operand = unwrapped(node.operand);
  const isSimpler = operand.kind === "unary_operation" || oppositeOf(file, operand) !== undefined;
  const text = isSimpler && !mustConform(file, node) ? negatedText(file, operand) : undefined;
  return text === undefined
    ? undefined
    : [replaceExpression(file, node, takesRelation(file, node) ? text : `(${text})`)];
}

/** Whether an expression is no part of a larger one. */
export function isOutermost(file: CheckedFile, node: Node): boolean {
  return !isKind(file.parent(node), [...COMPOUND_EXPRESSIONS, "operation_step"]);
}

export const COMPOUND_EXPRESSIONS = [
  ...(["binary_operation", "unary_operation", "membership_test", "parenthesized_expression", "application"] as const),
  ...([
    "selected_component",
    "attribute_reference",
    "explicit_dereference",
    "qualified_expression",
    "allocator",
  ] as const),
  ...(["aggregate", "extension_aggregate", "delta_aggregate", "if_expression", "case_expression", "range"] as const),
  ...(["quantified_expression", "declare_expression", "raise_expression"] as const),
] as const;
