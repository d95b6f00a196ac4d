/** The folders that an installed GNAT and the environment add to every search. */
import { dirname, join, resolve } from "node:path";
import { entriesOf, isFolder, readText } from "./files.ts";
import { environmentPath } from "./loading/search-path.ts";
import { Toolchain } from "./loading/toolchain.ts";
import type { LoadOptions } from "./model.ts";

export interface Installation {
  /** Those of the run-time library. Both are empty where it is not installed. */
  readonly sourceDirs: readonly string[];
  readonly objectDirs: readonly string[];
  /** Where imported projects are looked for, after those of `-aP`. */
  readonly projectDirs: readonly string[];
}

export function installation({ env = process.env, cwd = ".", target, runtime }: LoadOptions = {}): Installation {
  const toolchain = new Toolchain({ env, cwd, target, runtime });
  const sourceDirs = toolchain.runtimeSourceDirs(cwd);
  return {
    sourceDirs,
    objectDirs: [...new Set(sourceDirs.map((folder) => dirname(folder)))].flatMap(objectDirsIn),
    projectDirs: [...environmentPath(env, cwd), ...toolchain.projectFolders()],
  };
}

function objectDirsIn(runtime: string): string[] {
  const listed = readText(join(runtime, "ada_object_path"));
  if (typeof listed !== "string") return entriesOf(listed).map(({ text }) => resolve(runtime, text));
  return [join(runtime, "adalib")].filter(isFolder);
}
