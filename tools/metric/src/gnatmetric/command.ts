import { basename } from "node:path";
import { CannotRun, type Context, defineCommand, type Input } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import { Source } from "@adapipe/syntax";
import manifest from "../../package.json" with { type: "json" };
import { measureInput } from "../measure-input.ts";
import { messages } from "../messages.ts";
import { isCoupling } from "../selection.ts";
import { type Given, OPTIONS } from "./options.ts";
import { Places } from "./places.ts";
import { figuresOf, type FileReport, fileReports, isPerSource } from "./report.ts";
import { chosenMetrics } from "./switches.ts";
import { metrixText, Summary } from "./text.ts";
import { SCHEMA, xmlText } from "./xml.ts";

export const command = defineCommand({
  name: "gnatmetric",
  version: manifest.version,
  summary: "Measure Ada sources with gnatmetric's switches, and write its .metrix, summary and XML files.",
  operands: "[FILE]... [-cargs SWITCH...]",
  options: OPTIONS,
  messages,
  examples: [
    ["adapipe gnatmetric -P app.gpr -U", "Write a .metrix file for each source to the object folder"],
    ["adapipe gnatmetric -xs -nt --complexity-all src/*.adb", "Write only complexity, to metrix.xml with its schema"],
  ],

  async run(context) {
    const { options, output } = context;
    const { local, exitAsGoto, declarations, shortNames, brackets } = options;
    const metrics = chosenMetrics(options.metrics);
    const settings = { metrics, shortNames, brackets };
    const places = new Places(context);
    const summary = new Summary();
    const files: FileReport[] = [];
    if (options.verbose) output.note(`gnatmetric (adapipe) ${manifest.version}`);

    const reportFile = (records: readonly MetricRecord[], { file }: Input): void => {
      if (options.verbose) output.note(file);
      for (const record of records) summary.add(record);
      for (const report of metrics.some(isPerSource) ? fileReports(records, settings) : []) {
        if (options.text)
          places.write(places.metrixOf(file), file, metrixText(report, records[0]?.incomplete ?? false));
        if (options.xml) files.push(report);
      }
    };
    const measuring = {
      options: { exitAsGoto, declarations, coupling: metrics.some(isCoupling) },
      filter: { limits: [], local },
      prints: false,
      staticLoop: options.staticLoop,
      resolve: options.resolve,
    };
    const closing = await measureInput(context, measuring, reportFile, await unlessIgnored(context));

    const total = closing.pop();
    const totals = total ? figuresOf(total, metrics) : [];
    const coupling = fileReports(
      closing.filter((unit) => figuresOf(unit, metrics).length > 0),
      settings,
    );
    if (options.text && total) {
      const text = summary.text(total, totals, coupling);
      if (options.summaryFile === undefined) output.write(text);
      else places.write(options.summaryFile, "the totals", text);
    }
    const schema = options.schema ? basename(places.schema) : undefined;
    if (options.xml) places.write(places.xml, "all sources", xmlText(files, totals, coupling, schema));
    if (options.schema) places.write(places.schema, "the schema", SCHEMA);
    if (options.time) output.note(`Execution time: ${process.uptime().toFixed(2)} seconds`);
  },
});

/** The input less what --ignore lists, by simple name; undefined where nothing is ignored. */
async function unlessIgnored(context: Context<Given>): Promise<Input[] | undefined> {
  if (context.options.ignore.length === 0) return undefined;
  const ignored = new Set(context.options.ignore.flatMap(linesOf).map((name) => basename(name.trim())));
  return (await context.allInputs()).filter(({ file }) => !ignored.has(basename(file)));
}

function linesOf(list: string): string[] {
  try {
    return Source.read(list).text.split(/[\r\n]+/);
  } catch {
    throw new CannotRun(`cannot read ${list}, the list of sources to ignore`);
  }
}
