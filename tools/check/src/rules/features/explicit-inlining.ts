import { entityOf, isFirstDeclaration, nameText, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { isInlined } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Explicit_Inlining",
  category: "features",
  description: "Flags the first declaration of a subprogram that has the aspect or pragma Inline.",
  reason: "Inlined code is harder to trace to its source, and to cover.",
  example: {
    bad: `function Twice return Integer is (2 * Count) with Inline;  -- flagged`,
    good: `function Twice return Integer is (2 * Count);`,
  },
  visits: [...SUBPROGRAMS, "generic_instantiation"],
  check(node, file) {
    if (isInlined(entityOf(file, node)) && isFirstDeclaration(file, node))
      file.report(placeOf(node), `${nameText(file, node)} is inlined`);
  },
});
