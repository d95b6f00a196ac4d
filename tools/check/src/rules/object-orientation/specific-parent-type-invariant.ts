import { entityOf, isTaggedDeclaration } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Specific_Parent_Type_Invariant",
  category: "object-orientation",
  description:
    "Flags a type extension with an ancestor that has a Type_Invariant which is not class-wide. The full view " +
    "of a private extension is not flagged again.",
  reason: "The extension's own operations need not keep that invariant.",
  example: {
    bad: `
      package Example is
         type Tank is tagged private with Type_Invariant => True;
         type Drum is new Tank with private;  -- flagged
      private
         type Tank is tagged null record;
         type Drum is new Tank with null record;
      end Example;`,
    good: `
      package Example is
         type Tank is tagged private with Type_Invariant'Class => True;
         type Drum is new Tank with private;
      private
         type Tank is tagged null record;
         type Drum is new Tank with null record;
      end Example;`,
  },
  visits: ["full_type_declaration", "private_extension_declaration"],
  check(node, file) {
    const entity =
      node.definition.kind === "derived_type_definition" && isTaggedDeclaration(node)
        ? entityOf(file, node)
        : undefined;
    if (entity?.first !== entity && entity?.first.declaration.kind === "private_extension_declaration") return;
    const parent = entity?.type?.ancestors.find((type) => type.entity?.aspect("type_invariant"));
    if (parent) file.report(node.name, `the invariant of ${parent.entity?.name} is not class-wide`);
  },
});
