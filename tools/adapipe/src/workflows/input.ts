// The words that tell a workflow's first stage what to read.
import { UsageError } from "@adapipe/cli";
import { defaultProject, projectsIn } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { asPath, type Given } from "./workflow.ts";

/** The options that choose a project's scenario, and those that choose its sources too. */
export const SCENARIO = ["project", "external", "projectPath", "runtime", "target"];
export const SOURCES = [...SCENARIO, "searchPath", "compilerSwitch", "exclude", "main", "wholeTree"];

/** The input as it was given. Operands come first, since one after -U could be read as a main. */
export function givenInput({ operands, words }: Given): string[] {
  return [...operands, ...words(...SOURCES)];
}

/** Whether standard input is taken for the input only because it is a pipe. */
export function assumesPipe({ options, operands, isPiped }: Given): boolean {
  return isPiped && operands.length === 0 && options.project === undefined;
}

/**
 * Where no project is named, the folder's one project is taken. Files that are named or piped are read as part of it,
 * so that a hook, an editor and CI apply the same rules and agree with one baseline.
 */
export function projectInput(given: Given): string[] {
  const { options, operands } = given;
  if (options.project !== undefined || operands.some((name) => /\.gpr$/i.test(name))) return givenInput(given);
  const named = assumesPipe(given) ? ["-"] : operands;
  const input = givenInput({ ...given, operands: named });
  const project = defaultProject(".");
  if (project !== undefined) return [...input, "-P", asPath(recordPath(project))];
  if (named.length > 0) return input;
  if (projectsIn(".").length > 1) {
    throw new UsageError("this folder has several projects: name one with -P, or name a folder");
  }
  return [".", ...input];
}

/** For a workflow that CI servers run. What they leave on standard input must not decide that nothing is checked. */
export function unpipedInput(given: Given): string[] {
  if (given.operands.includes("-")) {
    throw new UsageError("standard input is not read: name the files, or a project with -P");
  }
  return projectInput({ ...given, isPiped: false });
}
