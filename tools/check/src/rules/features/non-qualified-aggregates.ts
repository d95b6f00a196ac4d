import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Non_Qualified_Aggregates",
  category: "features",
  description:
    "Flags an aggregate that is not the operand of a qualified expression. Those of an anonymous array type, " +
    "rows of a larger array, and those in representation clauses and aspects that have no type are not flagged.",
  reason: "The reader must otherwise work out its type from the context.",
  example: {
    bad: `Origin := (X => 0, Y => 0);  -- flagged`,
    good: `Origin := Point'(X => 0, Y => 0);`,
  },
  visits: ["aggregate", "extension_aggregate", "delta_aggregate"],
  check(node, file) {
    const parent = file.parent(node);
    if (isKind(parent, ["qualified_expression", "enumeration_representation_clause"])) return;
    const outer = parent?.kind === "association" ? file.parent(parent) : undefined;
    const isRow = outer?.kind === "aggregate" && (file.semantics.typeOf(outer)?.indexes.length ?? 0) > 1;
    if (!isRow && file.semantics.typeOf(node)?.entity) file.report(node, "this aggregate is not qualified");
  },
});
