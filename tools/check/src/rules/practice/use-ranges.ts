import { mustConform } from "../../helpers/operations.ts";
import { fullRangeFix, fullRangePrefix, needsBounds, takesSubtype } from "../../helpers/ranges.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Use_Ranges",
  category: "practice",
  description: "Flags `A'First .. A'Last`, and `S'Range` of a discrete subtype where its name alone would do.",
  reason: "The shorter form cannot name two different things by mistake.",
  fix: "Writes `A'Range`, or the subtype's name.",
  example: {
    bad: `
      for Each in Mode'First .. Mode'Last loop  -- flagged
         Ready := Each in Mode'Range;  -- flagged
      end loop;`,
    good: `
      for Each in Mode loop
         Ready := Each in Mode;
      end loop;`,
  },
  visits: ["range", "attribute_reference"],
  check(node, file) {
    if (node.kind === "attribute_reference") {
      if (node.designator.key !== "range" || !takesSubtype(file, node, node.prefix)) return;
      const name = file.tree.text(node.prefix);
      return file.report(node, `${name} alone would do`, {
        fix: mustConform(file, node) ? undefined : [file.replace(node, name)],
      });
    }
    const prefix = fullRangePrefix(file, node);
    if (prefix && !needsBounds(file, node))
      file.report(node, `this is the whole range of ${file.tree.nameText(prefix)}`, {
        fix: fullRangeFix(file, node, prefix),
      });
  },
});
