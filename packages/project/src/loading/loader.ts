/** Follows `with` and `extends` from a project file, evaluating each project after those that it can name. */
import { basename, dirname } from "node:path";
import { MAX_NESTING } from "@adapipe/syntax";
import type { Diagnostics } from "../diagnostics.ts";
import { Context, type Surroundings } from "../evaluation/context.ts";
import { Declared } from "../evaluation/declared.ts";
import { evaluateDeclarations } from "../evaluation/evaluator.ts";
import { placeOf, type Spot } from "../evaluation/values.ts";
import { realPath } from "../files.ts";
import type { AnyNode, ProjectDeclaration, StringLiteral } from "../gpr/nodes.ts";
import type { GprTree } from "../gpr/parser.ts";
import { type Import, LoadedProject } from "./project.ts";
import type { SearchPath } from "./search-path.ts";
import type { Workspace } from "./workspace.ts";

export class Loader {
  readonly #loaded = new Map<string, LoadedProject | undefined>();
  /** The files being loaded, outermost first. */
  readonly #stack: string[] = [];
  readonly #limitedImports: (() => void)[] = [];

  constructor(
    readonly workspace: Workspace,
    readonly searchPath: SearchPath,
    readonly surroundings: Surroundings,
    readonly diagnostics: Diagnostics,
  ) {}

  /** A loader that looks in some more folders first. */
  searching(folders: readonly string[]): Loader {
    if (folders.length === 0) return this;
    return new Loader(this.workspace, this.searchPath.with(folders), this.surroundings, this.diagnostics);
  }

  /** A project with all that it imports and extends. Undefined, with a message, where the file holds none. */
  load(file: string): LoadedProject | undefined {
    const project = this.#load(file);
    // A limited with may close a cycle, so it is followed when no project is half evaluated. The list grows meanwhile.
    for (const follow of this.#limitedImports) follow();
    this.#limitedImports.length = 0;
    return project;
  }

  #load(file: string): LoadedProject | undefined {
    const identity = realPath(file);
    if (this.#loaded.has(identity)) return this.#loaded.get(identity);
    const tree = this.workspace.parse(file, this.diagnostics);
    this.#stack.push(identity);
    const project = tree?.root.project && this.#evaluate(tree, tree.root.project);
    this.#stack.pop();
    this.#loaded.set(identity, project);
    return project;
  }

  #evaluate(tree: GprTree, node: ProjectDeclaration): LoadedProject {
    const declared = new Declared(tree.source.file, node.name, spotOf(tree, node.name), node.qualifier);
    declared.own.incomplete = tree.diagnostics.length > 0;
    const project = new LoadedProject(declared, this.workspace.folders);
    for (const { paths, limited } of tree.root.imports) {
      for (const path of paths) this.#import(project, tree, path, limited);
    }
    if (node.extends) this.#extend(project, tree, node.extends, node.extendsAll);
    const { parentKey } = declared;
    if (parentKey !== undefined && !declared.lacksProject && !declared.projectNamed(parentKey)) {
      const parent = declared.name.text.replace(/\.[^.]*$/, "");
      this.#refuse(declared.spot, `child project ${project.name} must import or extend its parent, ${parent}`);
    }
    evaluateDeclarations(new Context(declared, tree, this.surroundings, this.diagnostics), node.declarations);
    return project;
  }

  #import(project: LoadedProject, tree: GprTree, path: StringLiteral, limited: boolean): void {
    const link: Import = { project: undefined, limited, spot: spotOf(tree, path) };
    project.links.push(link);
    const follow = (): void => {
      link.project = this.#follow(project, path.value, link.spot);
      if (link.project?.qualifier === "aggregate") {
        this.#refuse(link.spot, `aggregate project ${link.project.name} cannot be imported`);
      } else if (link.project && project.qualifier === "aggregate" && link.project.qualifier !== "abstract") {
        this.#refuse(link.spot, `an aggregate project imports abstract projects only, not ${link.project.name}`);
      }
    };
    if (limited) return void this.#limitedImports.push(follow);
    follow();
    if (link.project) project.declared.visible.push(link.project.declared);
    else project.declared.lacksProject = true;
  }

  #extend(project: LoadedProject, tree: GprTree, path: StringLiteral, all: boolean): void {
    const spot = spotOf(tree, path);
    const base = this.#follow(project, path.value, spot);
    Object.assign(project, { extends: base, extendsAll: all, extendsSpot: spot });
    project.declared.base = base?.declared;
    if (!base) project.declared.lacksProject = true;
    else if (base.qualifier === "aggregate") this.#refuse(spot, `aggregate project ${base.name} cannot be extended`);
    else if (project.declared.qualifier === "abstract" && base.qualifier !== "abstract") {
      this.#refuse(spot, `an abstract project extends abstract projects only, not ${base.name}`);
    }
  }

  #follow(from: LoadedProject, written: string, spot: Spot): LoadedProject | undefined {
    const file = this.searchPath.find(written, dirname(from.file)) ?? this.workspace.standIn(written, from.directory);
    if (file === undefined) {
      const text = `project file "${written}" not found; ${this.searchPath.advice()}`;
      return void this.diagnostics.report("project-not-found", placeOf(spot), text);
    }
    const identity = realPath(file);
    if (identity === from.identity || this.#stack.includes(identity)) {
      const cycle = [...this.#stack.slice(this.#stack.indexOf(identity), -1), from.identity, identity];
      const text = `circular dependency: ${cycle.map((each) => basename(each)).join(" -> ")}`;
      return void this.diagnostics.report("project-cycle", placeOf(spot), text);
    }
    if (this.#stack.length >= MAX_NESTING) {
      const text = `imports are nested deeper than the limit of ${MAX_NESTING} levels`;
      return void this.diagnostics.report("project-limit", placeOf(spot), text);
    }
    return this.#load(file);
  }

  #refuse(spot: Spot, text: string): void {
    this.diagnostics.report("project-relation", placeOf(spot), text);
  }
}

function spotOf({ source, tokens }: GprTree, node: AnyNode): Spot {
  return { source, offset: tokens.start(node.first) };
}
