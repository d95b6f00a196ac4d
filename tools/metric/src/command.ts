import { defineCommand, UsageError } from "@adapipe/cli";
import manifest from "../package.json" with { type: "json" };
import { measureInput } from "./measure-input.ts";
import { mergeShards } from "./merge.ts";
import { messages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { planFor } from "./plan.ts";
import { reporter } from "./report.ts";
import { metricList } from "./views/list.ts";

export const command = defineCommand({
  name: "ada-metric",
  version: manifest.version,
  summary: "Measure the size, complexity and coupling of Ada sources.",
  options: OPTIONS,
  formats: ["csv"],
  messages,
  examples: [
    ["ada-metric -P app.gpr", "Summarise a project, with its most complex units"],
    ["ada-metric src --max cyclomatic_complexity=10 --max body:code_lines=60", "Fail a build on large bodies"],
    ["ada-metric -P app.gpr -U --top 20 --by unit_fan-in_coupling", "Find the units that most others depend on"],
    ["ada-gpr-parse app.gpr | ada-metric | jq 'select(.metrics.lsloc > 100)'", "Filter the records"],
    ["cat shard*.ndjson | ada-metric --merge", "Total the output of several runs"],
  ],

  async run(context) {
    const { options, operands, output } = context;
    if (options.listMetrics) return output.write(metricList(output.style));
    const plan = planFor(options);
    if (options.merge) {
      if (operands.some((name) => name !== "-") || options.project !== undefined || context.isInteractive) {
        throw new UsageError("--merge reads records from standard input, as in: cat *.ndjson | ada-metric --merge");
      }
      if (options.countHandlers || !options.exitAsGoto || options.declarations) {
        throw new UsageError("--merge measures nothing: give --count-handlers and its like to the shards");
      }
    } else context.project();

    const report = await reporter(context, plan);
    const { countHandlers, exitAsGoto, declarations } = options;
    const { coupling, limits, rankBy } = plan;
    const needed = [...limits.map(({ metric }) => metric), ...(rankBy && options.top ? [rankBy] : [])];
    const closing = options.merge
      ? await mergeShards(context, { coupling, needed }, report)
      : await measureInput(context, { countHandlers, exitAsGoto, declarations, coupling }, (all) =>
          all.forEach(report),
        );
    closing.forEach(report);
  },
});
