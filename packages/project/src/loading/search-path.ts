import { delimiter, resolve } from "node:path";
import { entriesOf, isFile, readText, realPath, resolveWritten } from "../files.ts";
import type { Environment } from "../model.ts";

/** Where imported projects are looked for, after the folder of the project that imports them. */
export class SearchPath {
  constructor(
    readonly folders: readonly string[],
    /** Asked only when all else fails, because finding a toolchain takes a look at every folder of PATH. */
    readonly toolchainFolders: () => readonly string[],
    readonly isAlire: boolean,
  ) {}

  with(folders: readonly string[]): SearchPath {
    return new SearchPath([...folders, ...this.folders], this.toolchainFolders, this.isAlire);
  }

  /** The suffix may be left out. A file that has it wins, wherever it is, over one that lacks it. */
  find(written: string, from: string): string | undefined {
    for (const name of written.endsWith(".gpr") ? [written] : [`${written}.gpr`, written]) {
      const within = (folders: readonly string[]): string | undefined =>
        folders.map((folder) => resolveWritten(folder, name)).find(isFile);
      // Out of a linked folder, `..` leads first to the link's parent, as in gprbuild, and then to the target's.
      const near = name.includes("..") ? [from, realPath(from)] : [from];
      const found = within(near) ?? within(this.folders) ?? within(this.toolchainFolders());
      if (found !== undefined) return found;
    }
    return undefined;
  }

  advice(): string {
    const usual = "add its folder with -aP or GPR_PROJECT_PATH";
    return this.isAlire ? `fetch the dependencies with "alr update", or ${usual}` : usual;
  }
}

/** The folders of GPR_PROJECT_PATH_FILE, GPR_PROJECT_PATH and ADA_PROJECT_PATH, in that order. */
export function environmentPath(env: Environment, cwd: string): string[] {
  const listFile = env.GPR_PROJECT_PATH_FILE ? readText(resolve(cwd, env.GPR_PROJECT_PATH_FILE)) : "";
  const listed = typeof listFile === "string" ? [] : entriesOf(listFile).map(({ text }) => text);
  const folders = [...listed, ...splitPath(env.GPR_PROJECT_PATH), ...splitPath(env.ADA_PROJECT_PATH)];
  return folders.map((folder) => resolve(cwd, folder));
}

export function splitPath(value: string | undefined): string[] {
  return value?.split(delimiter).filter((folder) => folder !== "") ?? [];
}
