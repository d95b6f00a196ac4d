import { defineCommand } from "@adapipe/cli";
import manifest from "../../package.json" with { type: "json" };
import { allMessages } from "../messages.ts";
import { OPTIONS } from "../options.ts";
import { run } from "../run.ts";

/** Nobody types these options: switches.ts translates gnatstub's switches into them. */
export const command = defineCommand({
  name: "gnatstub",
  version: manifest.version,
  summary: "Write the body for a spec into the working folder, with gnatstub's switches.",
  operands: "FILE",
  options: {
    ...OPTIONS,
    olderEncoding: { type: "flag", describe: "Write for an encoding method that predates UTF-8" },
    verbose: { type: "flag", describe: "Tell the version" },
  },
  messages: allMessages,
  examples: [
    ["adapipe gnatstub -hs src/motor.ads", "Write motor.adb, with the spec's header"],
    ["adapipe gnatstub -P app.gpr --subunits src/motor.adb", "Write the missing subunits beside a body"],
  ],

  async run(context) {
    const { options, output } = context;
    if (options.verbose) output.note(`gnatstub (adapipe) ${manifest.version}`);
    const outputDir = options.subunits || options.update ? undefined : ".";
    await run(context, {
      outputDir,
      skipsSubunits: true,
      isSilent: options.quiet,
      avoidsUnicode: options.olderEncoding,
    });
  },
});
