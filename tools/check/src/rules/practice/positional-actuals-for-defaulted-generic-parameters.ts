import type { Node } from "@adapipe/syntax";
import { genericNamingFix, isPositional } from "../../helpers/calls.ts";
import { entityOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Positional_Actuals_For_Defaulted_Generic_Parameters",
  category: "practice",
  description: "Flags a positional actual for a generic formal that has a default.",
  reason: "What is given only seldom is not known by its place.",
  fix: "Names it, and the actuals after it.",
  example: {
    bad: `
      generic
         Size : Positive := 8;
      package Buffers is end Buffers;
      package Large is new Buffers (64);  -- flagged`,
    good: `
      generic
         Size : Positive := 8;
      package Buffers is end Buffers;
      package Large is new Buffers (Size => 64);`,
  },
  visits: ["generic_instantiation"],
  check(node, file) {
    const formals = node.actuals.some(isPositional) ? (entityOf(file, node)?.formals ?? []) : [];
    for (const [index, actual] of node.actuals.entries()) {
      const formal = formals[index];
      if (!formal || !isPositional(actual) || !hasDefault(formal.declaration)) continue;
      file.report(actual, `the actual for ${formal.name}, which has a default, is positional`, {
        fix: genericNamingFix(file, node.actuals, formals, index),
      });
    }
  },
});

function hasDefault(formal: Node): boolean {
  if (formal.kind === "formal_object_declaration") return formal.defaultExpression !== undefined;
  if (formal.kind === "formal_type_declaration") return formal.defaultSubtype !== undefined;
  return formal.kind === "formal_subprogram_declaration" && formal.subprogramDefault !== undefined;
}
