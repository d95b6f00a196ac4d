import { defineCommand, printable } from "@adapipe/cli";
import { gnatppDefaults, gnatppLayer, joinLayers } from "@adapipe/format-settings";
import manifest from "../../package.json" with { type: "json" };
import { Formatting } from "../formatting.ts";
import { allMessages } from "../messages.ts";
import { destinationOf, MODES } from "./outputs.ts";

/** Nobody types these options: switches.ts translates gnatpp's switches into them. */
export const command = defineCommand({
  name: "gnatpp",
  version: manifest.version,
  summary: "Format Ada sources with gnatpp's switches and defaults. Each source's output goes to NAME.pp.",
  options: {
    mode: { type: "string", value: "MODE", choices: MODES, default: "beside", describe: "Where the output goes" },
    destination: { type: "string", value: "NAME", default: "", describe: "The mode's file or folder" },
    style: { type: "list", value: "SWITCH", describe: "One of gnatpp's switches for the text" },
    syntaxOnly: { type: "flag", describe: "Resolve no names" },
    verbose: { type: "flag", describe: "Name each source" },
    time: { type: "flag", describe: "Tell the time taken" },
  },
  messages: allMessages,
  examples: [
    ["adapipe gnatpp -P app.gpr -rnb", "Format a project's sources in place"],
    ["adapipe gnatpp -M100 -i4 -kU -pipe motor.adb", "Print one source in another style"],
  ],

  async run(context) {
    const { options, output } = context;
    const style = joinLayers([gnatppDefaults(), gnatppLayer(options.style, { kind: "option" })]);
    // The shell has put the project's switches before the command line's, and gnatpp reads nothing else.
    const formatting = new Formatting(context, style, true);
    const inputs = await context.allInputs();
    const destination = destinationOf(context, options.mode, options.destination, inputs);
    // Under any casing, gnatpp spares what is predefined and tells types from other names by their declarations.
    const resolving = options.syntaxOnly ? [] : (["declared", "lower", "upper", "mixed"] as const);
    for await (const [input, formatted] of formatting.results({ inputs, resolving })) {
      if (options.verbose) output.note(printable(input.file));
      if (formatted) destination(input, formatted);
    }
    if (options.time) output.note(`Execution time: ${process.uptime().toFixed(2)} seconds`);
  },
});
