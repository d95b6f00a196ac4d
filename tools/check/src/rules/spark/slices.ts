import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Slices",
  category: "spark",
  description: "Flags each slice of an array.",
  reason: "Its bounds and length are mostly checked only at run time.",
  example: {
    bad: `Saved (1 .. 2) := (0, 0);  -- flagged`,
    good: `Saved := Input;`,
  },
  visits: ["application"],
  check(node, file) {
    if (file.semantics.formOf(node) === "slice") file.report(node, "slice of an array");
  },
});
