import { isUncheckedConversion, originalOf } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Unchecked_Conversions_As_Actuals",
  category: "practice",
  description:
    "Flags an unchecked conversion that is an actual of a procedure or entry call, or the default of a parameter.",
  reason: "The result is passed on before anything could check that it is valid.",
  example: {
    bad: `
      with Ada.Unchecked_Conversion;
      function Bits is new Ada.Unchecked_Conversion (Float, Integer);
      procedure Send (Word : Integer) is null;
      begin
         Send (Bits (Level));  -- flagged`,
    good: `
      with Ada.Unchecked_Conversion;
      function Bits is new Ada.Unchecked_Conversion (Float, Integer);
      procedure Send (Word : Integer) is null;
      Word : constant Integer := Bits (Level);
      begin
         Send (Word);`,
  },
  visits: ["application"],
  check(node, file) {
    const parent = file.parent(node);
    const call = parent?.kind === "association" ? file.parent(parent) : undefined;
    if (parent?.kind !== "parameter_specification" && (!call || file.parent(call)?.kind !== "procedure_call_statement"))
      return;
    if (isUncheckedConversion(originalOf(file, node.prefix))) file.report(node, "unchecked conversion as a parameter");
  },
});
