import { isInAssertion } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Quantified_Expressions",
  category: "features",
  description: "Flags each quantified expression.",
  reason: "It needs Ada 2012, and is a loop that does not look like one.",
  parameters: { Except_Assertions: { type: "boolean", description: "Allow them in assertions and contracts." } },
  example: {
    bad: `Ready := (for all Item of Input => Item = 0);  -- flagged`,
    good: `Ready := Input = Table'(others => 0);`,
  },
  visits: ["quantified_expression"],
  check(node, file, { Except_Assertions }) {
    if (!Except_Assertions || !isInAssertion(file, node)) file.report(node, "quantified expression");
  },
});
