import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Blocks",
  category: "features",
  description: "Flags each block statement.",
  reason: "A subprogram has a name and a profile, and can be tested alone.",
  example: {
    bad: `
      Start;
      begin  -- flagged
         Stop;
      end;`,
    good: `
      Start;
      Stop;`,
  },
  visits: ["block_statement"],
  check(node, file) {
    file.report(node.name ? node.name.last + 2 : node, "block statement");
  },
});
