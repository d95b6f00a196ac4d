import { defineRule } from "../../rule.ts";

const NAMES = /^(?:(?:short_|long_)*(?:integer|float)|natural|positive|duration)$/;

export default defineRule({
  name: "Predefined_Numeric_Types",
  category: "portability",
  description: "Flags each use of the name of a numeric type or subtype of package Standard.",
  reason: "Their ranges differ between targets, and say nothing of what a value means.",
  example: {
    bad: `Speed : Integer;  -- flagged`,
    good: `
      type Knots is range 0 .. 600;
      Speed : Knots;`,
  },
  visits: ["identifier"],
  check(node, file) {
    if (NAMES.test(node.key) && file.semantics.denotation(node)?.isStandard)
      file.report(node, `use of the predefined numeric type ${file.tree.text(node)}`);
  },
});
