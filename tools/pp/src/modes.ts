// What ada-pp does with the formatted text.
import { statSync } from "node:fs";
import type { Context } from "@adapipe/cli";
import { decode } from "@adapipe/syntax";
import { inFolder, inPlace } from "./destinations.ts";
import { Formatting, type Work } from "./formatting.ts";
import { checkModes, overridesOf, type Values } from "./options.ts";
import { Report } from "./report.ts";
import { select } from "./selection.ts";
import { showSettings } from "./show-settings.ts";

export async function run(context: Context<Values>): Promise<void> {
  const { options, output } = context;
  if (options.stdin !== undefined && !options.check && !options.diff && !options.showSettings) return filter(context);
  const isLoneFile = namesOnlyOneFile(context);
  const isPrinting = options.print || (isLoneFile && output.format === "text");
  if (isLoneFile && !isPrinting && options.format === undefined) {
    output.note("ada-pp: a pipe or file gets records; --print gives the formatted text");
  }
  if (isPrinting || (options.diff && output.format === "text")) output.divertMessages();
  const [formatting, work] = await prepare(context);
  if (options.showSettings) return listSettings(context, formatting, work);
  if (isPrinting) return print(context, formatting, work);
  return report(context, formatting, { ...work, content: options.stdin === undefined ? undefined : await readInput() });
}

async function prepare(context: Context<Values>): Promise<[Formatting, Work]> {
  const { options } = context;
  checkModes(options);
  return [new Formatting(context, overridesOf(options), options.isolated), await select(context)];
}

/** One file and no mode: a person who types that wants to see the file formatted. */
function namesOnlyOneFile({ options, operands }: Context<Values>): boolean {
  const { write, check, diff, outputDir, showSettings } = options;
  const [name] = operands;
  if (write || check || diff || outputDir !== undefined || showSettings || options.main.length > 0) return false;
  try {
    return name !== undefined && name !== "-" && operands.length === 1 && !statSync(name).isDirectory();
  } catch {
    return false;
  }
}

/** An editor puts what is printed in place of its text, so whatever goes wrong, the text comes back. */
async function filter(context: Context<Values>): Promise<void> {
  context.output.divertMessages();
  const content = await readInput();
  let result = content;
  try {
    const [formatting, work] = await prepare(context);
    for await (const [, formatted] of formatting.results({ ...work, content })) result = formatted?.after ?? content;
  } finally {
    context.output.write(result);
  }
}

async function readInput(): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk as Uint8Array);
  return Buffer.concat(chunks);
}

async function print({ options, output }: Context, formatting: Formatting, work: Work): Promise<void> {
  const isTerminal = output.format === "text" && options.format === undefined;
  for await (const [, formatted] of formatting.results(work)) {
    if (formatted) output.write(isTerminal ? decode(formatted.after).text.replace(/\r\n?/g, "\n") : formatted.after);
  }
}

async function listSettings(context: Context, formatting: Formatting, { inputs }: Work): Promise<void> {
  for (const input of inputs ?? (await context.allInputs())) {
    const settings = formatting.settingsOf(input);
    formatting.say(settings.messages);
    showSettings(context.output, input, settings);
  }
}

async function report(context: Context<Values>, formatting: Formatting, work: Work): Promise<void> {
  const { write, outputDir } = context.options;
  const folder = outputDir === undefined ? undefined : inFolder(context, outputDir, work.inputs ?? []);
  const report = new Report(context, write ? inPlace(context) : folder);
  for await (const [input, formatted] of formatting.results({ ...work, diff: report.diffForm })) {
    report.add(input, formatted);
  }
  report.finish();
}
