import { nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Local_Packages",
  category: "structure",
  description: "Flags a package that is declared in the specification of another.",
  reason: "A child package gives the same names, and can be compiled and withed alone.",
  example: {
    bad: `
      package Example is
         package Limits is  -- flagged
         end Limits;
      end Example;`,
    good: `
      package Example is end Example;
      package Example.Limits is end Example.Limits;`,
  },
  visits: ["package_declaration"],
  check(node, file) {
    if (file.parent(node)?.kind === "package_declaration")
      file.report(node.name, `${nameText(file, node)} is a local package`);
  },
});
