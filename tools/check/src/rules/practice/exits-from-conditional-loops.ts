import { loopsLeft } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Exits_From_Conditional_Loops",
  category: "practice",
  description: "Flags an exit statement that leaves a for loop or a while loop.",
  reason: "The loop's heading then tells only part of when it ends.",
  example: {
    bad: `
      while not Ready loop
         exit when Done;  -- flagged
      end loop;`,
    good: `
      while not Ready and not Done loop
         Start;
      end loop;`,
  },
  visits: ["exit_statement"],
  check(node, file) {
    if (loopsLeft(file, node).some(({ scheme }) => scheme)) file.report(node, "exit from a for or while loop");
  },
});
