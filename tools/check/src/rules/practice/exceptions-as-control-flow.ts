import { BODIES } from "../../helpers/declarations.ts";
import { originalOf } from "../../helpers/entities.ts";
import { ancestors, isKind, lineOf } from "../../helpers/nodes.ts";
import { handles } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Exceptions_As_Control_Flow",
  category: "practice",
  description:
    "Flags a raise statement whose exception is handled in the same subprogram body. One in a handler is not " +
    "flagged.",
  reason: "It is a goto, but slower and harder to follow.",
  example: {
    bad: `
      Finished : exception;
      begin
         raise Finished;  -- flagged
      exception
         when Finished => Stop;`,
    good: `Stop;`,
  },
  visits: ["raise_statement"],
  check(node, file) {
    const around = ancestors(file, node);
    const end = around.findIndex((outer) => isKind(outer, [...BODIES, "exception_handler"]));
    const exception = around[end]?.kind === "subprogram_body" ? originalOf(file, node.exception) : undefined;
    const handlers = around
      .slice(0, end)
      .flatMap((outer) => (outer.kind === "handled_sequence_of_statements" ? outer.handlers : []));
    const handler = exception && handlers.find((one) => handles(file, one, exception));
    if (handler)
      file.report(node, `this exception is handled in the same subprogram, at line ${lineOf(file, handler)}`);
  },
});
