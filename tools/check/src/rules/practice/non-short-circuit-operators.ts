import { isBoolean } from "../../helpers/entities.ts";
import { isInAssertion } from "../../helpers/nodes.ts";
import { isPredefinedOperator } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Non_Short_Circuit_Operators",
  category: "practice",
  description: "Flags the predefined `and` and `or` of boolean types.",
  reason: "Both operands are always evaluated, in any order, so the first cannot guard the second.",
  parameters: { Except_Assertions: { type: "boolean", description: "Allow them in assertions and contracts." } },
  example: {
    bad: `Ready := Count /= 0 and Limit / Count > 1;  -- flagged`,
    good: `Ready := Count /= 0 and then Limit / Count > 1;`,
  },
  visits: ["operation_step"],
  check(node, file, { Except_Assertions }) {
    if ((node.symbol !== "and" && node.symbol !== "or") || (Except_Assertions && isInAssertion(file, node))) return;
    if (isPredefinedOperator(file, node) && isBoolean(file.semantics.typeOf(node.right)))
      file.report(node, `"${node.symbol}" does not short-circuit`);
  },
});
