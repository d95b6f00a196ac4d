// Where formatted text is written.
import { statSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { CannotRun, type Context, type Input, startOf, type WriteAction } from "@adapipe/cli";
import { recordPath } from "@adapipe/records";
import { messages } from "./messages.ts";
import type { Formatted } from "./task.ts";

export interface Written {
  /** As records spell it. */
  readonly file: string;
  readonly action: WriteAction;
}

/** Gives undefined after it has said why it did not write. */
export type Destination = (input: Input, formatted: Formatted) => Written | undefined;

export function inPlace(context: Context): Destination {
  return ({ file, path }, { before, after, change }) => {
    const action = change ? context.writeFile(path, after, { overwrite: true, expected: before }) : "unchanged";
    return action && { file, action };
  };
}

export function inFolder(context: Context, folder: string, inputs: readonly Input[]): Destination {
  if (identityOf(folder) !== undefined && !statSync(folder).isDirectory()) {
    throw new CannotRun(`cannot write into ${folder}: it is no folder`);
  }
  return elsewhere(context, inputs, ({ path }) => join(resolve(folder), basename(path)));
}

/** Writes each input to another file, but never over an input, nor over what was written for another one. */
export function elsewhere(context: Context, inputs: readonly Input[], targetOf: (input: Input) => string): Destination {
  const taken = new Map(inputs.map(({ path }) => [identityOf(path), "is an input"]));
  taken.delete(undefined);
  return (input, { after }) => {
    const target = targetOf(input);
    const file = recordPath(target);
    const reason = taken.get(identityOf(target));
    if (reason !== undefined) return clash(context, input, `${file} ${reason}`);
    const action = context.writeFile(target, after, { overwrite: true });
    const identity = action && identityOf(target);
    if (identity !== undefined) taken.set(identity, `is the output for ${input.file}`);
    return action && { file, action };
  };
}

export function clash({ output }: Context, { file }: Input, reason: string): undefined {
  output.emit(messages.create("output-clash", `not written, since ${reason}`, startOf(file)));
}

/** Names cannot tell whether two files are one, because of links and of file systems that ignore letter case. */
function identityOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats && `${stats.dev}:${stats.ino}`;
  } catch {
    return undefined;
  }
}
