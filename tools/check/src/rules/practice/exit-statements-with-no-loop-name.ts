import { exitNameFix, loopsAround } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "EXIT_Statements_With_No_Loop_Name",
  category: "practice",
  description: "Flags an exit statement that names no loop.",
  reason: "It leaves another loop once somebody wraps it in a new one.",
  parameters: { Nested_Only: { type: "boolean", description: "Flag only exits from a loop inside another." } },
  fix: "Adds the loop's name, if it has one.",
  example: {
    bad: `
      Poll : loop
         exit when Ready;  -- flagged
      end loop Poll;`,
    good: `
      Poll : loop
         exit Poll when Ready;
      end loop Poll;`,
  },
  visits: ["exit_statement"],
  check(node, file, { Nested_Only }) {
    if (!node.loopName && (!Nested_Only || loopsAround(file, node).length > 1))
      file.report(node, "this exit names no loop", { fix: exitNameFix(file, node) });
  },
});
