import { lineOf, repetitions, unwrapped } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Same_Tests",
  category: "practice",
  severity: "warning",
  description: "Flags a condition of an if statement or expression that a later `elsif` repeats.",
  reason: "The later branch is never taken.",
  example: {
    bad: `
      if State = Idle then  -- flagged
         Start;
      elsif State = Idle then
         Stop;
      end if;`,
    good: `
      if State = Idle then
         Start;
      elsif State = Fault then
         Stop;
      end if;`,
  },
  visits: ["if_statement", "if_expression"],
  check(node, file) {
    const conditions = node.branches.map(({ condition }) => unwrapped(condition));
    for (const [test, copy] of repetitions(file, conditions))
      file.report(test, `this condition is tested again at line ${lineOf(file, copy)}`);
  },
});
