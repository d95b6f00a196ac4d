// From the shell's input to a stream of records.
import { type Context, defineJob, type Input, parseInput } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import { Coupling } from "./coupling/coupling.ts";
import { applyFilter, type Filter } from "./filter.ts";
import { measureFile, type MetricOptions } from "./records.ts";
import { Totals } from "./totals.ts";

export interface Measuring {
  readonly options: MetricOptions;
  readonly filter: Filter;
  /** Whether records are printed as NDJSON and not handed on. Text crosses threads far faster than objects do. */
  readonly prints: boolean;
}

const measureJob = defineJob("measure", (input, { options, filter, prints }: Measuring) => {
  const { tree, messages } = parseInput(input);
  const records = tree ? measureFile(tree, options) : [];
  const { findings, kept } = applyFilter(records, filter);
  return {
    file: records[0],
    messages: [...messages, ...findings],
    kept: prints ? kept.map((record) => `${JSON.stringify(record)}\n`).join("") : kept,
  };
});

/** Measures each file, hands what the filter keeps to `take`, and gives the records that close the run. */
export async function measureInput(
  context: Context,
  measuring: Measuring,
  take: (records: readonly MetricRecord[], input: Input) => void,
  inputs?: Iterable<Input>,
): Promise<MetricRecord[]> {
  const totals = new Totals();
  const coupling = new Coupling();
  for await (const [input, { file, messages, kept }] of context.map(measureJob, measuring, inputs)) {
    for (const message of messages) context.output.emit(message);
    if (!file) {
      totals.markIncomplete();
      continue;
    }
    totals.add(file);
    coupling.add(file);
    if (typeof kept === "string") context.output.write(kept);
    else take(kept, input);
  }
  if (context.faults > 0) totals.markIncomplete();
  return closingRecords(context, totals, coupling);
}

/** Those of coupling, then the total. What is missing from the total may be missing from any unit's coupling too. */
export function closingRecords({ output }: Context, totals: Totals, coupling: Coupling): MetricRecord[] {
  for (const warning of coupling.warnings()) output.emit(warning);
  const total = totals.record();
  return [...coupling.records().map((record) => (total.incomplete ? { ...record, incomplete: true } : record)), total];
}
