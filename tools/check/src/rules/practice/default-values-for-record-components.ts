import { CONCURRENT_DECLARATIONS, nameText } from "../../helpers/declarations.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Default_Values_For_Record_Components",
  category: "practice",
  description: "Flags a component of a record that has a default. Those of protected units are not flagged.",
  reason: "A default hides a missing initialization, and runs code where an object is declared.",
  example: {
    bad: `
      type Tank is record
         Level : Natural := 0;  -- flagged
      end record;`,
    good: `
      type Tank is record
         Level : Natural;
      end record;`,
  },
  visits: ["component_declaration"],
  check(node, file) {
    if (node.defaultExpression && !isKind(file.parent(node), CONCURRENT_DECLARATIONS))
      file.report(node, `the component ${nameText(file, node)} has a default`);
  },
});
