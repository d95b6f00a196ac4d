import { loopsLeft } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Outer_Loop_Exits",
  category: "spark",
  description: "Flags an exit statement that names another loop than the innermost.",
  reason: "The inner loop then has a way out that its own text does not suggest.",
  example: {
    bad: `
      Rows : for Row in Input'Range loop
         for Column in Saved'Range loop
            exit Rows when Done;  -- flagged
         end loop;
      end loop Rows;`,
    good: `
      Rows : for Row in Input'Range loop
         exit Rows when Done;
      end loop Rows;`,
  },
  visits: ["exit_statement"],
  check(node, file) {
    if (loopsLeft(file, node).length > 1) file.report(node, "this exit leaves an outer loop");
  },
});
