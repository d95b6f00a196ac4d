import type { SequenceItem } from "@adapipe/syntax";
import { isSameText } from "../../helpers/nodes.ts";
import { branchesOf, soleStatement } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Use_If_Expressions",
  category: "practice",
  description:
    "Flags an if statement with `else` whose branches each only return a value, or each only assign to the same " +
    "variable.",
  reason: "An if expression shows that every branch gives the one value.",
  example: {
    bad: `
      if Ready then  -- flagged
         Count := 1;
      else
         Count := Limit;
      end if;`,
    good: `Count := (if Ready then 1 else Limit);`,
  },
  visits: ["if_statement"],
  check(node, file) {
    const statements = node.elseStatements ? branchesOf(node).map(soleStatement) : [];
    const [first] = statements;
    const isLikeFirst = (one: SequenceItem | undefined): boolean =>
      first?.kind === "assignment_statement"
        ? one?.kind === first.kind && isSameText(file, one.variable, first.variable)
        : one?.kind === "simple_return_statement" && one.expression !== undefined;
    if (first && statements.every(isLikeFirst)) file.report(node, "this if statement could be an if expression");
  },
});
