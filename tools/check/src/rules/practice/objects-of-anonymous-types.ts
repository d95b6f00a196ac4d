import { nameText } from "../../helpers/declarations.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Objects_Of_Anonymous_Types",
  category: "practice",
  description: "Flags an object of a package, or a formal object, of an anonymous access or array type.",
  reason: "No other declaration can name its type.",
  example: {
    bad: `
      package Example is
         History : array (1 .. 8) of Integer;  -- flagged
      end Example;`,
    good: `
      package Example is
         type Readings is array (1 .. 8) of Integer;
         History : Readings;
      end Example;`,
  },
  visits: ["object_declaration", "formal_object_declaration"],
  check(node, file) {
    if (
      node.subtype.kind !== "subtype_indication" &&
      isKind(file.parent(node), ["package_declaration", "package_body", "generic_declaration"])
    ) {
      file.report(node, `${nameText(file, node)} has an anonymous type`);
    }
  },
});
