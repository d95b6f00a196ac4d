import { resolve } from "node:path";
import { checkCombinations, type Context, UsageError } from "@adapipe/cli";
import type { Values } from "./options.ts";
import type { Wording } from "./running/report.ts";

export async function run(context: Context<Values>, wording: Wording, list = context.options.drivers): Promise<void> {
  const { options } = context;
  if (list !== undefined) {
    if (options.project !== undefined) throw new UsageError("a list of drivers is only run, and takes no project");
    return (await import("./running/drivers.ts")).runDrivers(context, resolve(list), wording);
  }
  checkCombinations(options, { excludes: [["harnessOnly", "stub"]] });
  const harness = await (await import("./generate.ts")).generate(context);
  if (!harness || !options.run) return;
  const [{ build }, { runDrivers }] = await Promise.all([import("./running/build.ts"), import("./running/drivers.ts")]);
  if (await build(context, harness)) await runDrivers(context, harness.list, wording);
}
