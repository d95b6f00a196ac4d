import { BODIES, CONCURRENT_DECLARATIONS, isLibraryItem, nameText, SUBPROGRAMS } from "../../helpers/declarations.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

const UNITS = [
  ...SUBPROGRAMS,
  ...CONCURRENT_DECLARATIONS,
  ...BODIES,
  "protected_body",
  "package_declaration",
  "generic_declaration",
  "generic_instantiation",
  "package_body_stub",
  "task_body_stub",
  "protected_body_stub",
] as const;

export default defineRule({
  name: "Object_Declarations_Out_Of_Order",
  category: "readability",
  description: "Flags an object of a library unit's body that is declared after a program unit.",
  reason: "With the data at the top, a reader sees all of the unit's state in one place.",
  example: {
    bad: `
      procedure Example is
         procedure Reset is null;
         Total : Integer;  -- flagged
      begin
         Total := 0;
      end Example;`,
    good: `
      procedure Example is
         Total : Integer;
         procedure Reset is null;
      begin
         Total := 0;
      end Example;`,
  },
  visits: ["package_body", "subprogram_body"],
  check(node, file) {
    const first = isLibraryItem(file, node) ? node.declarations.findIndex((item) => isKind(item, UNITS)) : -1;
    for (const item of first < 0 ? [] : node.declarations.slice(first)) {
      if (item.kind === "object_declaration")
        file.report(item, `${nameText(file, item)} is declared after a program unit`);
    }
  },
});
