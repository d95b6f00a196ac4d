// Which files and lines the command line asks for.
import { statSync } from "node:fs";
import { resolve } from "node:path";
import { type Context, excluder, type Input, UsageError } from "@adapipe/cli";
import { isAdaFileName } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import type { Work } from "./formatting.ts";
import { Changes, findTop } from "./git.ts";
import { lineRange, type Values } from "./options.ts";

export async function select(context: Context<Values>): Promise<Pick<Work, "inputs" | "scopeOf" | "diffBase">> {
  const { stdin, changed, outputDir } = context.options;
  const lines = context.options.lines.map(lineRange);
  if (stdin !== undefined && context.operands.length > 0) throw new UsageError("--stdin takes no other input");
  const given = stdin === undefined ? undefined : [inputNamed(stdin, 0)];
  if (changed !== undefined) {
    const changes = new Changes(changed);
    const inputs = given ?? (await inputsOrChanged(context, changes));
    const scopes = await changes.scopes(
      inputs.map(({ path }) => path),
      stdin !== undefined,
    );
    return { inputs, scopeOf: ({ path }) => scopes.get(path), diffBase: findTop(process.cwd()) };
  }
  if (lines.length > 0) {
    const inputs = given ?? (await context.allInputs());
    if (inputs.length > 1) throw new UsageError(`--lines is for one file, and there are ${inputs.length}`);
    return { inputs, scopeOf: () => ({ lines }) };
  }
  // No output may replace an input, not even one that is yet to come.
  return { inputs: outputDir === undefined ? given : await context.allInputs() };
}

/** Hooks and CI runners give a command an empty pipe, so here that is not empty input. */
async function inputsOrChanged(context: Context, changes: Changes): Promise<Input[]> {
  const { operands, options, isInteractive } = context;
  if (operands.length + options.main.length > 0 || options.project !== undefined) return context.allInputs();
  const piped = isInteractive ? [] : await context.allInputs();
  if (piped.length > 0) return piped;
  const isExcluded = await excluder(options.exclude);
  return (await changes.files())
    .filter((path) => (isAdaFileName(path) || /\.gpr$/i.test(path)) && !isExcluded(recordPath(path)))
    .map((path) => inputNamed(path, statSync(path, { throwIfNoEntry: false })?.size ?? 0));
}

function inputNamed(name: string, size: number): Input {
  const file = recordPath(name);
  const record = { type: "source", file, language: "ada" } as const;
  return { file, path: resolve(name), size, switches: [], preprocessorFolders: [], record };
}
