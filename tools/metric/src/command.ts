import { type Context, defineCommand, type OptionValues, UsageError } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import manifest from "../package.json" with { type: "json" };
import { applyFilter } from "./filter.ts";
import { measureInput } from "./measure-input.ts";
import { mergeShards } from "./merge.ts";
import { messages } from "./messages.ts";
import { OPTIONS } from "./options.ts";
import { planFor } from "./plan.ts";
import { metricList } from "./views/list.ts";
import { viewFor } from "./views/view.ts";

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
    const { options, output } = context;
    if (options.listMetrics) return output.write(metricList(output.style));
    const plan = planFor(options);
    if (options.merge) checkMerge(context);
    // A project that cannot be read ends the run, and must not leave a heading behind.
    else context.project();

    const { filter, coupling, top } = plan;
    const view = await viewFor(output, plan);
    const show = (records: readonly MetricRecord[]): void => records.forEach((record) => view.show(record));
    const filterAndShow = (records: readonly MetricRecord[]): void => {
      const { findings, kept } = applyFilter(records, filter);
      for (const finding of findings) output.emit(finding);
      show(kept);
    };
    const { countHandlers, exitAsGoto, declarations, staticLoop, resolve } = options;
    const prints = output.format === "ndjson" && top === undefined;
    const measuring = {
      options: { countHandlers, exitAsGoto, declarations, coupling },
      filter,
      prints,
      staticLoop,
      resolve,
    };
    filterAndShow(
      await (options.merge ? mergeShards(context, plan, filterAndShow) : measureInput(context, measuring, show)),
    );
    view.close?.();
  },
});

function checkMerge({ options, operands, isInteractive }: Context<OptionValues<typeof OPTIONS>>): void {
  if (operands.some((name) => name !== "-") || options.project !== undefined || isInteractive) {
    throw new UsageError("--merge reads records from standard input, as in: cat *.ndjson | ada-metric --merge");
  }
  const { countHandlers, exitAsGoto, declarations, staticLoop, resolve, exclude } = options;
  if (countHandlers || !exitAsGoto || declarations || !staticLoop || resolve || exclude.length > 0) {
    throw new UsageError("--merge measures nothing: give --exclude, --count-handlers and their like to the shards");
  }
}
