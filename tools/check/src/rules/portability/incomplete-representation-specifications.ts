import { entityOf, nameText, recordOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Incomplete_Representation_Specifications",
  category: "portability",
  description: "Flags a record type that has a record representation clause but lacks Size or Pack.",
  reason: "The clause alone leaves the size, and any component that it does not mention, to the compiler.",
  example: {
    bad: `
      type Header is record  -- flagged
         Kind : Character;
      end record;
      for Header use record
         Kind at 0 range 0 .. 7;
      end record;`,
    good: `
      type Header is record
         Kind : Character;
      end record with Pack, Size => 8;
      for Header use record
         Kind at 0 range 0 .. 7;
      end record;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    const entity =
      recordOf(node) || node.definition.kind === "derived_type_definition" ? entityOf(file, node) : undefined;
    const missing = entity?.aspect("layout")
      ? ["Size", "Pack"].filter((name) => !entity.aspect(name.toLowerCase()))
      : [];
    if (missing.length > 0)
      file.report(node.name, `${nameText(file, node)} has a layout but no ${missing.join(" or ")}`);
  },
});
