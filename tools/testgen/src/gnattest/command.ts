import { defineCommand, UsageError } from "@adapipe/cli";
import manifest from "../../package.json" with { type: "json" };
import { allMessages } from "../messages.ts";
import { OPTIONS } from "../options.ts";
import { run } from "../run.ts";

/** Nobody types these options: switches.ts translates gnattest's switches into them. */
export const command = defineCommand({
  name: "gnattest",
  version: manifest.version,
  summary: "Write AUnit skeletons and a harness with gnattest's switches, or run the drivers of a list.",
  operands: "[FILE]... | test_drivers.list",
  options: {
    ...OPTIONS,
    exitStatus: { ...OPTIONS.exitStatus, default: false },
    timeout: { ...OPTIONS.timeout, default: 0 },
    verbose: { type: "flag", describe: "Tell the version" },
  },
  messages: allMessages,
  examples: [
    ["adapipe gnattest -Papp --harness-dir=driver", "Write the tests and their harness"],
    ["adapipe gnattest obj/gnattest/harness/test_drivers.list -j4", "Run separate drivers"],
  ],

  async run(context) {
    const { options, operands, output } = context;
    if (options.verbose) output.write(`gnattest (adapipe) ${manifest.version}\n`);
    if (options.project !== undefined) return run(context, "gnattest");
    const [list, other] = operands;
    if (list === undefined && options.verbose) return;
    if (list === undefined || other !== undefined || /\.ad[sb]$/i.test(list)) {
      throw new UsageError("name a project with -P, or one list of drivers");
    }
    return run(context, "gnattest", list);
  },
});
