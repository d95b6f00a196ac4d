import { isInAssertion } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Conditional_Expressions",
  category: "features",
  description: "Flags each if expression and case expression.",
  reason: "They need Ada 2012, and hide branches from statement coverage.",
  parameters: { Except_Assertions: { type: "boolean", description: "Allow them in assertions and contracts." } },
  example: {
    bad: `Count := (if Ready then 1 else 0);  -- flagged`,
    good: `Count := Boolean'Pos (Ready);`,
  },
  visits: ["if_expression", "case_expression"],
  check(node, file, { Except_Assertions }) {
    if (!Except_Assertions || !isInAssertion(file, node)) file.report(node, "conditional expression");
  },
});
