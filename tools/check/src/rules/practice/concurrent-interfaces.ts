import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Concurrent_Interfaces",
  category: "practice",
  description: "Flags synchronized, task and protected interfaces.",
  reason: "A call through one may block, and does not show it.",
  example: {
    bad: `type Queue is synchronized interface;  -- flagged`,
    good: `type Queue is limited interface;`,
  },
  visits: ["interface_type_definition"],
  check(node, file) {
    if (node.modifier && node.modifier !== "limited") file.report(node, `${node.modifier} interface`);
  },
});
