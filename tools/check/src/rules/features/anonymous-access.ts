import { isAnonymousAccess, nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Anonymous_Access",
  category: "features",
  description:
    "Flags an object, a formal object or a component of an anonymous access type. Parameters and discriminants " +
    "are not flagged.",
  reason: "The accessibility rules of such types are subtle, and often checked only at run time.",
  example: {
    bad: `Current : access Point;  -- flagged`,
    good: `
      type Point_Access is access Point;
      Current : Point_Access;`,
  },
  visits: ["object_declaration", "formal_object_declaration", "component_declaration"],
  check(node, file) {
    if (isAnonymousAccess(node.subtype))
      file.report(node.subtype, `${nameText(file, node)} has an anonymous access type`);
  },
});
