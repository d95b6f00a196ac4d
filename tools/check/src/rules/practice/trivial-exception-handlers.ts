import type { NodeOf } from "@adapipe/syntax";
import { hasOthers } from "../../helpers/nodes.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Trivial_Exception_Handlers",
  category: "practice",
  description:
    "Flags a handler that starts with `raise;`, unless a handler for others would otherwise take the exception.",
  reason: "The exception is propagated just the same without it.",
  example: {
    bad: `
      begin
         Start;
      exception
         when Constraint_Error => raise;  -- flagged`,
    good: `Start;`,
  },
  visits: ["handled_sequence_of_statements"],
  check(node, file) {
    const isTrivial = ({ statements: [first] }: NodeOf<"exception_handler">): boolean =>
      first?.kind === "raise_statement" && !first.exception && !first.condition;
    if (node.handlers.some((handler) => hasOthers(handler) && !isTrivial(handler))) return;
    for (const handler of node.handlers.filter(isTrivial))
      file.report(handler, "this handler only raises the exception again");
  },
});
