import { Token } from "@adapipe/syntax";
import { nameText } from "../../helpers/declarations.ts";
import { tokenBefore } from "../../helpers/nodes.ts";
import { hasOthersHandler } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "No_Others_In_Exception_Handlers",
  category: "practice",
  description: "Flags code without a handler for others, in the places that the parameters choose.",
  reason: "An exception that nobody expected must still be dealt with.",
  parameters: {
    Subprogram: { type: "boolean", description: "Flag subprogram bodies." },
    Task: { type: "boolean", description: "Flag task bodies." },
    All_Handlers: { type: "boolean", description: "Flag every list of handlers." },
  },
  needsParameters: true,
  example: {
    arguments: "All_Handlers",
    bad: `
      begin
         Start;
      exception  -- flagged
         when Constraint_Error => Stop;`,
    good: `
      begin
         Start;
      exception
         when others => Stop;`,
  },
  visits: ["handled_sequence_of_statements"],
  check(node, file, { Subprogram, Task, All_Handlers }) {
    const [body, handler] = [file.parent(node), node.handlers[0]];
    if (hasOthersHandler(node)) return;
    if (All_Handlers && handler)
      file.report(tokenBefore(file, handler.first, Token.Exception), "there is no handler for others here");
    if ((Subprogram && body?.kind === "subprogram_body") || (Task && body?.kind === "task_body"))
      file.report(body, `${nameText(file, body)} has no handler for others`);
  },
});
