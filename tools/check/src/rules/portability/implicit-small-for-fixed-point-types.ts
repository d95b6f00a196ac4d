import { entityOf } from "../../helpers/declarations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Implicit_SMALL_For_Fixed_Point_Types",
  category: "portability",
  description: "Flags an ordinary fixed point type whose Small is not specified.",
  reason: "The compiler then chooses a power of two, so values are not multiples of the delta.",
  example: {
    bad: `type Volts is delta 0.1 range 0.0 .. 48.0;  -- flagged`,
    good: `type Volts is delta 0.1 range 0.0 .. 48.0 with Small => 0.1;`,
  },
  visits: ["full_type_declaration"],
  check(node, file) {
    const entity =
      node.definition.kind === "fixed_point_definition" && !node.definition.digits ? entityOf(file, node) : undefined;
    if (entity && !entity.aspect("small")) file.report(node.name, `${entity.name} has no Small`);
  },
});
