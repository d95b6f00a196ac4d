import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Simple_Loop_Statements",
  category: "features",
  description: "Flags a loop with neither `for` nor `while`.",
  reason: "Its heading does not say when it ends.",
  example: {
    bad: `
      loop  -- flagged
         Start;
         exit when Ready;
      end loop;`,
    good: `
      while not Ready loop
         Start;
      end loop;`,
  },
  visits: ["loop_statement"],
  check(node, file) {
    if (!node.scheme) file.report(node.name ? node.name.last + 2 : node, "loop without an iteration scheme");
  },
});
