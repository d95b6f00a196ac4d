import { isKind, lineOf } from "../../helpers/nodes.ts";
import { isJump, RETURNS, SEQUENCE_HOLDERS, sequencesIn } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Unreachable_Statements",
  category: "mistakes",
  severity: "warning",
  description:
    "Flags a statement that follows a return, goto, exit or raise statement and has no label. A null statement " +
    "is not flagged, and after a raise statement neither is a return statement, which a function must have.",
  reason: "It never runs, which is seldom what its author believes.",
  example: {
    bad: `
      return;
      Stop;  -- flagged`,
    good: `
      Stop;
      return;`,
  },
  visits: SEQUENCE_HOLDERS,
  check(node, file) {
    for (const sequence of sequencesIn(node)) {
      const items = sequence.filter(({ kind }) => kind !== "pragma" && kind !== "null_statement");
      const index = items.findIndex((item, at) => isJump(items[at - 1]) && item.kind !== "label");
      const [jump, next] = [items[index - 1], items[index]];
      if (!jump || !next || !file.isWhole || (jump.kind === "raise_statement" && isKind(next, RETURNS))) continue;
      const isSilenced = sequence.some((item) => item.kind === "pragma" && item.name.key === "warnings");
      if (!isSilenced)
        file.report(
          next,
          `this statement is never reached, because of the ${file.tree.tokens.key(jump.first)} at line ${lineOf(file, jump)}`,
        );
    }
  },
});
