import { nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Number_Declarations",
  category: "features",
  description: "Flags each named number.",
  reason: "It fits every numeric type, so the compiler cannot tell when it is used for the wrong one.",
  example: {
    bad: `Top_Speed : constant := 90;  -- flagged`,
    good: `Top_Speed : constant Positive := 90;`,
  },
  visits: ["number_declaration"],
  check(node, file) {
    file.report(node, `${nameText(file, node)} is a named number`);
  },
});
