import { dictionaryOf, identifierOf } from "../../helpers/naming.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Name_Clashes",
  category: "naming",
  description: "Flags a defining identifier that a dictionary lists, in any letter case.",
  reason: "Some names are taken by a library, or by another language that the code is bound to.",
  parameters: { Dictionary_File: { type: "files", description: "A file of names, with Ada's comments." } },
  needsParameters: true,
  example: {
    arguments: "taken.txt",
    files: { "taken.txt": "errno signal  --  macros of C" },
    bad: `Signal : Boolean;  -- flagged`,
    good: `Alarm : Boolean;`,
  },
  visits: ["defining_name"],
  check(node, file, { Dictionary_File }) {
    if (dictionaryOf(Dictionary_File).has(node.key))
      file.report(node.last, `the name ${identifierOf(file, node)} must not be declared`);
  },
});
