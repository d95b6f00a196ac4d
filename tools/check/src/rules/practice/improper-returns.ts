import { BODIES } from "../../helpers/declarations.ts";
import { descendants } from "../../helpers/nodes.ts";
import { RETURNS } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Improper_Returns",
  category: "practice",
  description: "Flags each return statement of a procedure, and each of a function after its first.",
  reason: "With one way out, what must happen at the end is written once.",
  example: {
    bad: `
      if Ready then
         return;  -- flagged
      end if;
      Start;`,
    good: `
      if not Ready then
         Start;
      end if;`,
  },
  visits: ["subprogram_body"],
  check(node, file) {
    const { isFunction } = node.specification;
    const returns = descendants(node.handledStatements ? [node.handledStatements] : [], RETURNS, [
      ...BODIES,
      "accept_statement",
    ]);
    for (const statement of returns.slice(isFunction ? 1 : 0))
      file.report(
        statement,
        isFunction ? "a further return statement in a function" : "return statement in a procedure",
      );
  },
});
