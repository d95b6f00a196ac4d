import { entityOf, recordOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Bit_Records_Without_Layout_Definition",
  category: "portability",
  description: "Flags a packed record type that has a component of a modular type and no record representation clause.",
  reason: "Where the bits go is then up to the compiler.",
  example: {
    bad: `
      type Nibble is mod 16;
      type Header is record  -- flagged
         Kind : Nibble;
      end record with Pack;`,
    good: `
      type Nibble is mod 16;
      type Header is record
         Kind : Nibble;
      end record with Pack;
      for Header use record
         Kind at 0 range 0 .. 3;
      end record;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    const entity = recordOf(node) && entityOf(file, node);
    if (!entity?.aspect("pack") || entity.aspect("layout")) return;
    if (entity.type?.components.some(({ type }) => type?.category === "modular"))
      file.report(node.name, `the packed record ${entity.name} has no layout`);
  },
});
