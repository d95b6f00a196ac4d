import { isInVisiblePart, isLibraryItem, isPrivateUnit, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Global_Variables",
  category: "practice",
  description: "Flags a variable that is declared directly in the specification of a library package.",
  reason: "Any client can change it, at any time.",
  parameters: {
    Only_Public: { type: "boolean", description: "Allow variables in private parts and private packages." },
  },
  example: {
    bad: `
      package Example is
         Speed : Natural := 0;  -- flagged
      end Example;`,
    good: `
      package Example is
         function Speed return Natural;
      end Example;`,
  },
  visits: ["object_declaration"],
  check(node, file, { Only_Public }) {
    const around = file.parent(node);
    if (node.constant || around?.kind !== "package_declaration" || !isLibraryItem(file, around)) return;
    if (!Only_Public || (isInVisiblePart(around, node) && !isPrivateUnit(file, node)))
      file.report(node, `${nameText(file, node)} is a global variable`);
  },
});
