import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Numeric_Indexing",
  category: "features",
  description: "Flags a numeric literal, with or without a minus, that is an index of an array.",
  reason: "A name says which element is meant, and stays right when the bounds change.",
  example: {
    bad: `Count := Input (1);  -- flagged`,
    good: `Count := Input (Input'First);`,
  },
  visits: ["application"],
  check(node, file) {
    for (const { value } of node.arguments) {
      const number = value.kind === "unary_operation" && value.symbol === "-" ? value.operand : value;
      if (number.kind === "numeric_literal" && file.semantics.formOf(node) === "index")
        file.report(value, `the literal ${file.tree.nameText(value)} is an index`);
    }
  },
});
