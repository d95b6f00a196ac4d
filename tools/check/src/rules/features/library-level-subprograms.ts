import { isLibraryItem, nameText, placeOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Library_Level_Subprograms",
  category: "features",
  description: "Flags a subprogram body or a subprogram instantiation that is a library unit.",
  reason: "A package keeps related subprograms together, and lets them be overloaded.",
  example: {
    bad: `
      procedure Example is  -- flagged
      begin
         null;
      end Example;`,
    good: `
      package Example is
         procedure Run;
      end Example;`,
  },
  visits: ["subprogram_body", "generic_instantiation"],
  check(node, file) {
    if (isLibraryItem(file, node) && (node.kind === "subprogram_body" || node.keyword !== "package"))
      file.report(placeOf(node), `${nameText(file, node)} is a library subprogram`);
  },
});
