import {
  isFirstDeclaration,
  nameOf,
  nameText,
  placeOf,
  SUBPROGRAMS_AND_RENAMINGS,
} from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Overloaded_Operators",
  category: "spark",
  description: "Flags the first declaration of a function whose name is an operator.",
  reason: "A reader takes an operator for the predefined one.",
  example: {
    bad: `function "+" (A, B : Point) return Point is (A.X + B.X, A.Y + B.Y);  -- flagged`,
    good: `function Sum (A, B : Point) return Point is (A.X + B.X, A.Y + B.Y);`,
  },
  visits: [...SUBPROGRAMS_AND_RENAMINGS, "formal_subprogram_declaration", "generic_instantiation"],
  check(node, file) {
    if (nameOf(node)?.key.startsWith('"') && isFirstDeclaration(file, node))
      file.report(placeOf(node), `the operator ${nameText(file, node)} is overloaded`);
  },
});
