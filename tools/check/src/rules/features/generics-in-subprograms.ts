import { isInRoutine, SUBPROGRAM_KINDS } from "../../helpers/declarations.ts";
import { enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Generics_In_Subprograms",
  category: "features",
  description:
    "Flags a generic unit that is declared in a subprogram, unless it is nested in another generic declaration.",
  reason: "Nothing outside the subprogram can reuse or test it.",
  example: {
    bad: `
      generic  -- flagged
      package Cells is end Cells;`,
    good: `package Cells is end Cells;`,
  },
  visits: ["generic_declaration"],
  check(node, file) {
    if (!enclosing(file, node, ["generic_declaration"]) && isInRoutine(file, node, SUBPROGRAM_KINDS))
      file.report(node, "generic unit in a subprogram");
  },
});
