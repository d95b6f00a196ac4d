// Which sources may mean something else after a change to some files.
import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, extname, resolve } from "node:path";
import { isAdaFileName, type Project, type ProjectTree } from "@adapipe/project";
import { realPath } from "@adapipe/project/files";
import { closureOf, type Dependency, type Unit } from "@adapipe/units";
import { unitsReadFor } from "./compilation.ts";
import { isSemantic } from "./parts.ts";

/** Those of the units for which the compiler reads a changed file. The paths are absolute, and need not exist. */
export function affectedUnits(units: readonly Unit[], changedFiles: readonly string[], tree?: ProjectTree): Unit[] {
  if (changedFiles.length === 0) return [];
  const all = closureOf(units);
  const changes = new Changes(changedFiles, all, tree);
  // Going backwards settles most units at once. Only those in between need a look at what they read.
  const surely = clientsOf(changes.units, all, isSemantic);
  const possibly = clientsOf(changes.units, all, ({ kind, from }) => kind !== "body" || sharesBody(from));
  // A build may be given -gnatn from anywhere, so Inline always counts.
  const readsChange = (unit: Unit): boolean =>
    [...unitsReadFor([unit], ({ inlining }) => inlining !== undefined)].some((read) => changes.units.has(read));
  return units.filter(
    (unit) => surely.has(unit) || changes.hasLostBody(unit) || (possibly.has(unit) && readsChange(unit)),
  );
}

/** Whether the clients of a spec may expand its body. */
function sharesBody(spec: Unit): boolean {
  const { generics, inlining } = spec.expansions();
  return generics.length > 0 || inlining !== undefined;
}

/** The units themselves, and those of `all` that lead to them by the dependencies that `follows` accepts. */
function clientsOf(
  units: Iterable<Unit>,
  all: Iterable<Unit>,
  follows: (dependency: Dependency) => boolean,
): Set<Unit> {
  const arriving = new Map<Unit | undefined, Dependency[]>();
  for (const dependency of [...all].flatMap((unit) => unit.dependencies())) {
    if (!arriving.get(dependency.to)?.push(dependency)) arriving.set(dependency.to, [dependency]);
  }
  const found = new Set(units);
  for (const unit of found) for (const { from } of arriving.get(unit)?.filter(follows) ?? []) found.add(from);
  return found;
}

class Changes {
  /** Those whose text, settings or context clauses' meaning has changed. */
  readonly units: ReadonlySet<Unit>;
  readonly #files: ReadonlySet<string>;
  readonly #deleted: readonly string[];
  readonly #projects: ReadonlySet<Project>;
  readonly #settingFiles = new Map<string, boolean>();

  constructor(files: readonly string[], all: ReadonlySet<Unit>, tree: ProjectTree | undefined) {
    const known = [...Array.from(all, ({ file }) => file), ...(tree?.projects.flatMap(definingFiles) ?? [])];
    this.#files = withCovered(files, known);
    this.#deleted = deletedSources(files, all, tree);
    this.#projects = changedProjects(this.#files, tree);
    const changesAll = !tree && this.#files.has(resolve("gnat.adc"));
    const isLost = this.#lossTest(all);
    const isChanged = (unit: Unit): boolean =>
      this.#files.has(unit.file) ||
      this.#hasNewSettings(unit) ||
      this.#hasLostPart(unit) ||
      unit.dependencies().some(({ status, name }) => status === "missing" && isLost(name));
    this.units = new Set([...all].filter((unit) => changesAll || isChanged(unit)));
  }

  /** That concerns the spec, but as a rule not its clients. */
  hasLostBody(unit: Unit): boolean {
    return unit.kind === "spec" && this.#deleted.some((file) => isNamedFor(file, unit.name));
  }

  /** A deleted file may have been this body's spec, a body that clients expand, or a version that hid this one. */
  #hasLostPart(unit: Unit): boolean {
    return this.#deleted.some((file) => {
      if (basename(file) === basename(unit.file)) return true;
      return isNamedFor(file, unit.name) && (unit.kind !== "spec" || unit.isSubprogram || sharesBody(unit));
    });
  }

  /** Whether a unit that is missing now may have been in one of the files. Only their names are left to tell. */
  #lossTest(all: ReadonlySet<Unit>): (name: string) => boolean {
    const names = [...all].flatMap((unit) =>
      [unit, ...unit.dependencies().filter(({ to }) => !to)].map(({ name }) => name),
    );
    if (this.#deleted.some((file) => !names.some((name) => isNamedFor(file, name)))) return () => true;
    const sources = [...this.#files].filter((file) => isAdaFileName(file) || this.#deleted.includes(file));
    return (name) => sources.some((file) => isNamedFor(file, name));
  }

  #hasNewSettings({ source: { project }, switches }: Unit): boolean {
    return (
      (project !== undefined && this.#projects.has(project)) || switches.some((word) => this.#namesChangedFile(word))
    );
  }

  /** A file of configuration pragmas, one of preprocessor data, or a definition file that the latter names. */
  #namesChangedFile(word: string): boolean {
    const [, letter, file] = /^-gnate([cp])=?(.+)/.exec(word) ?? [];
    if (file === undefined) return false;
    let isChanged = this.#settingFiles.get(word);
    if (isChanged === undefined) {
      const data = letter === "p" && existsSync(file) ? readFileSync(file, "utf8") : "";
      isChanged =
        this.#files.has(resolve(file)) || [...this.#files].some((path) => data.includes(`${basename(path)}"`));
      this.#settingFiles.set(word, isChanged);
    }
    return isChanged;
  }
}

/**
 * With those of `known` that are below a changed folder, or are the same files. Git names the target of a symbolic link,
 * and a project the link.
 */
function withCovered(changed: readonly string[], known: readonly string[]): Set<string> {
  const paths = new Set([...changed, ...changed.map(realPath)]);
  const isCovered = (path: string): boolean => paths.has(path) || (path !== dirname(path) && isCovered(dirname(path)));
  return new Set([...changed, ...known.filter((file) => isCovered(file) || isCovered(realPath(file)))]);
}

/** Naming schemes differ in suffixes and separators, but seldom in the letters. */
function isNamedFor(file: string, unit: string): boolean {
  const letters = (name: string): string => name.toLowerCase().replace(/[-_.~]/g, "");
  return letters(basename(file).replace(/(?:\.[12])?\.[^.]*$/, "")) === letters(unit);
}

/** One that was in a folder of some other project is of no concern. A folder that is gone may have been ours. */
function deletedSources(files: readonly string[], all: ReadonlySet<Unit>, tree: ProjectTree | undefined): string[] {
  const suffixes = new Set([...all].map(({ file }) => extname(file)));
  const gone = files.filter((file) => (isAdaFileName(file) || suffixes.has(extname(file))) && !existsSync(file));
  if (!tree || gone.length === 0) return gone;
  const folders = new Set(tree.projects.flatMap((project) => project.sourceDirs().map(realPath)));
  return gone.filter((file) => folders.has(realPath(dirname(file))) || !existsSync(dirname(file)));
}

/** A project takes values from those that it imports, and the root sets switches and pragmas for all. */
function changedProjects(files: ReadonlySet<string>, tree: ProjectTree | undefined): Set<Project> {
  if (!tree?.root) return new Set();
  const isChanged = (project: Project): boolean => definingFiles(project).some((file) => files.has(file));
  if (isChanged(tree.root)) return new Set(tree.projects);
  const changed = new Set(tree.projects.filter(isChanged));
  for (const project of changed) {
    for (const other of [...project.aggregates, project.extends]) if (other) changed.add(other);
    for (const user of tree.projects) if (user.imports.includes(project) || user.extends === project) changed.add(user);
  }
  return changed;
}

function definingFiles(project: Project): string[] {
  const lists = ["source_list_file", "excluded_source_list_file"].flatMap((name) => project.attribute("", name) ?? []);
  return [project.file, ...["alire.toml", ...lists].map((name) => resolve(project.directory, name))];
}
