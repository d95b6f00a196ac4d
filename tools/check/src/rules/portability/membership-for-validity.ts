import { isDiscrete, isNumeric, subtypeIndicationOf } from "../../helpers/entities.ts";
import { fullRangePrefix } from "../../helpers/ranges.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Membership_For_Validity",
  category: "portability",
  description:
    "Flags a test of an object against the subtype that it is declared with, by name or as `S'First .. S'Last`.",
  reason: "The compiler may take the test to be true. 'Valid does test the bits.",
  example: {
    bad: `Ready := State in Mode;  -- flagged`,
    good: `Ready := State'Valid;`,
  },
  visits: ["membership_test"],
  check(node, file) {
    const [choice] = node.choices;
    const subtype = choice?.kind === "range" ? fullRangePrefix(file, choice) : choice;
    const object = subtype && node.choices.length === 1 ? file.semantics.denotation(node.tested) : undefined;
    if (!subtype || !object || object.kind === "function" || !(isDiscrete(object.type) || isNumeric(object.type)))
      return;
    const { subtypeMark, constraint } = subtypeIndicationOf(object) ?? {};
    const own = subtypeMark && !constraint ? object.resolve(subtypeMark) : undefined;
    if (own && own.first === file.semantics.denotation(subtype)?.first)
      file.report(node, `use 'Valid to test ${file.tree.nameText(node.tested)} against its own subtype`);
  },
});
