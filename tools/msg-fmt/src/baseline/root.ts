// How a baseline spells paths, so that it means the same in every checkout.
import { existsSync, realpathSync } from "node:fs";
import { dirname, isAbsolute, join, parse, relative, resolve, sep } from "node:path";
import { recent } from "@adapipe/logs";
import { projectsIn } from "@adapipe/project";
import { recordPath } from "@adapipe/records";

export class Root {
  readonly #folder: string;

  /** Paths start at the baseline's folder if that is part of the checkout, and else at the checkout's top. */
  constructor(baseline: string | undefined, cwd = process.cwd()) {
    const named = baseline === undefined ? cwd : dirname(resolve(baseline));
    const folder = existsSync(named) ? realpathSync(named) : named;
    const top = checkoutOf(cwd) ?? cwd;
    // Without version control, a project file beside the baseline is the sign that it belongs to the checkout.
    const isInside = isBelow(folder, top) || (isBelow(cwd, folder) && projectsIn(folder).length > 0);
    this.#folder = isInside ? folder : top;
  }

  readonly stored = recent(50_000, (file): string => {
    if (/^(?:<|[A-Za-z]:\/)/.test(file) && !isAbsolute(file)) return file;
    const path = resolve(file);
    // What is installed on the machine, such as in /usr, stays where it is when the checkout moves.
    const isApart = topFolder(path) !== topFolder(this.#folder) && !isBelow(path, this.#folder);
    return (isApart ? path : relative(this.#folder, path)).replaceAll(sep, "/");
  });

  local(stored: string): string {
    return /^(?:<|[A-Za-z]:\/)/.test(stored) && !isAbsolute(stored)
      ? stored
      : recordPath(resolve(this.#folder, stored));
  }
}

function checkoutOf(folder: string): string | undefined {
  if ([".git", ".hg", ".svn"].some((name) => existsSync(join(folder, name)))) return folder;
  return dirname(folder) === folder ? undefined : checkoutOf(dirname(folder));
}

function isBelow(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);
}

function topFolder(path: string): string {
  const { root } = parse(path);
  return root + (path.slice(root.length).split(sep)[0] ?? "");
}
