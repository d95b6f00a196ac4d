import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative } from "node:path";
import { afterAll } from "vitest";
import { type LoadOptions, loadProjectTree, type ProjectTree, type SourceScope } from "../src/index.ts";

/** Contents by path. A path that ends in "/" is a folder, and "name->target" is a link. */
export type Files = Record<string, string | Uint8Array>;

const top = realpathSync(mkdtempSync(join(tmpdir(), "adapipe-project-")));
afterAll(() => rmSync(top, { recursive: true, force: true }));

export function scratch(files: Files): string {
  const folder = mkdtempSync(join(top, "t"));
  for (const [name, content] of Object.entries(files)) {
    const [path, target] = name.split("->");
    mkdirSync(path.endsWith("/") ? join(folder, path) : dirname(join(folder, path)), { recursive: true });
    if (target) symlinkSync(target, join(folder, path));
    else if (!path.endsWith("/")) writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Empty files, by their names. */
export function empty(names: string): Files {
  return Object.fromEntries(names.split(" ").map((name) => [name, ""]));
}

/** Loads the first project file among some files, where no toolchain is installed. */
export function load(files: Files, options: LoadOptions = {}) {
  const cwd = scratch(files);
  const root = Object.keys(files).find((name) => name.endsWith(".gpr")) ?? "";
  const tree = loadProjectTree(root, { cwd, ...options, env: { HOME: join(cwd, "home"), ...options.env } });
  return {
    cwd,
    tree,
    sources: (scope: SourceScope = "all") => sourceNames(tree, cwd, scope),
    problems: () => problems(tree, cwd),
  };
}

function sourceNames(tree: ProjectTree, cwd: string, scope: SourceScope): string[] {
  return tree.sources(scope).sources.map(({ file }) => relative(cwd, file));
}

/** Each diagnostic as "file:line:column id". */
function problems(tree: ProjectTree, cwd: string): string[] {
  const all = [...tree.diagnostics, ...tree.sources("all").diagnostics];
  return all.map(({ file, line, column, id }) => `${relative(cwd, file)}:${line}:${column} ${id}`);
}
