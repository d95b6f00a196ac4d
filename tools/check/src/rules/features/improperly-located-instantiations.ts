import { isLibraryItem } from "../../helpers/declarations.ts";
import { ancestors, enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Improperly_Located_Instantiations",
  category: "features",
  description: "Flags an instantiation in the specification of a library package, or in a subprogram body.",
  reason: "The first makes every client depend on the generic's body. The second is elaborated at each call.",
  example: {
    bad: `
      with Ada.Text_IO;
      package Mode_IO is new Ada.Text_IO.Enumeration_IO (Mode);  -- flagged`,
    good: `
      with Ada.Text_IO;
      package Example is new Ada.Text_IO.Enumeration_IO (Boolean);`,
  },
  visits: ["generic_instantiation"],
  check(node, file) {
    const body = enclosing(file, node, ["subprogram_body", "task_body", "entry_body"]);
    const isInSpecification = ancestors(file, node).some(
      (outer) => outer.kind === "package_declaration" && isLibraryItem(file, outer),
    );
    if (body?.kind === "subprogram_body" || isInSpecification)
      file.report(node.name, `instantiation in a ${body ? "subprogram body" : "library package's specification"}`);
  },
});
