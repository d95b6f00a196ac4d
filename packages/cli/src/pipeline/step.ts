// A workflow as data: steps that follow each other, each a pipeline of tools.
import { dirname } from "node:path";
import { shellText } from "../arguments/words.ts";

export interface Stage {
  /** A built program, such as "ada-check". */
  readonly program: string;
  readonly words: readonly string[];
  /** Whether status 1 is no failure here, since a later stage decides what the findings mean. */
  readonly isJudgedLater?: boolean;
  /** Whether it exits with the status of the user's program, so that 2 and above mean nothing special. */
  readonly hasProgramStatus?: boolean;
  /** Whether it gets the workflow's standard input as descriptor 3, beside the pipe. */
  readonly getsInput?: boolean;
}

export interface Step {
  readonly stages: readonly Stage[];
  /** The file that takes what the last stage prints. */
  readonly output?: string;
  /** What to call the step when its last stage gives a verdict on the findings of the others. */
  readonly title?: string;
  /** Whether it only repeats the verdicts of earlier steps, so that its shell line has the status of the whole. */
  readonly isSummary?: boolean;
  /** Whether the first stage reads standard input although nobody has asked for that, so that it may be empty by accident. */
  readonly assumesPipe?: boolean;
}

export function outputFolders(steps: readonly Step[]): string[] {
  return [...new Set(steps.flatMap(({ output }) => (output === undefined ? [] : dirname(output))))];
}

/** What a POSIX shell needs to do the same, a line for each step. */
export function shellLines(steps: readonly Step[]): string[] {
  const folders = outputFolders(steps);
  return [...(folders.length > 0 ? [shellText(["mkdir", "-p", ...folders])] : []), ...steps.map(shellLine)];
}

function shellLine({ stages, output }: Step): string {
  const pipeline = stages.map(({ program, words }) => shellText([program, ...words])).join(" | ");
  const line = stages.some(({ getsInput }) => getsInput) ? `{ ${pipeline}; } 3<&0` : pipeline;
  return output === undefined ? line : `${line} > ${shellText([output])}`;
}
