import { dirname, resolve } from "node:path";
import { Alire } from "../alire/alire.ts";
import { Diagnostics, startOf } from "../diagnostics.ts";
import { Externals } from "../evaluation/externals.ts";
import type { Environment, LoadOptions, ProjectTree } from "../model.ts";
import { Aggregator } from "./aggregates.ts";
import { checkTree } from "./graph.ts";
import { Loader } from "./loader.ts";
import type { LoadedProject } from "./project.ts";
import { environmentPath, SearchPath } from "./search-path.ts";
import { Toolchain } from "./toolchain.ts";
import { LoadedTree } from "./tree.ts";
import { Workspace } from "./workspace.ts";

/** What the root project decides for the whole tree, the projects that it imports included. */
interface Decisions {
  readonly target: string | undefined;
  readonly runtime: string | undefined;
  readonly externals: ReadonlyMap<string, string>;
}

interface Request extends LoadOptions {
  readonly env: Environment;
  readonly cwd: string;
}

/** Loads a project (".gpr" may be left out) and all that it needs. Bad content gives diagnostics, never an exception. */
export function loadProjectTree(file: string, options: LoadOptions = {}): ProjectTree {
  const request: Request = { ...options, env: options.env ?? process.env, cwd: resolve(options.cwd ?? ".") };
  const undecided: Decisions = { target: request.target, runtime: request.runtime, externals: new Map() };
  const path = findRoot(file, request, undecided);
  const workspace = new Workspace(path === undefined ? undefined : Alire.around(dirname(path), request.env));
  let { loader, toolchain } = prepare(workspace, request, undecided);
  if (path === undefined) {
    const missing = resolve(request.cwd, file.endsWith(".gpr") ? file : `${file}.gpr`);
    loader.diagnostics.report("project-not-found", startOf(missing), `project file "${file}" not found`);
    return new LoadedTree(undefined, loader.diagnostics.list(), toolchain);
  }

  let root = loader.load(path);
  const decided = root ? decisionsOf(root, request) : undecided;
  if (decided.target !== undecided.target || decided.runtime !== undecided.runtime || decided.externals.size > 0) {
    // The imports were evaluated before the root had its say, so all is evaluated once more, as in gprbuild.
    ({ loader, toolchain } = prepare(workspace, request, decided));
    root = loader.load(path);
  }
  if (root) {
    new Aggregator().expandTree(loader, root);
    checkTree(root, loader.diagnostics);
  }
  return new LoadedTree(root, [...(workspace.alire?.diagnostics ?? []), ...loader.diagnostics.list()], toolchain);
}

/** Like an import, the root is looked for on the search path, so that `-P gnatcoll` works anywhere. */
function findRoot(file: string, request: Request, decisions: Decisions): string | undefined {
  const { cwd, env } = request;
  const find = (alire: Alire | undefined): string | undefined =>
    prepare(new Workspace(alire), request, decisions).loader.searchPath.find(file, cwd);
  const near = new SearchPath([], () => [], false).find(resolve(cwd, file), cwd);
  return near ?? find(Alire.around(cwd, env));
}

function prepare(workspace: Workspace, request: Request, decided: Decisions): { loader: Loader; toolchain: Toolchain } {
  const { env, cwd, target, runtime } = request;
  const { alire } = workspace;
  const toolchain = new Toolchain({ env, cwd, ...decided, programFolders: alire?.programFolders });
  const given = (request.projectPath ?? []).map((folder) => resolve(cwd, folder));
  const folders = [cwd, ...given, ...environmentPath(env, cwd), ...(alire?.projectFolders ?? [])];
  const searchPath = new SearchPath(folders, () => toolchain.projectFolders(), alire !== undefined);
  const externals = new Externals({
    option: request.externals ?? {},
    environment: env,
    aggregate: decided.externals,
    alire: alire?.externals ?? new Map(),
    alireChoices: alire?.choices ?? new Map(),
    tool: request.tool ?? "gprbuild",
  });
  const defaultTarget = (): string => decided.target ?? toolchain.nativeTarget();
  const surroundings = { externals, forced: { target, runtime }, defaultTarget };
  return { loader: new Loader(workspace, searchPath, surroundings, new Diagnostics()), toolchain };
}

function decisionsOf(root: LoadedProject, request: Request): Decisions {
  const declared = (name: string, index?: string): string | undefined => {
    const value = root.attribute("", name, index);
    return typeof value === "string" && value !== "" ? value : undefined;
  };
  const externals = new Map<string, string>();
  for (const { index, value } of root.declared.own.settings("external")) {
    if (index !== undefined && value.kind === "string") externals.set(index, value.text);
  }
  return {
    target: request.target ?? declared("target"),
    runtime: request.runtime ?? declared("runtime", "ada"),
    externals,
  };
}
