import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Relative_Delay_Statements",
  category: "features",
  description: "Flags each delay statement without `until`.",
  reason: "A period that is made of relative delays drifts.",
  example: {
    bad: `delay 0.5;  -- flagged`,
    good: `
      with Ada.Real_Time; use Ada.Real_Time;
      delay until Clock + Milliseconds (500);`,
  },
  visits: ["delay_relative_statement"],
  check(node, file) {
    file.report(node, "relative delay statement");
  },
});
