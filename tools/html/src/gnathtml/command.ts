import { type Context, defineCommand, type Input, UnitReader, UsageError } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import { closureOf } from "@adapipe/units";
import manifest from "../../package.json" with { type: "json" };
import { messages } from "../messages.ts";
import { SiteRun } from "../run.ts";
import { colourRule } from "./colours.ts";

/** Nobody types these options: main.ts translates gnathtml's switches into them. */
export const command = defineCommand({
  name: "gnathtml",
  version: manifest.version,
  summary: "Convert Ada sources to pages in which each name links to its declaration, with index.htm as their index.",
  operands: "FILE...",
  options: {
    ada83: { type: "flag", describe: "" },
    commentColor: { type: "string", value: "COLOR", describe: "" },
    symbolColor: { type: "string", value: "COLOR", describe: "" },
    needed: { type: "flag", describe: "" },
    predefined: { type: "flag", describe: "" },
    extension: { type: "string", value: "EXTENSION", default: "htm", describe: "" },
    locals: { type: "flag", describe: "" },
    numberEvery: { type: "string", value: "N", default: "0", describe: "" },
    outputDir: { type: "string", value: "DIR", default: "html", describe: "" },
  },
  messages,
  examples: [
    ["adapipe gnathtml -d -f main.adb", "Convert a program, with links for its local names too"],
    ["adapipe gnathtml -p app.gpr -l 5 -o doc", "Convert a project into doc/, numbering every fifth line"],
  ],

  async run(context) {
    const { options } = context;
    const extension = options.extension.replace(/^\./, "");
    if (!/^\w[\w.-]*$/.test(extension)) throw new UsageError(`-ext needs an extension, not "${options.extension}"`);
    if (!/^\d+$/.test(options.numberEvery)) throw new UsageError(`-l needs a number, not "${options.numberEvery}"`);
    const run = new SiteRun(context, options.outputDir, {
      extension,
      front: "names",
      dot: "__",
      numberEvery: Number(options.numberEvery),
      onlyAda83: options.ada83,
      extraStyles: colourRule(options.commentColor, options.symbolColor),
    });
    const inputs = await run.gather();
    const needed = options.needed ? neededFiles(context, inputs, options.predefined) : [];
    for (const file of needed) inputs.push(await run.inputOf(file, inputs[0]));
    await run.resolve(inputs, options.locals);
    await run.write(inputs);
  },
});

/** Besides the inputs themselves. */
function neededFiles(context: Context, inputs: readonly Input[], predefined: boolean): string[] {
  const given = inputs.map((input) => ({ record: input.record, tree: context.projectOf(input) }));
  const reader = new UnitReader({ ...context.options, predefined }, given, context.project());
  const closure = closureOf(reader.units());
  const units = predefined ? [...closure] : reader.own(closure);
  const files = new Set(units.map(({ file }) => recordPath(file)));
  for (const { file } of inputs) files.delete(file);
  return [...files];
}
