import { defineCommand } from "@adapipe/cli";
import { gatherInputs } from "@adapipe/cli/semantics";
import manifest from "../package.json" with { type: "json" };
import { messages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { planOf } from "./plan.ts";
import { withProjectSwitches } from "./project.ts";
import { Reporter } from "./reporter.ts";
import { analyzeAll } from "./run.ts";

export const command = defineCommand({
  name: "ada-analyze",
  version: manifest.version,
  summary: "Find run-time errors, logic errors and races in Ada sources, without running them.",
  options: OPTIONS,
  messages,
  examples: [
    ["ada-analyze -P app.gpr", "Show the checks that are sure or likely to fail"],
    ["ada-analyze -P app.gpr --level 4", "Show every check that is not proved, and count those that are"],
    ["ada-analyze motor.adb --annotations", "Show what each subprogram reads, writes, needs and ensures"],
    ["ada-analyze -P app.gpr | ada-msg-fmt --baseline ada.baseline", "Show only what is new"],
  ],

  async run(context) {
    const { inputs } = await gatherInputs(context);
    const plan = await planOf(context, inputs, (root) => withProjectSwitches(context.options, root, context.output));
    const reporter = new Reporter(context.output, plan.rank === "low", plan.showsCwe);
    await analyzeAll(context, plan, reporter);
    reporter.close();
  },
});
