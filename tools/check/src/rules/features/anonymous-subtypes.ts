import type { Node } from "@adapipe/syntax";
import { CONCURRENT_DECLARATIONS, TYPE_DECLARATIONS } from "../../helpers/declarations.ts";
import { descendants, enclosing, isKind } from "../../helpers/nodes.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Anonymous_Subtypes",
  category: "features",
  description:
    "Flags each constraint and each range outside a subtype declaration. Those that define a scalar type, those " +
    "of component clauses, and constraints that depend on a discriminant or on the type's current instance are " +
    "not flagged.",
  reason: "A named subtype says what the values mean, and is written once.",
  example: {
    bad: `Gear : Integer range 1 .. 6;  -- flagged`,
    good: `
      subtype Gear_Number is Integer range 1 .. 6;
      Gear : Gear_Number;`,
  },
  visits: ["subtype_indication", "range", "attribute_reference"],
  check(node, file) {
    const parent = file.parent(node);
    if (node.kind === "subtype_indication") {
      const { constraint } = node;
      const isUnbounded = constraint?.kind === "range_constraint" && constraint.range.kind === "box";
      if (!constraint || isUnbounded || parent?.kind === "subtype_declaration" || dependsOnType(file, constraint))
        return;
    } else {
      if (node.kind === "attribute_reference" && node.designator.key !== "range") return;
      const holder = parent?.kind === "association" ? file.parent(parent) : parent;
      if (isKind(holder, ["range_constraint", "composite_constraint"])) return;
    }
    file.report(node, "anonymous subtype");
  },
});

function dependsOnType(file: CheckedFile, constraint: Node): boolean {
  const type = enclosing(file, constraint, [...TYPE_DECLARATIONS, ...CONCURRENT_DECLARATIONS]);
  if (!type) return false;
  const own = [type.name, ...descendants(type.discriminantPart ? [type.discriminantPart] : [], ["defining_name"])];
  return descendants([constraint], ["identifier"]).some(({ key }) => own.some((name) => name.key === key));
}
