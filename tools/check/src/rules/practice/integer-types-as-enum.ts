import type { Node } from "@adapipe/syntax";
import { entityOf, placeOf } from "../../helpers/declarations.ts";
import { isInteger } from "../../helpers/entities.ts";
import { type CheckedFile, defineRule } from "../../rule.ts";

export default defineRule({
  name: "Integer_Types_As_Enum",
  category: "practice",
  description:
    "Flags an integer type that none of the checked files computes with, converts, derives from, declares a " +
    "subtype of or gives to a generic unit.",
  reason: "Its values are then only codes, which an enumeration type would name.",
  example: {
    bad: `
      type Gear is range 1 .. 3;  -- flagged
      Current : Gear := 1;`,
    good: `
      type Gear is (Low, Middle, High);
      Current : Gear := Low;`,
  },
  visits: [
    "full_type_declaration",
    "subtype_declaration",
    "binary_operation",
    "unary_operation",
    "application",
    "generic_instantiation",
  ],
  check(node, file: CheckedFile<{ id: string; isUse: boolean }>) {
    for (const type of new Set(
      usedAsNumbers(file, node).map((part) => file.semantics.typeOf(part) ?? file.semantics.denotation(part)?.type),
    )) {
      if (type?.entity && !type.entity.isStandard && isInteger(type)) file.gather({ id: type.entity.id, isUse: true });
    }
    const entity = node.kind === "full_type_declaration" ? entityOf(file, node) : undefined;
    if (entity && isInteger(entity.type))
      file.gather({ id: entity.id, isUse: false }, placeOf(node), `${entity.name} could be an enumeration type`);
  },
  conclude(facts) {
    const used = new Set(facts.filter(({ isUse }) => isUse).map(({ id }) => id));
    return facts.filter(({ id }) => !used.has(id));
  },
});

function usedAsNumbers(file: CheckedFile, user: Node): readonly Node[] {
  switch (user.kind) {
    case "full_type_declaration":
      return user.definition.kind === "derived_type_definition" ? [user.definition.parent] : [];
    case "subtype_declaration":
      return [user.subtype];
    case "generic_instantiation":
      return user.actuals.map(({ value }) => value);
    case "application":
      return file.semantics.formOf(user) === "conversion" ? [user, ...user.arguments.map(({ value }) => value)] : [];
    default:
      return [user];
  }
}
