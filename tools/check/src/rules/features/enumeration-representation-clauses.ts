import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Enumeration_Representation_Clauses",
  category: "features",
  description: "Flags each enumeration representation clause.",
  reason: "With gaps in the codes, loops and indexing need hidden tables, and more bit patterns are invalid.",
  example: {
    bad: `
      type Gear is (Low, High);
      for Gear use (Low => 1, High => 4);  -- flagged`,
    good: `
      type Gear is (Low, High);
      Codes : constant array (Gear) of Integer := (Low => 1, High => 4);`,
  },
  visits: ["enumeration_representation_clause"],
  check(node, file) {
    file.report(node, "enumeration representation clause");
  },
});
