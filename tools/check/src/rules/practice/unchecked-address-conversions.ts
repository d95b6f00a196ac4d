import { entityOf } from "../../helpers/declarations.ts";
import { descendsFrom, isAccess, isUncheckedConversion } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Unchecked_Address_Conversions",
  category: "practice",
  description:
    "Flags an instance of Unchecked_Conversion from System.Address to an access type, derived and private types " +
    "included.",
  reason: "An access value need not be a bare address. System.Address_To_Access_Conversions is made for this.",
  parameters: {
    All: { type: "boolean", description: "Flag every conversion from or to System.Address." },
    No_Instantiations: {
      type: "boolean",
      description: "Accepted for GNATcheck's sake: instances of enclosing generic units are never looked into.",
    },
  },
  example: {
    bad: `
      with Ada.Unchecked_Conversion; with System;
      type Point_Access is access all Point;
      function To_Point is new Ada.Unchecked_Conversion (System.Address, Point_Access);  -- flagged`,
    good: `
      with System.Address_To_Access_Conversions;
      package Points is new System.Address_To_Access_Conversions (Point);`,
  },
  visits: ["generic_instantiation"],
  check(node, file, { All }) {
    const entity = node.keyword === "function" ? entityOf(file, node) : undefined;
    if (!entity || !isUncheckedConversion(entity)) return;
    const [isFrom, isTo] = [entity.parameters[0]?.type, entity.result].map((type) =>
      descendsFrom(type, ["System.Address"]),
    );
    if (All ? isFrom || isTo : isFrom && isAccess(entity.result))
      file.report(node.name, `${entity.name} is an unchecked conversion of an address`);
  },
});
