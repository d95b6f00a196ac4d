import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Local_USE_Clauses",
  category: "practice",
  description: "Flags a use clause outside the context clause.",
  reason: "What is visible should be seen at the top of the file.",
  parameters: { Except_USE_TYPE_Clauses: { type: "boolean", description: "Allow use type clauses." } },
  example: {
    bad: `
      with Ada.Text_IO;
      use Ada.Text_IO;  -- flagged
      begin
         New_Line;`,
    good: `
      with Ada.Text_IO; use Ada.Text_IO;
      New_Line;`,
  },
  visits: ["use_package_clause", "use_type_clause"],
  check(node, file, { Except_USE_TYPE_Clauses }) {
    if (file.parent(node)?.kind !== "compilation_unit" && !(Except_USE_TYPE_Clauses && node.kind === "use_type_clause"))
      file.report(node, "local use clause");
  },
});
