import { isSameText, unwrapped } from "../../helpers/nodes.ts";
import { RELATIONS } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Same_Operands",
  category: "practice",
  severity: "warning",
  description:
    "Flags a comparison, `-`, `/`, `mod` or `rem` with the same text on both sides, unless the type is a " +
    "floating point one.",
  reason: "The result is always the same, so one side is probably misspelled.",
  example: {
    bad: `Ready := Origin.X = Origin.X;  -- flagged`,
    good: `Ready := Origin.X = Origin.Y;`,
  },
  visits: ["binary_operation"],
  check(node, file) {
    const [step] = node.steps;
    if (
      !step ||
      ![...RELATIONS, "-", "/", "mod", "rem"].includes(step.symbol) ||
      !isSameText(file, unwrapped(node.left), unwrapped(step.right))
    )
      return;
    const category = file.semantics.typeOf(node.left)?.category;
    if (category !== undefined && category !== "float" && category !== "universal_real")
      file.report(node, `both operands of "${step.symbol}" are the same`);
  },
});
