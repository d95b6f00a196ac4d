import type { SequenceItem } from "@adapipe/syntax";
import { branchesOf, isJump } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Nested_Paths",
  category: "practice",
  description:
    "Flags one branch of an if-else statement where the other ends with a return, raise, goto or exit statement " +
    "and it does not.",
  reason: "It could follow the if statement, one level further out.",
  example: {
    bad: `
      if Done then
         return;
      else
         Start;  -- flagged
      end if;`,
    good: `
      if Done then
         return;
      end if;
      Start;`,
  },
  visits: ["if_statement"],
  check(node, file) {
    const branches = node.branches.length === 1 && node.elseStatements ? branchesOf(node) : [];
    const staying = branches.filter((branch) => !endsWithJump(branch));
    if (staying.length === 1 && staying[0]?.[0])
      file.report(staying[0][0], "these statements could follow the if statement");
  },
});

function endsWithJump(statements: readonly SequenceItem[]): boolean {
  const last = statements.at(-1);
  if (last?.kind !== "block_statement") return isJump(last);
  return last.handledStatements.handlers.length === 0 && endsWithJump(last.handledStatements.statements);
}
