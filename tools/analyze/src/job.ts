// The work on one file, which may run in another thread.
import { defineJob } from "@adapipe/cli";
import { programFor, type ProgramSetting, projectTreeOf, usingProgram } from "@adapipe/cli/semantics";
import type { Message } from "@adapipe/records";
import { analyzeFile, type FileResult } from "./file.ts";
import type { Settings } from "./settings.ts";

export interface Analyzing {
  readonly setting: ProgramSetting;
  readonly settings: Settings;
}

export interface Result {
  /** Syntax errors and the like. */
  readonly problems: readonly Message[];
  readonly file: FileResult | undefined;
}

export const analyzeJob = defineJob<Analyzing, Result>("analyze", (input, { setting, settings }) => {
  // A body may have been lowered already, as a callee. It must be the same tree now.
  programFor(input, setting).tree(input.path, true);
  return usingProgram(input, setting, ({ tree, program, messages }) => ({
    problems: messages,
    file: tree && analyzeFile(tree, program, settings, projectTreeOf(input, setting)),
  }));
});
