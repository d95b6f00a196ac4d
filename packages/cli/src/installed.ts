// The programs on the PATH.
import { accessSync, constants, readdirSync, statSync } from "node:fs";
import { delimiter, resolve } from "node:path";

function pathFolders(): string[] {
  return (process.env.PATH ?? "").split(delimiter).filter(Boolean);
}

export function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The program that a shell would run for this name. */
export function findProgram(name: string): string | undefined {
  const folders = name.includes("/") ? ["."] : pathFolders();
  const files = process.platform === "win32" ? [name, `${name}.exe`] : [name];
  return folders.flatMap((folder) => files.map((file) => resolve(folder, file))).find(isExecutable);
}

/** The names of the programs that start so, sorted. */
export function programsStartingWith(prefix: string): string[] {
  const names = pathFolders().flatMap((folder) =>
    namesIn(folder).filter((name) => name.startsWith(prefix) && isExecutable(resolve(folder, name))),
  );
  return [...new Set(names)].sort();
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
