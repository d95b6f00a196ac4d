import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Single_Value_Enumeration_Types",
  category: "practice",
  description: "Flags an enumeration type with one literal.",
  reason: "Its objects hold no information.",
  example: {
    bad: `type Gear is (Low);  -- flagged`,
    good: `type Gear is (Low, High);`,
  },
  visits: ["enumeration_type_definition"],
  check(node, file) {
    if (node.literals.length === 1) file.report(node, "this enumeration type has one value");
  },
});
