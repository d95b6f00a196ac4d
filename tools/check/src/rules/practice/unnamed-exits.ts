import { exitNameFix, loopsAround } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Unnamed_Exits",
  category: "practice",
  description: "Flags an exit statement without a name that leaves a named loop.",
  reason: "Who searches for the name should find every way out.",
  fix: "Adds the loop's name.",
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
  check(node, file) {
    const name = node.loopName ? undefined : loopsAround(file, node)[0]?.name;
    if (name)
      file.report(node, `this exit does not name the loop ${file.tree.text(name)}`, { fix: exitNameFix(file, node) });
  },
});
