// From the shell's input to a stream of records.
import { type Context, defineJob, type Input, parseInput } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import { Coupling } from "./coupling/coupling.ts";
import { measureFile, type MetricOptions } from "./records.ts";
import { Totals } from "./totals.ts";

const measureJob = defineJob("measure", (input, options: MetricOptions) => {
  const { tree, messages } = parseInput(input);
  return { messages, records: tree && measureFile(tree, options) };
});

/** Measures each file, hands its records to `take`, and gives the records that close the run. */
export async function measureInput(
  context: Context,
  options: MetricOptions,
  take: (records: readonly MetricRecord[], input: Input) => void,
  inputs?: Iterable<Input>,
): Promise<MetricRecord[]> {
  const totals = new Totals();
  const coupling = new Coupling();
  for await (const [input, { messages, records }] of context.map(measureJob, options, inputs)) {
    for (const message of messages) context.output.emit(message);
    const [file] = records ?? [];
    if (!records || !file) {
      totals.markIncomplete();
      continue;
    }
    totals.add(file);
    coupling.add(file);
    take(records, input);
  }
  return closingRecords(context, totals, coupling);
}

/** Those of coupling, then the total. What is missing from the total may be missing from any unit's coupling too. */
export function closingRecords({ output }: Context, totals: Totals, coupling: Coupling): MetricRecord[] {
  for (const warning of coupling.warnings()) output.emit(warning);
  const total = totals.record();
  return [...coupling.records().map((record) => (total.incomplete ? { ...record, incomplete: true } : record)), total];
}
