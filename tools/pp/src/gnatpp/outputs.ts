// gnatpp's output modes.
import { existsSync } from "node:fs";
import { CannotRun, type Context, type Input, UsageError } from "@adapipe/cli";
import { clash, type Destination, elsewhere, inFolder, inPlace } from "../destinations.ts";

export const MODES = ["beside", "pipe", "new-file", "file", "folder", "new-backup", "backup", "replace"] as const;

export function destinationOf(
  context: Context,
  mode: (typeof MODES)[number],
  name: string,
  inputs: readonly Input[],
): Destination {
  switch (mode) {
    case "beside":
      return elsewhere(context, inputs, ({ path }) => `${path}.pp`);
    case "pipe":
      return ({ file }, { after }) => {
        context.output.write(after);
        return { file, action: "unchanged" };
      };
    case "new-file":
    case "file":
      if (inputs.length > 1) throw new UsageError(`-o and -of take one source, and there are ${inputs.length}`);
      if (mode === "new-file" && existsSync(name)) throw new CannotRun(`${name} exists; -of overwrites it`);
      return (_, { after }) => {
        const action = context.writeFile(name, after, { overwrite: mode === "file" });
        return action && { file: name, action };
      };
    case "folder":
      return inFolder(context, name, inputs);
    case "new-backup":
    case "backup":
      return withBackup(context, mode === "backup");
    case "replace":
      return inPlace(context);
  }
}

/** The source is only replaced once its backup is whole. */
function withBackup(context: Context, overwrite: boolean): Destination {
  const replace = inPlace(context);
  return (input, formatted) => {
    const backup = `${input.file}.npp`;
    if (!overwrite && existsSync(backup)) return clash(context, input, `${backup} exists; -rf overwrites it`);
    return context.writeFile(backup, formatted.before, { overwrite }) && replace(input, formatted);
  };
}
