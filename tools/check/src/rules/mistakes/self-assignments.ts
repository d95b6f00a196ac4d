import { mayVary } from "../../helpers/entities.ts";
import { isSameText } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Self_Assignments",
  category: "mistakes",
  severity: "warning",
  description:
    "Flags an assignment of a variable to itself. Volatile variables and names with calls in them are left alone.",
  reason: "It has no effect, so one side is most likely misspelled.",
  example: {
    bad: `Origin.X := Origin.X;  -- flagged`,
    good: `Origin.X := Origin.Y;`,
  },
  visits: ["assignment_statement"],
  check(node, file) {
    if (!isSameText(file, node.variable, node.expression) || mayVary(file, node.variable)) return;
    file.report(node, `${file.tree.nameText(node.variable)} is assigned to itself`);
  },
});
