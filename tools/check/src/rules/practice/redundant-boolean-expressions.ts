import type { Node, NodeOf } from "@adapipe/syntax";
import { isStandardBoolean, rootObject } from "../../helpers/entities.ts";
import { isPlainName, isSameText } from "../../helpers/nodes.ts";
import {
  booleanLiteral,
  EQUALITIES,
  isPredefinedOperator,
  mustConform,
  negatedText,
  negationFix,
  operationOf,
  ORDERINGS,
  predefinedOperation,
  replaceExpression,
  takesRelation,
} from "../../helpers/operations.ts";
import { branchesOf, soleStatement } from "../../helpers/statements.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

const TEXT = "this boolean expression can be simplified";

export default defineRule({
  name: "Redundant_Boolean_Expressions",
  category: "practice",
  description:
    "Flags an if statement or expression that only chooses between True and False, a comparison with True or " +
    "False, and `not` on a predefined ordering.",
  reason: "The condition itself is the value.",
  fix: "Uses the condition or its negation, where all types are Boolean.",
  example: {
    bad: `
      if Count > Limit then  -- flagged
         Done := True;
      else
         Done := False;
      end if;
      Ready := Done = False;  -- flagged`,
    good: `
      Done := Count > Limit;
      Ready := not Done;`,
  },
  visits: ["if_statement", "if_expression", "binary_operation", "unary_operation"],
  check(node, file) {
    if (node.kind === "unary_operation") {
      if (
        node.symbol === "not" &&
        predefinedOperation(file, node.operand, ORDERINGS) &&
        isPredefinedOperator(file, node)
      )
        file.report(node, TEXT, { fix: negationFix(file, node) });
    } else if (node.kind === "binary_operation") checkComparison(file, node);
    else if (node.branches.length === 1) checkChoice(file, node);
  },
});

function checkComparison(file: CheckedFile, node: NodeOf<"binary_operation">): void {
  const operation = operationOf(node, EQUALITIES);
  const value = booleanLiteral(file, operation?.right);
  if (!operation || value === undefined || !isPredefinedOperator(file, operation.step)) return;
  // Among arguments, the comparison may be what tells which of two functions is meant.
  const isSafe =
    takesRelation(file, node) && !mustConform(file, node) && file.parent(node)?.kind !== "parenthesized_expression";
  const text = isSafe ? valueText(file, operation.left, value === (operation.step.symbol === "=")) : undefined;
  file.report(node, TEXT, { fix: text === undefined ? undefined : [replaceExpression(file, node, text)] });
}

function checkChoice(file: CheckedFile, node: NodeOf<"if_statement" | "if_expression">): void {
  const [a, b] =
    node.kind === "if_statement"
      ? branchesOf(node).map(soleStatement)
      : [node.branches[0]?.expression, node.elseExpression];
  const condition = node.branches[0]?.condition;
  if (!a || !b || !condition) return;
  const isAssignment =
    a.kind === "assignment_statement" && b.kind === a.kind && isSameText(file, a.variable, b.variable);
  const isReturn = a.kind === "simple_return_statement" && b.kind === a.kind && !a.condition && !b.condition;
  const [first, second] =
    isAssignment || isReturn ? [a, b].map((one) => ("expression" in one ? one.expression : undefined)) : [a, b];
  const value = booleanLiteral(file, first);
  if (!first || value === undefined || booleanLiteral(file, second) !== !value) return;
  // The condition is evaluated before the name of the variable, which one assignment does not promise.
  const isSafe =
    isStandardBoolean(file.semantics.typeOf(first)) &&
    !mustConform(file, node) &&
    (!isAssignment || isInert(file, a.variable));
  const text = isSafe ? valueText(file, condition, value) : undefined;
  const head = isAssignment ? `${file.tree.text(a.variable)} := ` : "return ";
  file.report(node, TEXT, {
    fix:
      text === undefined
        ? undefined
        : [replaceExpression(file, node, node.kind === "if_statement" ? `${head}${text};` : text)],
  });
}

function isInert(file: CheckedFile, variable: Node): boolean {
  return isPlainName(variable) && rootObject(file, variable) !== undefined;
}

function valueText(file: CheckedFile, condition: Node, isPositive: boolean): string | undefined {
  if (!isStandardBoolean(file.semantics.typeOf(condition))) return undefined;
  return isPositive ? file.tree.text(condition) : negatedText(file, condition);
}
