import { isKind } from "../../helpers/nodes.ts";
import { isAllNull, SEQUENCE_HOLDERS, sequencesIn, STATEMENTS } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Redundant_Null_Statements",
  category: "practice",
  description: "Flags a null statement without a label in a sequence that has something else.",
  reason: "It does nothing, and suggests that something is missing.",
  fix: "Removes it, if another statement is left.",
  example: {
    bad: `
      Start;
      null;  -- flagged`,
    good: `Start;`,
  },
  visits: SEQUENCE_HOLDERS,
  check(node, file) {
    for (const sequence of sequencesIn(node)) {
      const isEmpty = isAllNull(sequence);
      const leavesOne = isEmpty || sequence.some((item) => item.kind !== "null_statement" && isKind(item, STATEMENTS));
      for (const [index, item] of sequence.entries()) {
        if (item.kind !== "null_statement" || sequence[index - 1]?.kind === "label" || (index === 0 && isEmpty))
          continue;
        file.report(item, "this null statement is not needed", { fix: leavesOne ? [file.remove(item)] : undefined });
      }
    }
  },
});
