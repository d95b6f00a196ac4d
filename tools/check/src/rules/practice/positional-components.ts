import { isPositional } from "../../helpers/calls.ts";
import { enclosing } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Positional_Components",
  category: "practice",
  description: "Flags an array or record aggregate with a positional component.",
  reason: "Two components of one type can change places unnoticed.",
  example: {
    bad: `Origin := (0, 5);  -- flagged`,
    good: `Origin := (X => 0, Y => 5);`,
  },
  visits: ["aggregate", "extension_aggregate"],
  check(node, file) {
    const [first] = node.associations;
    if (
      first?.kind !== "association" ||
      !isPositional(first) ||
      file.parent(node)?.kind === "enumeration_representation_clause"
    )
      return;
    // What stands in an aspect or a pragma may only look like an aggregate.
    if (!enclosing(file, node, ["aspect", "pragma"]) || file.semantics.typeOf(node)?.category)
      file.report(node, "aggregate with positional components");
  },
});
