import {
  isInVisiblePart,
  isLibraryItem,
  isPrivateUnit,
  isTaggedDeclaration,
  nameText,
  recordOf,
} from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Visible_Components",
  category: "object-orientation",
  description:
    "Flags a record type or record extension in the visible part of a public library package, even if it has no " +
    "components.",
  reason: "Clients that see the components come to depend on them.",
  parameters: { Tagged_Only: { type: "boolean", description: "Flag only tagged types." } },
  example: {
    bad: `
      package Example is
         type Tank is record  -- flagged
            Level : Natural;
         end record;
      end Example;`,
    good: `
      package Example is
         type Tank is private;
      private
         type Tank is record
            Level : Natural;
         end record;
      end Example;`,
  },
  visits: ["full_type_declaration"],
  check(node, file, { Tagged_Only }) {
    const around = file.parent(node);
    if (!around || !recordOf(node) || (Tagged_Only && !isTaggedDeclaration(node))) return;
    if (isInVisiblePart(around, node) && isLibraryItem(file, around) && !isPrivateUnit(file, node)) {
      file.report(node.name, `the components of ${nameText(file, node)} are visible`);
    }
  },
});
