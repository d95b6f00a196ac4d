// -U is a flag, and also GNAT's way to name a main. Which one a command line means depends on what follows it.
import { extname, resolve } from "node:path";
import { installation, isAdaFileName } from "@adapipe/project";
import { tryStat } from "@adapipe/project/files";

const PROJECT_FILE = /\.(?:c?gpr|prj|toml)$/i;

/** The rest of the command line. */
export interface Surroundings {
  readonly operands: readonly string[];
  readonly hasProject: boolean;
  readonly projectPath: readonly string[];
}

/** Whether a word can name a unit or one source, as an option, a folder, a pattern and a project file do not. */
export function mayNameUnit(word: string): boolean {
  return !/^-|[*?[{]/.test(word) && !PROJECT_FILE.test(word) && !tryStat(word)?.isDirectory();
}

/**
 * Whether the word after -U is a main. A file is one only where it is no spec and stands alone: `-U $(FILES)` must not
 * drag a whole program into a run that may rewrite it.
 */
export function isMain(word: string, { operands, hasProject, projectPath }: Surroundings): boolean {
  const isProject = (name: string): boolean =>
    PROJECT_FILE.test(name) ||
    [".", ...projectPath, ...installation().projectDirs].some((folder) => tryStat(resolve(folder, `${name}.gpr`)));
  const isFile = isAdaFileName(word) || (extname(word) !== "" && tryStat(word) !== undefined);
  if (isFile) return !/\.(?:ads|spc|sep)$/i.test(word) && operands.every(isProject);
  // `app` may be short for app.gpr.
  return hasProject || operands.some(isProject) || !isProject(word);
}
