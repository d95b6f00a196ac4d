import { isPositional, nameableCall, namingFix } from "../../helpers/calls.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Positional_Actuals_For_Defaulted_Parameters",
  category: "practice",
  description: "Flags a positional actual for a parameter that has a default.",
  reason: "What is given only seldom is not known by its place.",
  fix: "Names it, and the actuals after it.",
  example: {
    bad: `Log ("overheated", True);  -- flagged`,
    good: `Log ("overheated", Urgent => True);`,
  },
  visits: ["application"],
  check(node, file) {
    const call = nameableCall(file, node);
    for (const [index, { association, formal }] of call?.actuals.entries() ?? []) {
      if (!call || !formal.hasDefault || !isPositional(association)) continue;
      file.report(association, `the actual for ${formal.name}, which has a default, is positional`, {
        fix: namingFix(file, node, call, index),
      });
    }
  },
});
