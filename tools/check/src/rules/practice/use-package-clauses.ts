import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "USE_PACKAGE_Clauses",
  category: "practice",
  description: "Flags each use clause for packages. Use type clauses are not flagged.",
  reason: "A name without its package does not say where it comes from.",
  example: {
    bad: `
      with Ada.Text_IO;
      use Ada.Text_IO;  -- flagged
      begin
         New_Line;`,
    good: `
      with Ada.Text_IO;
      Ada.Text_IO.New_Line;`,
  },
  visits: ["use_package_clause"],
  check(node, file) {
    file.report(node, "use clause for a package");
  },
});
