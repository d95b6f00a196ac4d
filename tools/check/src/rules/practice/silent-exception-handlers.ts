import type { Node } from "@adapipe/syntax";
import { isCall } from "../../helpers/calls.ts";
import { hasComment } from "../../helpers/comments.ts";
import { isNamed } from "../../helpers/entities.ts";
import { hasOthers } from "../../helpers/nodes.ts";
import { alwaysReaches, isAllNull, isRaising } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";
import type { Entity } from "../../semantics/model.ts";

export default defineRule({
  name: "Silent_Exception_Handlers",
  category: "practice",
  severity: "warning",
  description:
    "Flags a handler with a way through it that neither raises an exception nor calls one of the subprograms " +
    "that are named.",
  reason: "The fault leaves no trace, and the program goes on in a state that nobody planned.",
  parameters: {
    Subprograms: {
      type: "list",
      description: "The full names of subprograms that report a fault. One in double quotes is a regular expression.",
    },
    Likely_Mistakes: {
      type: "boolean",
      description: "Not in GNATcheck. Flag only a handler for others that does nothing and has no comment.",
    },
  },
  example: {
    arguments: "Surroundings.Log",
    bad: `
      begin
         Start;
      exception
         when others => null;  -- flagged`,
    good: `
      begin
         Start;
      exception
         when others => Log ("cannot start");`,
  },
  visits: ["exception_handler"],
  check(node, file, { Subprograms, Likely_Mistakes }) {
    if (Likely_Mistakes) {
      const isExplained = hasComment(file, { first: node.first - 1, last: node.last + 1 });
      if (hasOthers(node) && isAllNull(node.statements) && !isExplained)
        file.report(node, "this handler swallows every exception, and no comment says why");
      return;
    }
    const reports = (part: Node): boolean =>
      isRaising(file, part) ||
      (Subprograms.length > 0 &&
        file.semantics
          .referencesIn(part)
          .some((use) => !use.entity || (isCall(use) && isListed(use.entity, Subprograms))));
    if (file.isWhole && !alwaysReaches(node.statements, reports))
      file.report(node, "this handler may neither raise nor report the exception");
  },
});

function isListed(callee: Entity, items: readonly string[]): boolean {
  return items.some((item) =>
    item.startsWith('"') ? new RegExp(item.slice(1, -1), "i").test(callee.qualifiedName) : isNamed(callee, [item]),
  );
}
