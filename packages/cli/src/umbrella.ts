import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { type Example, renderHelp } from "./arguments/help.ts";
import { didYouMean } from "./arguments/suggest.ts";
import { scriptOf } from "./definition.ts";
import { findProgram, programsStartingWith } from "./installed.ts";
import { printable } from "./output/text.ts";
import { refuseUsage } from "./refuse.ts";

export interface Subcommand {
  /** The built program, which lies beside the umbrella's own. */
  readonly program: string;
  /** Whether the program serves several subcommands, and takes this one's name as its first word. */
  readonly takesName?: boolean;
  readonly summary: string;
}

/** Subcommands by name, under their titles in the help. */
type Groups = Readonly<Record<string, Readonly<Record<string, Subcommand>>>>;

/** A command whose first word names a tool. */
export interface Umbrella {
  readonly name: string;
  readonly version: string;
  readonly summary: string;
  readonly groups: Groups;
  readonly examples: readonly Example[];
}

/** A program on the PATH that is called this and NAME is the subcommand NAME, unless that is one of ours. */
const FOREIGN = "ada-";

/** Runs one of our tools in this process, so that streams, signals and the exit status are its own. */
export function runUmbrella(umbrella: Umbrella): void {
  const words = process.argv.slice(2);
  const [first = "--help", ...rest] = words[0] === "help" ? [...words.slice(1, 2), "--help"] : words;
  if (first === "--help" || first === "-h") return void help(umbrella).then(print);
  if (first === "--version") return print(`${umbrella.name} ${umbrella.version}\n`);
  if (first.startsWith("-")) {
    refuseUsage(umbrella.name, `unknown option ${first}${didYouMean(first, ["--help", "--version"])}`);
  }

  const tools = Object.values(umbrella.groups).flatMap((group) => Object.entries(group));
  const tool = tools.find(([name, { program, takesName }]) => first === name || (first === program && !takesName))?.[1];
  if (tool) {
    const path = scriptOf(tool.program);
    process.argv = [process.execPath, path, ...(tool.takesName ? [first] : []), ...rest];
    return void createRequire(path)(path);
  }
  const foreign = /^[^/\\]+$/.test(first) ? findProgram(FOREIGN + first) : undefined;
  if (foreign !== undefined) return void runForeign(umbrella.name, foreign, rest);
  const known = [...tools.map(([name]) => name), ...foreignTools(umbrella.groups)];
  refuseUsage(umbrella.name, `unknown command ${first}${didYouMean(first, known)}`);
}

/** The subcommands that other programs on the PATH add. */
export function foreignTools(groups: Groups): string[] {
  const own = new Set(["", "help", ...Object.values(groups).flatMap((group) => Object.keys(group))]);
  return programsStartingWith(FOREIGN)
    .map((program) => program.slice(FOREIGN.length))
    .filter((name) => !own.has(name));
}

async function runForeign(umbrella: string, path: string, words: readonly string[]): Promise<never> {
  const [{ execa }, { dieOf, forwardingSignals }] = await Promise.all([
    import("execa"),
    import("./pipeline/signals.ts"),
  ]);
  const child = execa(path, words, { stdio: "inherit", reject: false });
  const { exitCode, signal, originalMessage } = await forwardingSignals(child, (received) => child.kill(received));
  if (signal) dieOf(signal);
  if (exitCode === undefined) writeSync(2, `${printable(`${umbrella}: cannot run ${path}: ${originalMessage}`)}\n`);
  process.exit(exitCode ?? 2);
}

function help({ name, summary, groups, examples }: Umbrella): Promise<string> {
  const entries = Object.entries(groups).map(([title, tools]) => {
    return [title, Object.entries(tools).map(([tool, { summary }]) => [tool, summary] as const)] as const;
  });
  const foreign = foreignTools(groups).map((tool) => [printable(tool), printable(FOREIGN + tool)] as const);
  const all = { ...Object.fromEntries(entries), "From your PATH": foreign };
  const page = { usage: `${name} COMMAND [ARGUMENT]...`, summary, groups: all, examples };
  return renderHelp(page, process.stdout.columns || 100);
}

function print(text: string): void {
  try {
    writeSync(1, text);
  } catch {
    // The reader has gone.
  }
}
