// Runs the builder, and turns what it prints into records.
import { existsSync } from "node:fs";
import type { Readable } from "node:stream";
import { CannotRun, errorText, findProgram, makeFolder, programsStartingWith } from "@adapipe/cli";
import { readMessages } from "@adapipe/logs";
import {
  type ExecutableRecord,
  type Message,
  type OutputRecord,
  type ProgressRecord,
  recordPath,
} from "@adapipe/records";
import { messages } from "./messages.ts";
import { type Invocation, looseFolders, type Plan, productsOf } from "./plan.ts";
import { ProgressReader } from "./progress.ts";

export type BuildRecord = Message | ProgressRecord | OutputRecord | ExecutableRecord;
export type Emit = (record: BuildRecord) => void;

/** Debian's cross tools have the compiler's version after their name. */
export function installed(program: string): string {
  const isVersioned = (name: string): boolean => /^\d+$/.test(name.slice(program.length + 1));
  const found =
    findProgram(program) ?? findProgram(programsStartingWith(`${program}-`).findLast(isVersioned) ?? program);
  if (found !== undefined) return found;
  const name = program.startsWith("gpr") ? "gprbuild" : program.startsWith("gnat") ? "gnat" : undefined;
  const advice =
    name === undefined ? "put the target's toolchain on PATH" : `on Debian or Ubuntu: apt-get install ${name}`;
  throw new CannotRun(messages.create("missing-builder", `${program} is not installed; ${advice}`));
}

function makeBuildFolder(path: string): void {
  try {
    makeFolder(path);
  } catch (error) {
    throw new CannotRun(`cannot write ${path}: ${errorText(error)}`);
  }
}

/** Whether the command succeeded. One that fails always leaves an error message, for the next tool of a pipe. */
async function runBuilder(plan: Plan, { program, words, needs }: Invocation, emit: Emit): Promise<boolean> {
  const [path, { execa }] = [installed(program), await import("execa")];
  if (needs !== undefined) makeBuildFolder(needs);
  // The readers know gcc's and the linker's words in English only.
  const builder = execa(path, words, { stdin: "ignore", buffer: false, reject: false, env: { LANGUAGE: "en" } });
  const progress = new ProgressReader();
  const switches = [...plan.mode.compiler, ...plan.switches.own, ...plan.switches.sections];
  let hasError = false;
  const read = async (stream: Readable): Promise<void> => {
    for await (const record of readMessages(stream, {
      project: plan.tree,
      searchPath: plan.tree ? [] : looseFolders(plan),
      switches,
      tool: "ada-build",
    })) {
      hasError ||= record.type === "message" && record.severity === "error";
      const steps = record.type === "output" ? progress.read(record.text) : undefined;
      if (steps && !plan.switches.own.some((word) => /^-v[lmh]?$/.test(word))) steps.forEach(emit);
      else if (record.type !== "output" || record.text.trim() !== "") emit(record);
    }
  };
  const [{ failed, exitCode, signal, originalMessage }] = await Promise.all([
    builder,
    read(builder.stdout),
    read(builder.stderr),
  ]);
  const how = signal
    ? `was ended by ${signal}`
    : exitCode === undefined
      ? `cannot be run: ${originalMessage}`
      : `ended with status ${exitCode}`;
  if (failed && !hasError) emit(messages.create("builder-failed", `${program} ${how}`));
  return !failed;
}

/** After a failure no executable is listed: one that is there would be an older one. */
export async function build(
  plan: Plan,
  commands: readonly Invocation[],
  listsProducts: boolean,
  emit: Emit,
): Promise<boolean> {
  let success = true;
  for (const command of commands)
    if (success || plan.switches.has("-k")) success = (await runBuilder(plan, command, emit)) && success;
  for (const { file, main, project } of success && listsProducts ? productsOf(plan) : []) {
    const source = main === undefined ? undefined : recordPath(main);
    if (existsSync(file))
      emit({
        type: "executable",
        file: recordPath(file),
        main: source,
        project,
        mode: plan.folder,
        ...contextOf(plan),
      });
    // gnatmake only compiles a unit that is no main subprogram.
    else if (plan.tree) {
      emit(messages.create("lost-executable", `the builder has not made ${recordPath(file)}`));
      success = false;
    }
  }
  emit({ type: "progress", phase: "done", success });
  return success;
}

function contextOf({ tree, load }: Plan): Partial<ExecutableRecord> {
  const fromEnvironment = (tree?.externals ?? []).flatMap(({ name, value, origin }) =>
    origin === "environment" && value !== undefined ? [[name, value] as const] : [],
  );
  return {
    ...(tree?.root && {
      rootProject: recordPath(tree.root.file),
      scenario: { ...Object.fromEntries(fromEnvironment), ...load.externals },
    }),
    ...(tree && load.projectPath?.length && { projectPath: load.projectPath.map((folder) => recordPath(folder)) }),
    target: tree?.target ?? load.target,
    runtime: tree?.runtime ?? load.runtime,
  };
}
