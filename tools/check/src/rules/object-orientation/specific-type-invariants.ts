import { isTaggedDeclaration, nameText, TYPE_DECLARATIONS } from "../../helpers/declarations.ts";
import { aspectKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Specific_Type_Invariants",
  category: "object-orientation",
  description: "Flags a Type_Invariant aspect of a tagged type that is not class-wide.",
  reason: "The type's extensions do not inherit it.",
  example: {
    bad: `
      package Example is
         type Tank is tagged private with Type_Invariant => True;  -- flagged
      private
         type Tank is tagged null record;
      end Example;`,
    good: `
      package Example is
         type Tank is tagged private with Type_Invariant'Class => True;
      private
         type Tank is tagged null record;
      end Example;`,
  },
  visits: TYPE_DECLARATIONS,
  check(node, file) {
    const aspect = node.aspects.find((one) => aspectKey(file, one) === "type_invariant");
    if (aspect && isTaggedDeclaration(node))
      file.report(aspect, `the invariant of ${nameText(file, node)} is not class-wide`);
  },
});
