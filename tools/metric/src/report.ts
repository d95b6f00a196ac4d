// What becomes of each record: limits are checked, and a view prints it.
import type { Context, OptionValues } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import { checkLimit } from "./limits.ts";
import type { OPTIONS } from "./options.ts";
import type { Plan } from "./plan.ts";
import { Ranking } from "./ranking.ts";
import { project } from "./selection.ts";

/** Prints records as they come. The total comes last. */
export type View = (record: MetricRecord) => void;

export async function reporter(context: Context<OptionValues<typeof OPTIONS>>, plan: Plan): Promise<View> {
  const { options, output } = context;
  const view = await viewFor(context, plan);
  return (record) => {
    if (!options.local && record.depth) return;
    for (const limit of plan.limits) {
      const message = checkLimit(limit, record);
      if (message) output.emit(message);
    }
    const shown = project(record, plan.printed);
    if (record.scope !== "unit" || Object.keys(shown.metrics).length > 0) view(shown);
  };
}

async function viewFor({ options, output }: Context<OptionValues<typeof OPTIONS>>, plan: Plan): Promise<View> {
  if (output.format === "text") {
    const { summaryView } = await import("./views/summary.ts");
    return summaryView(output, plan, options.top, options.metrics.length > 0);
  }
  const print: View =
    output.format === "csv"
      ? (await import("./views/csv.ts")).csvView(output, plan.printed)
      : (record) => output.emit(record);
  const inScope: View = (record) => (plan.scopes.has(record.scope) ? print(record) : undefined);
  return options.top === undefined || !plan.rankBy
    ? inScope
    : onlyWorst(new Ranking(plan.rankBy, options.top), inScope);
}

function onlyWorst(ranking: Ranking, view: View): View {
  return (record) => {
    if (record.scope !== "total") return ranking.add(record);
    ranking.worst().forEach(view);
    view(record);
  };
}
