// Runs the drivers of a list, several at a time, and reports in the list's order.
import { availableParallelism } from "node:os";
import { dirname, resolve } from "node:path";
import { CannotRun, type Context, errorText } from "@adapipe/cli";
import { recordPath, type TestRecord } from "@adapipe/records";
import { Source } from "@adapipe/syntax";
import type { Values } from "../options.ts";
import { runDriver } from "./driver.ts";
import { Report, type Wording } from "./report.ts";

export async function runDrivers(context: Context<Values>, list: string, wording: Wording): Promise<void> {
  const { jobs, timeout } = context.options;
  const drivers = driversIn(list);
  const report = new Report(context, wording);
  const results: TestRecord[][] = [];
  let [next, reported] = [0, 0];
  const work = async (): Promise<void> => {
    for (let index = next++; index < drivers.length; index = next++) {
      results[index] = await runDriver(drivers[index] ?? "", { seconds: timeout });
      for (; results[reported]; reported++) results[reported]?.forEach((test) => report.add(test));
    }
  };
  await Promise.all(Array.from({ length: jobs || availableParallelism() }, work));
  report.finish();
}

/** One a line, relative to the list. */
function driversIn(list: string): string[] {
  try {
    const lines = Source.read(list).text.split(/[\r\n]+/);
    const names = lines.map((line) => line.trim()).filter((line) => line !== "" && !/^(?:--|#)/.test(line));
    return names.map((name) => resolve(dirname(list), name));
  } catch (error) {
    throw new CannotRun(`cannot read the list of drivers ${recordPath(list)}: ${errorText(error)}`);
  }
}
