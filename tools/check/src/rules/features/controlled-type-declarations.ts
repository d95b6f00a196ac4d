import { declaredType, nameText, TYPE_DECLARATIONS } from "../../helpers/declarations.ts";
import { descendsFrom } from "../../helpers/entities.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Controlled_Type_Declarations",
  category: "features",
  description:
    "Flags each declaration of a descendant of Controlled or Limited_Controlled, and a private type whose full " +
    "view is one.",
  reason: "Their operations are called where the text shows no call.",
  example: {
    bad: `
      with Ada.Finalization;
      type Lock is new Ada.Finalization.Controlled with null record;  -- flagged`,
    good: `type Lock is limited null record;`,
  },
  visits: TYPE_DECLARATIONS,
  check(node, file) {
    const type = isKind(node.definition, ["derived_type_definition", "private_type_definition"])
      ? declaredType(file, node)
      : undefined;
    if (descendsFrom(type, ["Ada.Finalization.Controlled", "Ada.Finalization.Limited_Controlled"]))
      file.report(node.name, `${nameText(file, node)} is a controlled type`);
  },
});
