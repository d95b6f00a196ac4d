import { booleanLiteral } from "../../helpers/operations.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Use_Simple_Loops",
  category: "practice",
  description: "Flags a while loop whose condition is statically true.",
  reason: "A plain loop says that only an exit ends it.",
  fix: "Removes `while True`.",
  example: {
    bad: `
      while True loop  -- flagged
         Start;
      end loop;`,
    good: `
      loop
         Start;
      end loop;`,
  },
  visits: ["loop_statement"],
  check(node, file) {
    const { scheme } = node;
    if (scheme?.kind !== "while_scheme" || file.semantics.staticValue(scheme.condition) !== 1n) return;
    // A constant may be true in this configuration alone.
    file.report(scheme, "this condition is always true", {
      fix: booleanLiteral(file, scheme.condition) ? [file.remove(scheme)] : undefined,
    });
  },
});
