import { descendants, enclosing } from "../../helpers/nodes.ts";
import { handles } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Non_Visible_Exceptions",
  category: "structure",
  description:
    "Flags an exception of a subprogram, task or block that has no handler there, and a raise statement in such " +
    "a handler that raises it again.",
  reason: "Outside its scope the exception has no name, so only `others` can handle it.",
  example: {
    bad: `
      declare
         Overheated : exception;  -- flagged
      begin
         raise Overheated;
      end;`,
    good: `
      declare
         Overheated : exception;
      begin
         raise Overheated;
      exception
         when Overheated => Stop;
      end;`,
  },
  visits: ["subprogram_body", "task_body", "block_statement"],
  check(node, file) {
    const names = (node.declarations ?? []).flatMap((item) =>
      item.kind === "exception_declaration" ? item.names : [],
    );
    const handlers = node.handledStatements?.handlers ?? [];
    for (const name of names) {
      const exception = file.semantics.declaredBy(name);
      if (!exception) continue;
      const text = `${exception.name} may be propagated out of its scope`;
      if (!handlers.some((handler) => handles(file, handler, exception))) file.report(name, text);
      for (const raise of descendants(handlers, ["raise_statement"])) {
        const raised = raise.exception
          ? [raise.exception]
          : (enclosing(file, raise, ["exception_handler"])?.choices ?? []);
        if (raised.some((one) => file.semantics.denotation(one) === exception)) file.report(raise, text);
      }
    }
  },
});
