import { isSubtype } from "../../helpers/entities.ts";
import { enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Size_Attribute_For_Types",
  category: "practice",
  description: "Flags 'Size of a type or subtype, outside representation clauses and aspects.",
  reason: "It is the least number of bits for a value, and mostly not the size of an object.",
  example: {
    bad: `Count := Mode'Size;  -- flagged`,
    good: `Count := State'Size;`,
  },
  visits: ["attribute_reference"],
  check(node, file) {
    if (node.designator.key !== "size" || enclosing(file, node, ["attribute_definition_clause", "aspect"])) return;
    if (isSubtype(file.semantics.denotation(node.prefix)))
      file.report(node, `'Size of the subtype ${file.tree.nameText(node.prefix)}`);
  },
});
