import { genericNamingFix, isPositional } from "../../helpers/calls.ts";
import { entityOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Positional_Generic_Parameters",
  category: "practice",
  description: "Flags a positional actual of a generic unit that has more than one formal.",
  reason: "Two actuals of one kind can change places unnoticed.",
  fix: "Names the actuals, unless two formals have one name.",
  example: {
    bad: `
      with Ada.Unchecked_Conversion;
      function Bits is new Ada.Unchecked_Conversion (Float, Integer);  -- flagged 2 times`,
    good: `
      with Ada.Unchecked_Conversion;
      function Bits is new Ada.Unchecked_Conversion (Source => Float, Target => Integer);`,
  },
  visits: ["generic_instantiation"],
  check(node, file) {
    const formals = node.actuals.some(isPositional) ? (entityOf(file, node)?.formals ?? []) : [];
    if (formals.length < 2 && node.actuals.length < 2) return;
    for (const [index, actual] of node.actuals.entries()) {
      if (isPositional(actual))
        file.report(actual, "positional generic actual", { fix: genericNamingFix(file, node.actuals, formals, index) });
    }
  },
});
