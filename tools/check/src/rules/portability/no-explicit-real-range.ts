import { entityOf, nameText } from "../../helpers/declarations.ts";
import { subtypeChain, subtypeIndicationOf } from "../../helpers/entities.ts";
import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "No_Explicit_Real_Range",
  category: "portability",
  description:
    "Flags a floating point or decimal type that has no range, of its own or from the type that it is derived " +
    "from.",
  reason: "Its range then depends on the target, and an overflow may give an infinity instead of an exception.",
  example: {
    bad: `type Metres is digits 6;  -- flagged`,
    good: `type Metres is digits 6 range 0.0 .. 1.0E6;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    const entity = isKind(node.definition, [
      "floating_point_definition",
      "fixed_point_definition",
      "derived_type_definition",
    ])
      ? entityOf(file, node)
      : undefined;
    const chain = subtypeChain(entity);
    const root = chain.at(-1);
    const definition = root?.declaration.kind === "full_type_declaration" ? root.declaration.definition : undefined;
    if (
      !isKind(definition, ["floating_point_definition", "fixed_point_definition"]) ||
      (definition.range && !root?.isStandard)
    )
      return;
    if (root?.isStandard && definition.kind === "fixed_point_definition") return;
    const isBounded = chain.some((link) => {
      const constraint = subtypeIndicationOf(link)?.constraint;
      return constraint !== undefined && "range" in constraint && constraint.range !== undefined;
    });
    if (!isBounded) file.report(node.name, `${nameText(file, node)} has no range`);
  },
});
