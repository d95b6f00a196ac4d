import { isKind } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "GOTO_Statements",
  category: "practice",
  description: "Flags each goto statement.",
  reason: "The structure of the text no longer shows the flow of control.",
  parameters: {
    Only_Unconditional: { type: "boolean", description: "Allow one that is directly in an if or case statement." },
  },
  example: {
    bad: `
      if Ready then
         goto Finish;  -- flagged
      end if;
      Start;
      <<Finish>> Stop;`,
    good: `
      if not Ready then
         Start;
      end if;
      Stop;`,
  },
  visits: ["goto_statement"],
  check(node, file, { Only_Unconditional }) {
    const isConditional =
      node.condition !== undefined ||
      isKind(file.parent(node), ["if_statement", "if_statement_branch", "case_statement_alternative"]);
    if (!Only_Unconditional || !isConditional) file.report(node, "goto statement");
  },
});
