import { basename, join, resolve } from "node:path";
import { CannotRun, type Context, defineCommand, errorText, type Input, UsageError } from "@adapipe/cli";
import { isAdaFileName } from "@adapipe/project";
import { Source } from "@adapipe/syntax";
import manifest from "../../package.json" with { type: "json" };
import { catalog } from "../catalog.ts";
import { ruleList } from "../reference/describe.ts";
import { RULES } from "../rules/index.ts";
import { checkAll } from "../run.ts";
import { lines, Report } from "./report.ts";
import { type Rules, rulesOf } from "./rules.ts";
import { type Given, OPTIONS } from "./switches.ts";

export const command = defineCommand({
  name: "gnatcheck",
  version: manifest.version,
  summary: "Check Ada sources with GNATcheck's switches, and write its report file.",
  operands: "[FILE]... [-cargs SWITCH...] [-rules RULE-OPTION...]",
  options: OPTIONS,
  messages: catalog,
  examples: [
    ["adapipe gnatcheck -P app.gpr -rules -from=standard.rules", "Check a project against a rule file"],
    ["adapipe gnatcheck --brief --show-rule main.adb -rules +RGOTO_Statements", "Check one file against one rule"],
  ],

  async run(context) {
    const { options, operands, output } = context;
    if (options.listRules) return output.write(ruleList(RULES, output.style));
    // GNATcheck never reads standard input, so make would wait for ever.
    if (options.project === undefined && operands.length === 0) {
      throw new UsageError("no input: name the sources, or a project with -P");
    }
    const [file, log] = [options.report ?? outputPath(context, "gnatcheck.out"), outputPath(context, "gnatcheck.log")];
    if (isAdaFileName(file) || /\.gpr$/i.test(file)) throw new UsageError(`the report cannot go to the source ${file}`);
    const addition = options.includeFile === undefined ? "" : textOf(options.includeFile);
    const inputs = unlessIgnored(await context.allInputs(), options.ignore);
    const rules = rulesOf(context, inputs);
    if (!rules) return;
    const report = await check(context, inputs, rules);

    const shown = lines(options.max === 0 ? report.violations : report.violations.slice(0, options.max));
    const hidden = options.max === 0 ? 0 : report.violations.length - options.max;
    if (shown !== "") output.note(shown.slice(0, -1));
    if (hidden > 0) output.note(`gnatcheck: ${hidden} more violations are in the report`);
    const text = report.text(
      manifest.version,
      inputs.map((input) => input.file),
      rules.instances,
      addition,
    );
    context.writeFile(resolve(file), text, { overwrite: true });
    if (options.log) context.writeFile(resolve(log), shown, { overwrite: true });
    if (options.time) output.note(`Execution time: ${process.uptime().toFixed(2)} seconds`);
    if (report.violations.length > 0 && !options.brief) output.markFindings();
  },
});

async function check(context: Context<Given>, inputs: readonly Input[], rules: Rules): Promise<Report> {
  const { options, output } = context;
  const report = new Report(options);
  if (options.verbose) output.note(`gnatcheck (adapipe) ${manifest.version}`);
  await checkAll(context, {
    inputs,
    fixes: false,
    keepsExempted: true,
    prints: false,
    selectionOf: rules.selectionOf,
    onFile({ file }, { messages, findings }, instances) {
      if (options.verbose) output.note(file);
      for (const message of messages) {
        output.emit(message);
        report.addProblem(message);
        if (message.id === "rule-failed") output.exitWith(2);
      }
      for (const finding of typeof findings === "string" ? [] : findings) report.add(finding, instances);
    },
    onConclusion: (finding, instances) => report.add(finding, instances),
  });
  if (context.faults > 0) output.exitWith(2);
  return report;
}

function outputPath(context: Context<Given>, name: string): string {
  const { objectsDir, subdirs = "" } = context.options;
  const root = context.project()?.root;
  return root && objectsDir ? join(resolve(root.objectDir ?? root.directory, subdirs), name) : name;
}

function unlessIgnored(inputs: readonly Input[], lists: readonly string[]): Input[] {
  const words = lists.flatMap(
    (list) =>
      textOf(list)
        .replace(/^\s*--.*/gm, "")
        .match(/"[^"]*"|\S+/g) ?? [],
  );
  const ignored = new Set(words.map((word) => basename(word.replaceAll('"', ""))));
  return inputs.filter(({ file }) => !ignored.has(basename(file)));
}

function textOf(file: string): string {
  try {
    return Source.read(file).text;
  } catch (error) {
    throw new CannotRun(`cannot read ${file}: ${errorText(error)}`);
  }
}
