// `git diff --name-only` names files from the top of the repository, wherever it is run, and names deleted files too.
import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";

let top: string | null | undefined;

function repositoryTop(): string | null {
  if (top !== undefined) return top;
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, ".git"))) return (top = folder);
    if (folder === dirname(folder)) return (top = null);
  }
}

/** The file that a listed name stands for, if it exists. */
export function locateListed(name: string): string | undefined {
  if (existsSync(name)) return name;
  const folder = repositoryTop();
  const fromTop = folder === null || isAbsolute(name) ? undefined : join(folder, name);
  return fromTop !== undefined && existsSync(fromTop) ? fromTop : undefined;
}

/** Like `locateListed`, also for a file that is gone. That is where its folder is, and in doubt where git means. */
export function pathOfListed(name: string): string {
  const fromTop = resolve(repositoryTop() ?? ".", name);
  const isNear = dirname(name) !== "." && existsSync(dirname(name)) && !existsSync(dirname(fromTop));
  return resolve(locateListed(name) ?? (isNear ? name : fromTop));
}

export function isSubmodule(folder: string): boolean {
  return folder !== repositoryTop() && existsSync(join(folder, ".git"));
}

/** Whether git has known a file that is not there. That tells a deletion from a wrong name or a wrong folder. */
export async function isDeleted(name: string): Promise<boolean> {
  const cwd = repositoryTop();
  if (cwd === null) return false;
  const { execa } = await import("execa");
  const paths = [resolve(cwd, name), resolve(name)];
  for (const query of [["ls-files"], ["rev-list", "--max-count=1", "--all"]]) {
    const { stdout } = await execa("git", ["--literal-pathspecs", ...query, "--", ...paths], {
      cwd,
      reject: false,
      stdin: "ignore",
    });
    if (stdout) return true;
  }
  return false;
}
