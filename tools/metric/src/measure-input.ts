// From the shell's input to a stream of records.
import { type Context, defineJob, type Input, parseInput } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import { Coupling } from "./coupling/coupling.ts";
import { type Measured, measureParsed, type Measuring } from "./measuring.ts";
import { Totals } from "./totals.ts";

const measureJob = {
  ...defineJob("measure", (input, measuring: Measuring) => measureParsed(parseInput(input), measuring)),
  sparesCore: true,
};

/** The same with name resolution, whose code only the runs that need it load. */
const resolvingJob = defineJob("measure-resolved", {
  load: async () => (await import("./resolving.ts")).measureResolved,
});

async function* measureEach(
  context: Context,
  measuring: Measuring,
  given: Iterable<Input> | undefined,
): AsyncGenerator<[Input, Measured]> {
  if (measuring.staticLoop && !measuring.resolve) {
    yield* context.map(measureJob, measuring, given);
    return;
  }
  const { gatherInputs, programSetting, reportGaps } = await import("@adapipe/cli/semantics");
  const inputs = given ? [...given] : (await gatherInputs(context)).inputs;
  yield* context.map(resolvingJob, { measuring, setting: programSetting(context, inputs) }, inputs);
  reportGaps(context.output, inputs);
}

/** Measures each file, hands what the filter keeps to `take`, and gives the records that close the run. */
export async function measureInput(
  context: Context,
  measuring: Measuring,
  take: (records: readonly MetricRecord[], input: Input) => void,
  inputs?: Iterable<Input>,
): Promise<MetricRecord[]> {
  const totals = new Totals();
  const coupling = new Coupling();
  for await (const [input, { file, messages, kept }] of measureEach(context, measuring, inputs)) {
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
