import { isUnconstrained } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Unconstrained_Arrays",
  category: "features",
  description: "Flags each unconstrained array type, other than a formal one.",
  reason: "Its objects carry their bounds with them, and may be of any size.",
  example: {
    bad: `type Samples is array (Positive range <>) of Float;  -- flagged`,
    good: `type Samples is array (1 .. 64) of Float;`,
  },
  visits: ["array_type_definition"],
  check(node, file) {
    if (isUnconstrained(node) && file.parent(node)?.kind !== "formal_type_declaration")
      file.report(node, "unconstrained array type");
  },
});
