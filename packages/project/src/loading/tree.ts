import { basename, resolve } from "node:path";
import type { ProjectDiagnostic } from "../diagnostics.ts";
import { noteExternal } from "../evaluation/externals.ts";
import { realPath } from "../files.ts";
import type { External, ProjectTree, SourceFile, SourceList, SourceScope } from "../model.ts";
import { repeatUnits, rootSources, treeSources, withoutExternallyBuilt } from "../sources/tree-sources.ts";
import { allProjects, builtApart } from "./graph.ts";
import type { LoadedProject } from "./project.ts";
import type { Toolchain } from "./toolchain.ts";

export class LoadedTree implements ProjectTree {
  readonly projects: readonly LoadedProject[];
  readonly externals: readonly External[];
  readonly target: string | undefined;
  readonly runtime: string | undefined;
  readonly #toolchain: Toolchain;
  readonly #lists: Partial<Record<SourceScope, SourceList>> = {};
  readonly #byName: Partial<Record<SourceScope, Map<string, SourceFile[]>>> = {};
  #members: readonly LoadedTree[] | undefined;

  constructor(
    readonly root: LoadedProject | undefined,
    readonly diagnostics: readonly ProjectDiagnostic[],
    toolchain: Toolchain,
  ) {
    this.projects = root ? allProjects(root) : [];
    const externals = new Map<string, External>();
    for (const external of this.projects.flatMap((project) => project.externals)) noteExternal(externals, external);
    this.externals = [...externals.values()];
    this.target = toolchain.request.target;
    this.runtime = toolchain.request.runtime;
    this.#toolchain = toolchain;
  }

  sources(scope: SourceScope): SourceList {
    return (this.#lists[scope] ??= this.#list(scope));
  }

  #list(scope: SourceScope): SourceList {
    if (!this.root) return { sources: [], diagnostics: [] };
    if (scope === "root") return rootSources(this.root);
    return scope === "all" ? treeSources(this.root) : withoutExternallyBuilt(this.root, this.sources("all"));
  }

  sourcesOfFile(file: string): SourceFile[] {
    const path = resolve(this.#toolchain.request.cwd, file);
    // Most files asked about are the root's, and then no other project's folders need be listed.
    const own = this.#find("root", path);
    return own.length > 0 ? own : this.#find("all", path);
  }

  #find(scope: SourceScope, path: string): SourceFile[] {
    const namesakes = (this.#byName[scope] ??= groupByName(this.sources(scope).sources)).get(basename(path)) ?? [];
    const exact = namesakes.filter((source) => source.file === path);
    return exact.length > 0 ? exact : namesakes.filter((source) => realPath(source.file) === realPath(path));
  }

  members(): readonly LoadedTree[] {
    return (this.#members ??= this.#split());
  }

  #split(): LoadedTree[] {
    const tops = this.root ? builtApart(this.root) : [];
    const areRivals = tops.length > 1 && repeatUnits(this.projects);
    return areRivals ? tops.map((top) => new LoadedTree(top, this.diagnostics, this.#toolchain)) : [this];
  }

  memberOf(file: string): LoadedTree {
    const members = this.members();
    if (members.length === 1) return this;
    const path = resolve(this.#toolchain.request.cwd, file);
    const having = (scope: SourceScope): LoadedTree | undefined =>
      members.find((member) => member.#find(scope, path).length > 0);
    return having("root") ?? having("all") ?? this;
  }

  rootOf(file: string): LoadedProject | undefined {
    if (this.root?.qualifier !== "aggregate") return this.root;
    const [tops, owner] = [builtApart(this.root), this.sourcesOfFile(file)[0]?.project];
    const isOwner = (project: LoadedProject): boolean => project === owner;
    return tops.find(isOwner) ?? tops.find((top) => allProjects(top).some(isOwner)) ?? this.root;
  }

  runtimeSourceDirs(): string[] {
    return this.#toolchain.runtimeSourceDirs(this.root?.directory ?? this.#toolchain.request.cwd);
  }
}

function groupByName(sources: readonly SourceFile[]): Map<string, SourceFile[]> {
  const groups = new Map<string, SourceFile[]>();
  for (const source of sources) {
    const group = groups.get(basename(source.file)) ?? [];
    groups.set(basename(source.file), group);
    group.push(source);
  }
  return groups;
}
