import { nameText } from "../../helpers/declarations.ts";
import { mayPropagate } from "../../helpers/statements.ts";
import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Exception_Propagation_From_Tasks",
  category: "practice",
  description: "Flags a task body that has no handler for others, or raises in a handler.",
  reason: "A task that an exception leaves ends without a word.",
  example: {
    bad: `
      task Worker;
      task body Worker is  -- flagged
      begin
         Start;
      end Worker;`,
    good: `
      task Worker;
      task body Worker is
      begin
         Start;
      exception
         when others => Log ("the worker has failed");
      end Worker;`,
  },
  visits: ["task_body"],
  check(node, file) {
    if (mayPropagate(file, node))
      file.report(node.name, `an exception may end the task ${nameText(file, node)} unnoticed`);
  },
});
