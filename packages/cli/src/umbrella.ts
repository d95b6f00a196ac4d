import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { type Example, renderHelp } from "./arguments/help.ts";
import { didYouMean } from "./arguments/suggest.ts";
import { refuseUsage } from "./refuse.ts";

export interface Subcommand {
  /** The built program, which lies beside the umbrella's own. */
  readonly program: string;
  readonly summary: string;
}

/** A command whose first word names a tool. */
export interface Umbrella {
  readonly name: string;
  readonly version: string;
  readonly summary: string;
  /** The tools by name, under their titles in the help. */
  readonly groups: Readonly<Record<string, Readonly<Record<string, Subcommand>>>>;
  readonly examples: readonly Example[];
}

/** Runs the chosen tool in this process, so that streams, signals and the exit status are its own. */
export function runUmbrella(umbrella: Umbrella): void {
  const words = process.argv.slice(2);
  const [first = "--help", ...rest] = words[0] === "help" ? [...words.slice(1, 2), "--help"] : words;
  if (first === "--help" || first === "-h") return void help(umbrella).then(print);
  if (first === "--version") return print(`${umbrella.name} ${umbrella.version}\n`);

  const tools = Object.values(umbrella.groups).flatMap((group) => Object.entries(group));
  const tool = tools.find(([name, { program }]) => first === name || first === program)?.[1];
  if (!tool) {
    const [what, known] = first.startsWith("-")
      ? ["option", ["--help", "--version"]]
      : ["tool", tools.map(([name]) => name)];
    refuseUsage(umbrella.name, `unknown ${what} ${first}${didYouMean(first, known)}`);
  }
  const path = join(import.meta.dirname, `${tool.program}.cjs`);
  process.argv = [process.execPath, path, ...rest];
  createRequire(path)(path);
}

function help({ name, summary, groups, examples }: Umbrella): Promise<string> {
  const entries = Object.entries(groups).map(([title, tools]) => {
    return [title, Object.entries(tools).map(([tool, { summary }]) => [tool, summary] as const)] as const;
  });
  const page = { usage: `${name} TOOL [ARGUMENT]...`, summary, groups: Object.fromEntries(entries), examples };
  return renderHelp(page, process.stdout.columns || 100);
}

function print(text: string): void {
  try {
    writeSync(1, text);
  } catch {
    // The reader has gone.
  }
}
