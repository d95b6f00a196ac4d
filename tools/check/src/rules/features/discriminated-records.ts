import { nameText, recordOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Discriminated_Records",
  category: "features",
  description: "Flags a record type or record extension with discriminants.",
  reason: "Its size and its components may vary, and are checked at run time.",
  example: {
    bad: `
      type Line (Length : Natural) is record  -- flagged
         Text : String (1 .. Length);
      end record;`,
    good: `
      type Line is record
         Text : String (1 .. 80);
      end record;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    if (node.discriminantPart && recordOf(node)) file.report(node.name, `${nameText(file, node)} has discriminants`);
  },
});
