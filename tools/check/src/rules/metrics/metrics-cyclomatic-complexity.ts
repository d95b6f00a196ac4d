import { complexityOf, isExecutableBody } from "@adapipe/metrics";
import { BODIES, nameText, placeOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Metrics_Cyclomatic_Complexity",
  category: "metrics",
  description: "Flags a body whose cyclomatic complexity, as ada-metric measures it, is above N.",
  reason: "It is the number of tests that it takes to cover the body's independent paths.",
  parameters: {
    N: { type: "integer", default: 10, description: "The greatest complexity allowed." },
    Exempt_Case_Statements: { type: "boolean", description: "Count a case statement or expression as one decision." },
  },
  example: {
    arguments: "2",
    bad: `function Is_Safe return Boolean is (Ready and then Done and then Count > 0);  -- flagged`,
    good: `function Is_Safe return Boolean is (Ready and then Done);`,
  },
  visits: [...BODIES, "expression_function_declaration"],
  check(node, file, { N, Exempt_Case_Statements }) {
    const value = isExecutableBody(node)
      ? complexityOf(file.tree.tokens, node, { casesAsOne: Exempt_Case_Statements }).cyclomatic_complexity
      : 0;
    if (value > N)
      file.report(
        placeOf(node),
        `${nameText(file, node)} has a cyclomatic complexity of ${value}, over the limit of ${N}`,
      );
  },
});
