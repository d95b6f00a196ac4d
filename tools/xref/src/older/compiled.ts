// An .ali file on the command line stands for the sources that were compiled into it.
import { existsSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { ownFiles, readAli } from "@adapipe/ali";
import { type Context, startOf } from "@adapipe/cli";
import type { ProjectTree } from "@adapipe/project";
import { defineCatalog, recordPath } from "@adapipe/records";
import { aliFailure } from "../ali/failure.ts";

const messages = defineCatalog({
  "no-source": {
    severity: "error",
    category: "input",
    text: "The source of an .ali file on the command line cannot be found.",
    remedy: "Give its project with -P or its folder with -I, or delete the .ali file if the source is gone.",
  },
});

const FROM_BINDER = /^b(?:__|~)/;

/** They are looked for among `sources`, and then beside it. What is wrong is printed. */
export function sourcesOfAli(
  path: string,
  sources: readonly string[],
  tree: ProjectTree | undefined,
  output: Context["output"],
): string[] {
  if (FROM_BINDER.test(basename(path))) return [];
  const folder = resolve(dirname(path));
  const isBuiltHere = (file: string): boolean => tree?.sourcesOfFile(file)[0]?.project?.objectDir === folder;
  return namesIn(path, output).flatMap((name) => {
    const namesakes = sources.filter((file) => basename(file) === name);
    const found = namesakes.length > 0 ? namesakes : [resolve(folder, name)].filter(existsSync);
    if (found.length === 0) {
      const text = `cannot find its source ${name}; give a project with -P, or a folder with -I`;
      output.emit(messages.create("no-source", text, startOf(recordPath(path))));
    }
    return found.find(isBuiltHere) ?? found;
  });
}

function namesIn(path: string, output: Context["output"]): string[] {
  try {
    return ownFiles(readAli(path));
  } catch (error) {
    output.emit(aliFailure(recordPath(path), error));
    return [];
  }
}
