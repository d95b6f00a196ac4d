import { nameText } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Non_Tagged_Derived_Types",
  category: "spark",
  description: "Flags a derived type without a record extension.",
  reason: "It inherits operations that its declaration does not show. SPARK 2005 has no such types.",
  example: {
    bad: `type Retries is new Integer;  -- flagged`,
    good: `type Retries is range 0 .. 5;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    if (node.definition.kind === "derived_type_definition" && !node.definition.extension)
      file.report(node.definition, `${nameText(file, node)} is an untagged derived type`);
  },
});
