import { defineRule } from "../../rule.ts";

export default defineRule({
  name: "Abort_Statements",
  category: "features",
  description: "Flags each abort statement.",
  reason: "A task that is aborted may leave shared data half updated.",
  example: {
    bad: `
      task Worker;
      task body Worker is begin Start; end Worker;
      begin
         abort Worker;  -- flagged`,
    good: `
      task Worker;
      task body Worker is begin Start; end Worker;
      begin
         Done := True;`,
  },
  visits: ["abort_statement"],
  check(node, file) {
    file.report(node, "abort statement");
  },
});
