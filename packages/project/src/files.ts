/** The file system, as projects see it. Nothing here throws: what is missing is an ordinary answer. */
import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Source } from "@adapipe/syntax";

export function tryStat(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return tryStat(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return tryStat(path)?.isDirectory() ?? false;
}

export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

/** Resolves a path from a project file, which may have been written on Windows. */
export function resolveWritten(folder: string, written: string): string {
  return resolve(folder, written.replaceAll("\\", "/"));
}

/** A decoded text file, or why it cannot be read. */
export function readText(file: string): Source | string {
  try {
    return Source.read(file);
  } catch (error) {
    return reasonOf(error);
  }
}

export interface Line {
  readonly text: string;
  readonly line: number;
}

/** The entries of a file that holds one a line, less blank lines and `--` comments. */
export function entriesOf(source: Source): Line[] {
  return source.text
    .replace(/\cZ\s*$/, "")
    .split(/\r\n?|\n/)
    .map((text, index) => ({ text: text.trim(), line: index + 1 }))
    .filter(({ text }) => text !== "" && !text.startsWith("--"));
}

/** The sorted names in a folder, with links taken for what they point to. */
export interface Listing {
  readonly files: readonly string[];
  readonly folders: readonly string[];
  /** Why the folder cannot be read. */
  readonly problem?: string;
}

export function list(folder: string): Listing {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    return { files: [], folders: [], problem: reasonOf(error) };
  }
  const [files, folders]: [string[], string[]] = [[], []];
  for (const entry of entries) {
    const target = entry.isSymbolicLink() ? tryStat(join(folder, entry.name)) : entry;
    if (target?.isFile()) files.push(entry.name);
    else if (target?.isDirectory()) folders.push(entry.name);
  }
  return { files: files.sort(), folders: folders.sort() };
}

/** Lists each folder once. */
export class Folders {
  /** Folders that a build will create, so that it is no fault for them to be missing. */
  readonly awaited = new Set<string>();
  readonly #listings = new Map<string, Listing>();

  list(folder: string): Listing {
    const listing = this.#listings.get(folder) ?? list(folder);
    this.#listings.set(folder, listing);
    return listing;
  }

  /** A folder and those below it, parents first. One that links lead to several times is given once. */
  tree(top: string, skips: (name: string, parent: string) => boolean = () => false): string[] {
    const found = new Map<string, string>();
    const pending = [top];
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      const real = realPath(folder);
      // Of several ways to a folder, the one without a link is the name that users know.
      if (found.has(real) && real !== folder) continue;
      found.set(real, folder);
      for (const name of this.list(folder).folders.toReversed()) {
        if (!skips(name, folder)) pending.push(join(folder, name));
      }
    }
    return [...found.values()];
  }
}

/** Node's message, without the code and the system call around it. */
function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}
