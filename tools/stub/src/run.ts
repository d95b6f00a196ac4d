import { resolve } from "node:path";
import {
  checkCombinations,
  type Context,
  defineJob,
  errorText,
  type Input,
  plural,
  startOf,
  UsageError,
} from "@adapipe/cli";
import { gatherInputs, reportGaps } from "@adapipe/cli/semantics";
import { type Assignment, settingsResolver } from "@adapipe/format-settings";
import type { FormatOptions } from "@adapipe/formatter";
import { deliver } from "@adapipe/generation";
import { isAdaFileName } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { Source } from "@adapipe/syntax";
import type { Header } from "./headers.ts";
import { messages } from "./messages.ts";
import type { Values } from "./options.ts";
import { type Proposal, propose, type Settings } from "./task.ts";

const job = defineJob("stub", propose);

/** Where `adapipe gnatstub` differs. */
export interface Habits {
  readonly outputDir?: string | undefined;
  readonly skipsSubunits?: boolean;
  readonly isSilent?: boolean;
  readonly avoidsUnicode?: boolean;
}

export async function run(context: Context<Values>, habits: Habits = {}): Promise<void> {
  const { options, output } = context;
  checkOptions(options);
  const header = headerOf(options);
  const isDry = options.check || options.diff;
  // A patch must be all that is on standard output.
  if (options.diff && options.format === "text") output.divertMessages();
  const { inputs, setting } = await gatherInputs(context);
  if (options.outputFile !== undefined && inputs.length > 1) throw new UsageError("--output-file takes one input");
  const report = new Report(context, habits.isSilent ?? false);
  const settings: Settings = {
    setting,
    mode: options.subunits ? "subunits" : options.update || (isDry && !options.force) ? "update" : "create",
    force: options.force,
    outputDir: options.outputDir ?? habits.outputDir,
    outputFile: options.outputFile,
    skipsSubunits: habits.skipsSubunits ?? false,
    avoidsUnicode: habits.avoidsUnicode ?? false,
    raises: options.exception,
    localHeaders: options.localHeader,
    alphabetical: options.order === undefined ? undefined : options.order === "alphabetical",
    header,
    formats: formatsOf(context, inputs, report),
    named: new Set(context.operands.map((operand) => resolve(operand))),
  };
  for await (const [, proposals] of context.map(job, settings, inputs)) proposals.forEach((one) => report.add(one));
  reportGaps(output, inputs);
  report.finish();
}

function checkOptions(options: Values): void {
  checkCombinations(options, {
    excludes: [
      ["force", "update"],
      ["subunits", "force", "update", "outputFile"],
      ["header", "headerFile"],
    ],
  });
  // gnatstub's -o names a file, and a folder called motor.adb would be a nasty surprise.
  if (options.outputDir !== undefined && isAdaFileName(options.outputDir)) {
    throw new UsageError(`-o and --output-dir take a folder; for a file, give --output-file ${options.outputDir}`);
  }
}

function headerOf({ header = "none", headerFile }: Values): Header {
  if (headerFile === undefined) return { kind: header };
  let text: string;
  try {
    ({ text } = Source.read(headerFile));
  } catch (error) {
    throw new UsageError(`cannot read the header file ${headerFile}: ${errorText(error)}`);
  }
  const stray = text.split(/\r\n?|\n/).findIndex((line) => !/^\s*(?:--|$)/.test(line));
  if (stray >= 0) throw new UsageError(`${headerFile}:${stray + 1}: a header may hold only comments`);
  return { kind: "text", text };
}

/** ada-pp's settings for the body of each input. */
function formatsOf(context: Context<Values>, inputs: readonly Input[], report: Report): Map<string, FormatOptions> {
  const assignments = (["width", "indent", "encoding"] as const).flatMap((name): Assignment[] => {
    const value = context.options[name];
    return value === undefined ? [] : [{ name, text: String(value), origin: { kind: "option", name: `--${name}` } }];
  });
  const overrides = { assignments, messages: [] };
  const [wrong] = settingsResolver({ overrides, isolated: true })(".").messages;
  if (wrong) throw new UsageError(wrong.text);
  const settingsOf = settingsResolver({ overrides, loadOptions: context.loadOptions });
  const formats = new Map<string, FormatOptions>();
  for (const input of inputs) {
    const tree = context.projectOf(input) ?? (context.options.project === undefined ? undefined : context.project());
    const { options, messages: remarks } = settingsOf(input.path.replace(/\.ads$/, ".adb"), tree);
    report.say(remarks);
    if (remarks.every(({ severity }) => severity !== "error")) formats.set(input.path, options);
  }
  return formats;
}

class Report {
  readonly #said = new Set<string>();
  readonly #subjects = new Set<string>();
  readonly #paths = new Set<string>();
  readonly #counts = { changed: 0, unchanged: 0 };

  constructor(
    private readonly context: Context<Values>,
    private readonly isSilent: boolean,
  ) {}

  /** Each message once, however many inputs lead to it. */
  say(all: readonly Message[]): void {
    for (const message of all) {
      const key = JSON.stringify(message);
      if (this.#said.has(key)) continue;
      this.#said.add(key);
      this.context.output.emit(message);
      if (message.id === "spec-changed" || message.id === "missing-body") this.context.output.markFindings();
    }
  }

  add({ change, subject, messages: remarks, findings = [] }: Proposal): void {
    const { context, isSilent } = this;
    const { check, diff } = context.options;
    if (subject !== undefined && this.#subjects.has(subject)) return;
    if (subject !== undefined) this.#subjects.add(subject);
    this.say([...remarks, ...(check ? findings : [])]);
    if (!change) return;
    if (this.#paths.has(change.path)) {
      const text = `${recordPath(change.path)} is already the output for another unit`;
      return this.say([messages.create("output-clash", text, startOf(change.from ?? ""))]);
    }
    this.#paths.add(change.path);
    const action = deliver(context, change, { writes: !check && !diff, diff, isSilent });
    if (action === "would-change" && check) context.output.markFindings();
    if (action !== undefined) this.#counts[action === "unchanged" ? "unchanged" : "changed"]++;
  }

  finish(): void {
    const { output, options } = this.context;
    const { changed, unchanged } = this.#counts;
    if (output.format !== "text" || (changed === 1 && unchanged === 0)) return;
    const verb = options.check || options.diff ? "would change" : "written";
    output.note(`${plural(changed, "file")} ${verb}, ${unchanged} unchanged`);
  }
}
