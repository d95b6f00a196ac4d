import { declaredType, nameText } from "../../helpers/declarations.ts";
import { isPredefined } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Deriving_From_Predefined_Type",
  category: "practice",
  description:
    "Flags an untagged derived type whose ultimate ancestor is declared in Standard, Ada, System or Interfaces.",
  reason: "It takes on properties that differ between targets.",
  example: {
    bad: `type Retries is new Integer;  -- flagged`,
    good: `type Retries is range 0 .. 5;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    const isDerived = node.definition.kind === "derived_type_definition" && !node.definition.extension;
    const root = isDerived ? declaredType(file, node)?.ancestors.at(-1)?.entity : undefined;
    if (root && isPredefined(root))
      file.report(node.name, `${nameText(file, node)} is derived from the predefined type ${root.name}`);
  },
});
