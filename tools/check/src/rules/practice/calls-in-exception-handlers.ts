import { calleesIn } from "../../helpers/calls.ts";
import { isNamed } from "../../helpers/entities.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Calls_In_Exception_Handlers",
  category: "practice",
  description: "Flags a handler that calls one of the subprograms that are named. Renamings are not followed.",
  reason: "A call that may fail or block is dangerous while a fault is being handled.",
  parameters: { Subprograms: { type: "list", description: "Their full names." } },
  needsParameters: true,
  example: {
    arguments: "Surroundings.Start",
    bad: `
      begin
         Start;
      exception
         when others => Start;  -- flagged`,
    good: `
      begin
         Start;
      exception
         when others => Stop;`,
  },
  visits: ["exception_handler"],
  check(node, file, { Subprograms }) {
    const callee = calleesIn(file, node).find((one) => isNamed(one, Subprograms));
    if (callee) file.report(node, `this handler calls ${callee.name}`);
  },
});
