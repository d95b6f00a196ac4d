import { nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Anonymous_Arrays",
  category: "practice",
  description: "Flags an object of an anonymous array type.",
  reason: "It cannot be assigned to another array, compared with one, or passed as a parameter.",
  example: {
    bad: `History : array (1 .. 8) of Integer;  -- flagged`,
    good: `History : Table;`,
  },
  visits: ["object_declaration"],
  check(node, file) {
    if (node.subtype.kind === "array_type_definition")
      file.report(node.subtype, `${nameText(file, node)} has an anonymous array type`);
  },
});
