import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "POS_On_Enumeration_Types",
  category: "practice",
  description: "Flags 'Pos of an enumeration type.",
  reason: "The code then depends on the order of the literals.",
  example: {
    bad: `Ready := Mode'Pos (State) = 0;  -- flagged`,
    good: `Ready := State = Idle;`,
  },
  visits: ["attribute_reference"],
  check(node, file) {
    if (node.designator.key === "pos" && file.semantics.typeOf(node.prefix)?.category === "enumeration")
      file.report(node, "'Pos of an enumeration type");
  },
});
