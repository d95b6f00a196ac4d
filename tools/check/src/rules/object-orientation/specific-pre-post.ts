import { entityOf, nameText, placeOf, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { aspectKey } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Specific_Pre_Post",
  category: "object-orientation",
  description: "Flags a dispatching operation with a Pre or Post aspect that is not class-wide.",
  reason: "An overriding operation does not inherit it, so a dispatching call cannot rely on it.",
  example: {
    bad: `
      package Example is
         type Valve is tagged null record;
         procedure Open (This : Valve; Flow : Integer) with Pre => Flow > 0;  -- flagged
      end Example;`,
    good: `
      package Example is
         type Valve is tagged null record;
         procedure Open (This : Valve; Flow : Integer) with Pre'Class => Flow > 0;
      end Example;`,
  },
  visits: SUBPROGRAMS,
  check(node, file) {
    const isSpecific = node.aspects.some((aspect) => ["pre", "post"].includes(aspectKey(file, aspect)));
    if (isSpecific && entityOf(file, node)?.controllingType)
      file.report(placeOf(node), `the contract of ${nameText(file, node)} is not class-wide`);
  },
});
