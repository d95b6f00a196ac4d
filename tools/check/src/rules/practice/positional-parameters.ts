import { isPositional, nameableCall, namingFix } from "../../helpers/calls.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Positional_Parameters",
  category: "practice",
  description:
    "Flags a positional actual in a call, unless the subprogram has only one parameter besides the object of a " +
    "prefixed call. Operators and attributes are not flagged.",
  reason: "Two actuals of one type can change places unnoticed.",
  parameters: { All: { type: "boolean", description: "Flag the actual for an only parameter too." } },
  fix: "Names the actuals.",
  example: {
    bad: `Swap (Count, Limit);  -- flagged 2 times`,
    good: `Swap (Left => Count, Right => Limit);`,
  },
  visits: ["application"],
  check(node, file, { All }) {
    const call = nameableCall(file, node);
    if (!call || (call.formals.length < 2 && !All)) return;
    for (const [index, { association, formal }] of call.actuals.entries()) {
      if (isPositional(association))
        file.report(association, `the actual for ${formal.name} is positional`, {
          fix: namingFix(file, node, call, index),
        });
    }
  },
});
