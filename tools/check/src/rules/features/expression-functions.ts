import { placeOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Expression_Functions",
  category: "features",
  description: "Flags an expression function in a package specification.",
  reason: "It puts the implementation where every client depends on it.",
  example: {
    bad: `
      package Example is
         function Twice (N : Integer) return Integer is (2 * N);  -- flagged
      end Example;`,
    good: `
      package Example is
         function Twice (N : Integer) return Integer;
      end Example;`,
  },
  visits: ["expression_function_declaration"],
  check(node, file) {
    if (file.parent(node)?.kind === "package_declaration")
      file.report(placeOf(node), "expression function in a package specification");
  },
});
