import { isTaggedDeclaration, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "One_Tagged_Type_Per_Package",
  category: "structure",
  description: "Flags a package with more than one tagged type in its visible part.",
  reason: "With one, the package is the class, and it is plain which type each operation belongs to.",
  example: {
    bad: `
      package Example is  -- flagged
         type Valve is tagged null record;
         type Pump is tagged null record;
      end Example;`,
    good: `
      package Example is
         type Valve is tagged null record;
      end Example;`,
  },
  visits: ["package_declaration"],
  check(node, file) {
    const count = node.visibleDeclarations.filter(isTaggedDeclaration).length;
    if (count > 1) file.report(node.name, `${nameText(file, node)} declares ${count} tagged types`);
  },
});
