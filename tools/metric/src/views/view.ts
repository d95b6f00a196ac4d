import type { Output } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import type { Plan } from "../plan.ts";
import { Ranking } from "../ranking.ts";

export interface View {
  show(record: MetricRecord): void;
  /** Prints what had to wait for the end of the input. */
  close?(): void;
}

/** The views other than NDJSON need libraries, and are loaded on demand. */
export async function viewFor(output: Output, plan: Plan): Promise<View> {
  if (output.format === "text") return (await import("./summary.ts")).summaryView(output, plan);
  const view: View =
    output.format === "csv"
      ? (await import("./csv.ts")).csvView(output, plan.filter.names ?? plan.chosen.map(({ name }) => name))
      : { show: (record) => output.emit(record) };
  return plan.top === undefined || !plan.rankBy ? view : onlyWorst(new Ranking(plan.rankBy, plan.top), view);
}

function onlyWorst(ranking: Ranking, view: View): View {
  const totals: MetricRecord[] = [];
  return {
    show: (record) => (record.scope === "total" ? void totals.push(record) : ranking.add(record)),
    close: () => [...ranking.worst(), ...totals].forEach((record) => view.show(record)),
  };
}
