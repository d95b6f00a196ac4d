import { isInteger } from "../../helpers/entities.ts";
import { spanOf } from "../../helpers/nodes.ts";
import { branchesOf, isAllNull } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Null_Paths",
  category: "practice",
  description: "Flags a branch of an if or case statement, or the body of a loop, that has only null statements.",
  reason: "It may be unfinished, or the condition could be turned round.",
  parameters: {
    Except_Enums: { type: "boolean", description: "Allow it in a case statement over an enumeration type." },
  },
  example: {
    bad: `
      if Ready then
         null;  -- flagged
      else
         Start;
      end if;`,
    good: `
      if not Ready then
         Start;
      end if;`,
  },
  visits: ["if_statement", "case_statement", "loop_statement"],
  check(node, file, { Except_Enums }) {
    const empty = (node.kind === "loop_statement" ? [node.statements] : branchesOf(node)).filter(isAllNull);
    if (
      empty.length > 0 &&
      Except_Enums &&
      node.kind === "case_statement" &&
      !isInteger(file.semantics.typeOf(node.selector))
    )
      return;
    for (const statements of empty) file.report(spanOf(statements), "this path does nothing");
  },
});
