import { defineCommand } from "@adapipe/cli";
import { gatherInputs, reportGaps, tunedForResolving } from "@adapipe/cli/semantics";
import manifest from "../package.json" with { type: "json" };
import { analyzeJob } from "./job.ts";
import { messages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { Reporter } from "./reporter.ts";
import { settingsOf } from "./settings.ts";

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
    const { options, output } = context;
    const settings = settingsOf(options);
    const { inputs, setting } = await gatherInputs(context);
    const reporter = new Reporter(output, settings.rank === "low");
    const job = await tunedForResolving(analyzeJob, inputs);
    for await (const [, result] of context.map(job, { setting, settings }, inputs)) reporter.file(result);
    reportGaps(output, inputs);
    reporter.close();
  },
});
