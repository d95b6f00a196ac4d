import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Subprogram_Access",
  category: "features",
  description: "Flags each access-to-subprogram type, named or anonymous.",
  reason: "What a call through it runs is known only at run time.",
  example: {
    bad: `type Handler is access procedure;  -- flagged`,
    good: `type Handler is (Log_It, Ignore_It);`,
  },
  visits: ["access_to_subprogram_definition"],
  check(node, file) {
    file.report(node, "access to a subprogram");
  },
});
