// The life of a command's process, from its arguments to its exit status.
import { writeSync } from "node:fs";
import { type Help, optionEntries, renderHelp } from "./arguments/help.ts";
import { withRealPaths } from "./arguments/linked-folder.ts";
import { INPUT_OPTIONS, longName, type Options, type OptionValues, type SharedOptions } from "./arguments/options.ts";
import { parseCommandLine } from "./arguments/parse.ts";
import type { Command } from "./command.ts";
import { Context } from "./context.ts";
import { generalOptionsOf, handsOver } from "./definition.ts";
import { CannotRun, UsageError } from "./errors.ts";
import { syntaxMessages } from "./input/parse-input.ts";
import { Projects } from "./input/projects.ts";
import { faultText } from "./jobs/job.ts";
import { isWorker, serveJobs } from "./jobs/worker.ts";
import { projectMessages, shellMessages } from "./messages.ts";
import { allSwitches, type OlderTool, switchEntries, translateCommandLine } from "./older.ts";
import { StandardOutput } from "./output/output.ts";
import { detectTerminal } from "./output/terminal.ts";
import { printable } from "./output/text.ts";
import { refuseUsage } from "./refuse.ts";

/** Runs a tool as this process. */
export function runCommand<O extends Options>(command: Command<O>): void {
  if (handsOver({ command })) return;
  const words = (): readonly string[] => command.rewrite?.(process.argv.slice(2)) ?? process.argv.slice(2);
  void (isWorker() ? serveJobs() : new Run(command).start(words));
}

/** Runs a stand-in for an older tool as this process. */
export function runOlderTool<O extends Options>(tool: OlderTool<O>): void {
  if (handsOver({ command: tool.command, switches: allSwitches(tool) })) return;
  const words = (): string[] => translateCommandLine(tool, process.argv.slice(2));
  void (isWorker() ? serveJobs() : new Run(tool.command, () => switchEntries(tool)).start(words));
}

class Run<O extends Options> {
  private readonly command: Command<O>;
  /** Set for an older tool. */
  private readonly olderSwitches: (() => Help["groups"]) | undefined;
  private readonly typed: string;
  private output: StandardOutput | undefined;

  constructor(command: Command<O>, olderSwitches?: () => Help["groups"]) {
    this.command = command;
    this.olderSwitches = olderSwitches;
    this.typed = olderSwitches ? `adapipe ${command.name}` : command.name;
  }

  async start(words: () => readonly string[]): Promise<void> {
    process.on("uncaughtException", (error) => this.fail(error));
    // Node would call it a success if a command waited for something that can never come.
    process.on("beforeExit", () => this.fail(new Error("the tool stopped before it was done")));
    try {
      await this.run(words());
    } catch (error) {
      this.fail(error);
    }
    this.exit();
  }

  private async run(words: readonly string[]): Promise<void> {
    const { command, olderSwitches } = this;
    const general = generalOptionsOf(command);
    const syntax = { ...INPUT_OPTIONS, ...general, ...command.options };
    const { operands, ...parsed } = parseCommandLine(words, syntax);
    const options = parsed.options as OptionValues<O> & SharedOptions;
    const idle = command.without?.find((key) => [options[key]].flat().some(Boolean));
    if (idle) throw new UsageError(`${longName(idle)} means nothing to this tool`);
    const terminal = await detectTerminal();
    const format = options.format ?? (terminal.output || olderSwitches || command.prefersText ? "text" : "ndjson");
    const isOwnFormat = format !== "ndjson" && format !== "text";
    if (isOwnFormat && (options.pass || options.listMessages)) {
      throw new UsageError(`${options.pass ? "--pass" : "--list-messages"} does not go with --format ${format}`);
    }
    const output = (this.output = new StandardOutput({ tool: command.name, format, quiet: options.quiet, terminal }));
    if (olderSwitches) output.divertMessages();

    if (options.help) output.write(await renderHelp(this.help(general), terminal.columns));
    else if (options.version) output.write(`${command.name} ${command.version}\n`);
    else if (options.listMessages) {
      const catalogs = [command.messages, syntaxMessages, projectMessages, shellMessages];
      for (const record of catalogs.flatMap((catalog) => catalog?.records(command.name) ?? [])) output.emit(record);
    } else {
      const tool = olderSwitches && command.name;
      const line = withRealPaths({ options, operands }, syntax, (file) => new Projects(options, tool).load(file));
      const setting = { ...line, projects: new Projects(line.options, tool), output, isInteractive: terminal.input };
      await command.run(new Context<OptionValues<O>>({ ...setting, takesProjectFiles: command.takesProjectFiles }));
    }
  }

  private help(general: Options): Help {
    const { summary, options, examples, operands = "[FILE | FOLDER | GLOB]..." } = this.command;
    const hidden = new Set<string>([...Object.keys(options), ...(this.command.without ?? [])]);
    const shown = (shared: Options): Options =>
      Object.fromEntries(Object.entries(shared).filter(([key]) => !hidden.has(key)));
    const groups = this.olderSwitches?.() ?? {
      Options: optionEntries(options),
      Input: optionEntries(shown(INPUT_OPTIONS)),
      General: optionEntries(shown(general)),
    };
    return { usage: `${this.typed} [OPTION]... ${operands}`, summary, groups, examples };
  }

  private fail(error: unknown): never {
    this.output?.flush();
    if (error instanceof UsageError) refuseUsage(this.typed, error.message);
    const message =
      error instanceof CannotRun
        ? (error.report ?? shellMessages.create("cannot-run", error.message))
        : shellMessages.create("internal-error", faultText(error));
    if (this.output) this.output.fail(message);
    else writeSync(2, `${this.typed}: ${printable(message.text)}\n`);
    return this.exit();
  }

  /** All output has been written by now, and an open standard input or a worker must not keep the process alive. */
  private exit(): never {
    this.output?.flush();
    process.exit(this.output?.status ?? 2);
  }
}
