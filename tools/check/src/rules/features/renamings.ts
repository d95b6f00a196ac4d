import { nameText, placeOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Renamings",
  category: "features",
  description: "Flags each renaming declaration.",
  reason: "A thing with two names is harder to search for.",
  example: {
    bad: `Across : Integer renames Origin.X;  -- flagged`,
    good: `Across : constant Integer := Origin.X;`,
  },
  visits: [
    "object_renaming_declaration",
    "exception_renaming_declaration",
    "package_renaming_declaration",
    "subprogram_renaming_declaration",
    "generic_renaming_declaration",
  ],
  check(node, file) {
    file.report(placeOf(node), `${nameText(file, node)} is a renaming`);
  },
});
