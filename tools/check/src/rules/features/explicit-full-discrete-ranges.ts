import { isDiscrete } from "../../helpers/entities.ts";
import { fullRangeFix, fullRangePrefix, needsBounds } from "../../helpers/ranges.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Explicit_Full_Discrete_Ranges",
  category: "features",
  description: "Flags a discrete range of the form `A'First .. A'Last`.",
  reason: "The shorter form cannot name two different things by mistake.",
  fix: "Writes `A'Range`, or a subtype's name alone.",
  example: {
    bad: `
      for Index in Input'First .. Input'Last loop  -- flagged
         Input (Index) := Index;
      end loop;`,
    good: `
      for Index in Input'Range loop
         Input (Index) := Index;
      end loop;`,
  },
  visits: ["range"],
  check(node, file) {
    const prefix = fullRangePrefix(file, node);
    if (!prefix || needsBounds(file, node) || !isDiscrete(file.semantics.typeOf(node.low))) return;
    file.report(node, `this is the whole range of ${file.tree.nameText(prefix)}`, {
      fix: fullRangeFix(file, node, prefix),
    });
  },
});
