import { hasComment } from "../../helpers/comments.ts";
import { isKind, lineCount } from "../../helpers/nodes.ts";
import { negatedText } from "../../helpers/operations.ts";
import { loopsLeft, STATEMENTS } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Use_While_Loops",
  category: "practice",
  description: "Flags a plain loop whose first statement is an exit from it.",
  reason: "A while loop has the condition in its heading.",
  fix: "Moves the negated condition to a `while`, if it fits on one line with no comment near it.",
  example: {
    bad: `
      loop  -- flagged
         exit when Count = 0;
         Count := Count - 1;
      end loop;`,
    good: `
      while Count /= 0 loop
         Count := Count - 1;
      end loop;`,
  },
  visits: ["loop_statement"],
  check(node, file) {
    const [exit, ...rest] = node.statements;
    if (node.scheme || exit?.kind !== "exit_statement" || loopsLeft(file, exit).at(-1) !== node) return;
    const around = { first: exit.first - 1, last: exit.last + 1 };
    const isMovable =
      exit.condition &&
      lineCount(file, exit) === 1 &&
      !hasComment(file, around) &&
      rest.some((item) => isKind(item, STATEMENTS));
    const text = isMovable ? negatedText(file, exit.condition) : undefined;
    const fix = text === undefined ? undefined : [file.insertBefore(around.first, `while ${text} `), file.remove(exit)];
    file.report(around.first, "this loop could be a while loop", { fix });
  },
});
