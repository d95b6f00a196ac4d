import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "At_Representation_Clauses",
  category: "features",
  description: "Flags `for X use at` and `at mod`.",
  reason: "They are obsolescent. The attributes Address and Alignment say the same.",
  example: {
    bad: `
      Status : Integer;
      for Status use at Count'Address;  -- flagged`,
    good: `
      Status : Integer;
      for Status'Address use Count'Address;`,
  },
  visits: ["at_clause", "mod_clause"],
  check(node, file) {
    file.report(node, node.kind === "at_clause" ? "obsolescent at clause" : "obsolescent mod clause");
  },
});
