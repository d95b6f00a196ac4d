import { isStandardBoolean } from "../../helpers/entities.ts";
import { unwrapped } from "../../helpers/nodes.ts";
import {
  isPredefinedOperator,
  negationFix,
  operationOf,
  predefinedOperation,
  RELATIONS,
} from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Boolean_Negations",
  category: "practice",
  description: "Flags the predefined `not` of type Boolean on a predefined comparison or on another `not`.",
  reason: "The opposite operator says the same with less to undo.",
  fix: "Uses the opposite operator, or drops both `not`s. An ordering of real numbers is left, since one may be NaN.",
  example: {
    bad: `Ready := not (Count = 0);  -- flagged`,
    good: `Ready := Count /= 0;`,
  },
  visits: ["unary_operation"],
  check(node, file) {
    const operand = unwrapped(node.operand);
    const isDouble = operand.kind === "unary_operation" && operand.symbol === "not";
    if (node.symbol !== "not" || !(isDouble || operationOf(operand, RELATIONS))) return;
    if (!isPredefinedOperator(file, node) || !isStandardBoolean(file.semantics.typeOf(node))) return;
    if (isDouble ? isPredefinedOperator(file, operand) : predefinedOperation(file, operand, RELATIONS))
      file.report(node, "this negation can be simplified", { fix: negationFix(file, node) });
  },
});
