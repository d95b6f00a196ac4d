import { isFirstDeclaration, isWritten, nameText, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Function_OUT_Parameters",
  category: "practice",
  description: "Flags the first declaration of a function with an `out` or `in out` parameter.",
  reason: "An expression that changes a variable may depend on the order of its evaluation.",
  example: {
    bad: `function Next (Seed : in out Integer) return Integer is (Seed);  -- flagged`,
    good: `function Next (Seed : Integer) return Integer is (Seed + 1);`,
  },
  visits: SUBPROGRAMS,
  check(node, file) {
    const { isFunction, parameters: all } = node.specification;
    if (isFunction && all.some(isWritten) && isFirstDeclaration(file, node))
      file.report(placeOf(node), `the function ${nameText(file, node)} has an out or in out parameter`);
  },
});
