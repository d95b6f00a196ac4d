import { entityOf, isAtLibraryLevel } from "../../helpers/declarations.ts";
import { isNamed } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Local_Instantiations",
  category: "practice",
  description: "Flags an instantiation in a subprogram, a task, an entry or a block.",
  reason: "It is elaborated again each time, and each copy must be verified.",
  parameters: {
    Packages: { type: "list", description: "The full names of the generic units to flag. The default is all." },
  },
  example: {
    bad: `
      with Ada.Text_IO;
      package Mode_IO is new Ada.Text_IO.Enumeration_IO (Mode);  -- flagged`,
    good: `
      with Ada.Text_IO;
      package Example is new Ada.Text_IO.Enumeration_IO (Boolean);`,
  },
  visits: ["generic_instantiation"],
  check(node, file, { Packages }) {
    if (isAtLibraryLevel(file, node) || (Packages.length > 0 && !isNamed(entityOf(file, node)?.generic, Packages)))
      return;
    file.report(node.name, `local instantiation of ${file.tree.nameText(node.generic)}`);
  },
});
