import { isStandardBoolean } from "../../helpers/entities.ts";
import { comparedType, OPERATOR_CALLS, RELATIONS } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Boolean_Relational_Operators",
  category: "spark",
  description: "Flags a predefined comparison of two values of type Boolean.",
  reason: "An order of truth values is obscure, and the logical operators say the same.",
  example: {
    bad: `Ready := Ready > Done;  -- flagged`,
    good: `Ready := Ready and not Done;`,
  },
  visits: OPERATOR_CALLS,
  check(node, file) {
    if (isStandardBoolean(comparedType(file, node, RELATIONS))) file.report(node, "comparison of Boolean values");
  },
});
