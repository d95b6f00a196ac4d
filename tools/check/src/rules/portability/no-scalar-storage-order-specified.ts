import { declaredType, nameText, recordOf } from "../../helpers/declarations.ts";
import { lineage } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "No_Scalar_Storage_Order_Specified",
  category: "portability",
  description:
    "Flags a record type that has component clauses, itself or through an ancestor, while none of them has a " +
    "Scalar_Storage_Order.",
  reason: "The layout then means different bytes on targets of different endianness.",
  example: {
    bad: `
      type Header is record  -- flagged
         Kind : Character;
      end record;
      for Header use record
         Kind at 0 range 0 .. 7;
      end record;`,
    good: `
      with System;
      type Header is record
         Kind : Character;
      end record with Bit_Order => System.Low_Order_First, Scalar_Storage_Order => System.Low_Order_First;
      for Header use record
         Kind at 0 range 0 .. 7;
      end record;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    const family =
      recordOf(node) || node.definition.kind === "derived_type_definition" ? lineage(declaredType(file, node)) : [];
    const hasLayout = family.some(({ entity }) => {
      const layout = entity?.aspect("layout");
      return (
        layout?.kind === "record_representation_clause" &&
        layout.clauses.some(({ kind }) => kind === "component_clause")
      );
    });
    if (hasLayout && !family.some(({ entity }) => entity?.aspect("scalar_storage_order"))) {
      file.report(node.name, `${nameText(file, node)} has a layout but no Scalar_Storage_Order`);
    }
  },
});
