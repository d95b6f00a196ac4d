import { isAtLibraryLevel, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Uninitialized_Global_Variables",
  category: "practice",
  description:
    "Flags a variable without an initial value in a library-level package, in its body, or in a package inside " +
    "those.",
  reason: "Whether it is set before it is read depends on the whole program.",
  example: {
    bad: `
      package Example is
         Speed : Natural;  -- flagged
      end Example;`,
    good: `
      package Example is
         Speed : Natural := 0;
      end Example;`,
  },
  visits: ["object_declaration"],
  check(node, file) {
    if (!node.constant && !node.expression && isAtLibraryLevel(file, node))
      file.report(node, `the global variable ${nameText(file, node)} has no initial value`);
  },
});
