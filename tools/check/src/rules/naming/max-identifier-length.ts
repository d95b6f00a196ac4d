import { identifierOf } from "../../helpers/naming.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Max_Identifier_Length",
  category: "naming",
  description: "Flags a defining identifier of more than N characters, other than an enumeration literal.",
  reason: "Long names push code over the line, and differ where the eye does not look.",
  parameters: { N: { type: "integer", default: 40, description: "The most characters allowed." } },
  example: {
    arguments: "12",
    bad: `Number_Of_Retries_So_Far : Natural;  -- flagged`,
    good: `Retries : Natural;`,
  },
  visits: ["defining_name"],
  check(node, file, { N }) {
    const name = identifierOf(file, node) ?? "";
    const { length } = Array.from(name);
    if (length > N && file.parent(node)?.kind !== "enumeration_type_definition")
      file.report(node.last, `${name} has ${length} characters, over the limit of ${N}`);
  },
});
