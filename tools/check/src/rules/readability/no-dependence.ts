import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "No_Dependence",
  category: "readability",
  description: "Flags a with clause for one of the units that are named.",
  reason: "A standard may rule out units that are unsafe, or absent on the target.",
  parameters: { Unit_Names: { type: "list", description: "The full names of the units." } },
  needsParameters: true,
  example: {
    arguments: "Ada.Calendar",
    bad: `
      with Ada.Calendar;  -- flagged
      Start;`,
    good: `
      with Ada.Real_Time;
      Start;`,
  },
  visits: ["with_clause"],
  check(node, file, { Unit_Names }) {
    for (const name of node.names) {
      const text = file.tree.nameText(name);
      if (Unit_Names.some((unit) => unit.toLowerCase() === text.toLowerCase()))
        file.report(name, `dependence on ${text}`);
    }
  },
});
