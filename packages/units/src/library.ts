/** The units of one program, each read when it is first asked for. */
import { dirname } from "node:path";
import {
  compilerSwitches,
  installation,
  type LoadOptions,
  type Project,
  type ProjectTree,
  type SourceFile,
  type UnitFinder,
  unitFinder,
} from "@adapipe/project";
import { foldName } from "@adapipe/syntax";
import { dependenciesOf, type Lookup, type Part } from "./dependencies.ts";
import type { Dependency, Outline, Problem, Unit } from "./model.ts";
import { isPredefinedName } from "./predefined.ts";
import { NO_EXPANSIONS, readOutlines } from "./reader.ts";

export interface LibraryOptions {
  readonly tree?: ProjectTree | undefined;
  /** Files outside the tree. They are all read once a unit is looked for there, so their names do not matter. */
  readonly files?: readonly string[] | undefined;
  /** `-I` */
  readonly searchDirs?: readonly string[] | undefined;
  /** Compiler switches that apply after the project's. */
  readonly switches?: readonly string[] | undefined;
  /** The target and run-time, where there is no tree to tell. */
  readonly toolchain?: LoadOptions | undefined;
  /** Whether to read the predefined units too. Otherwise the graph ends at them. */
  readonly followsPredefined?: boolean | undefined;
}

const MISSING: Lookup = { to: undefined, status: "missing" };
const PREDEFINED: Lookup = { to: undefined, status: "predefined" };

export class Library {
  /** What has gone wrong so far. */
  readonly problems: Problem[] = [];
  readonly #options: LibraryOptions;
  readonly #unitsByFile = new Map<string, readonly Unit[]>();
  readonly #elsewhere = new Map<string, Lookup>();
  readonly #ambiguous = new Set<string>();
  #inTree: Map<string, SourceFile[]> | undefined;
  #inFiles: Map<string, Unit[]> | undefined;
  #runtimeDirs: readonly string[] | undefined;
  #finder: UnitFinder | undefined;

  constructor(options: LibraryOptions) {
    this.#options = options;
  }

  /** The units of a file, in order. */
  unitsIn(file: string): readonly Unit[] {
    const units = this.#unitsByFile.get(file) ?? this.#read(file);
    this.#unitsByFile.set(file, units);
    return units;
  }

  has(unit: Unit): boolean {
    return this.#unitsByFile.get(unit.file)?.includes(unit) ?? false;
  }

  /** The spec of this name, or else the body or subunit. */
  find(name: string): Unit | undefined {
    return this.#lookUp(name, "spec").to ?? this.#lookUp(name, "body").to;
  }

  /** Whether the run-time library has a unit of this name. */
  isPredefined(name: string): boolean {
    return this.#lookUp(name, "spec").status === "predefined";
  }

  #read(file: string): Unit[] {
    const { tree, searchDirs = [], switches: given = [] } = this.#options;
    const declared = tree?.root ? tree.sourcesOfFile(file).filter(({ language }) => language === "ada") : [];
    const [first] = declared;
    const switches = [...(tree && first ? compilerSwitches(tree, first) : []), ...given];
    const { outlines, problems } = readOutlines(file, switches, first?.project, searchDirs);
    this.problems.push(...problems);
    // A file that is too broken to name its unit is still part of the program.
    const known = outlines.length === 0 && problems.length > 0 ? declared.flatMap(emptyOutline) : outlines;
    return known.map((outline, at) => {
      const { key, kind } = outline;
      const index = declared.find((source) => source.unit === key && source.kind === kind)?.index;
      const source = { file, language: "ada", unit: key, kind, project: first?.project };
      let dependencies: Dependency[] | undefined;
      const unit: Unit = {
        ...outline,
        file,
        source: { ...source, index: index ?? (known.length > 1 ? at + 1 : undefined) },
        isPredefined: !first && isPredefinedName(key) && this.#isInRuntime(file),
        switches,
        dependencies: () => (dependencies ??= dependenciesOf(unit, (name, part) => this.#lookUp(name, part, unit))),
      };
      return unit;
    });
  }

  #lookUp(name: string, part: Part, from?: Unit): Lookup {
    const key = foldName(name);
    const to = this.#findInTree(key, part, from) ?? this.#findInFiles(key, part, from);
    if (to) return { to, status: "found" };
    const found = this.#elsewhere.get(slot(key, part)) ?? this.#findElsewhere(key, part);
    this.#elsewhere.set(slot(key, part), found);
    return found;
  }

  /** The projects of an aggregate may each have a unit of one name. */
  #findInTree(key: string, part: Part, from: Unit | undefined): Unit | undefined {
    const { tree } = this.#options;
    if (!tree?.root) return undefined;
    this.#inTree ??= byKey(tree.sources("all").sources, ({ unit }) => unit);
    const sources = this.#inTree.get(key)?.filter(({ kind }) => partOf(kind) === part) ?? [];
    const project = from?.source.project;
    const visible = project && sources.length > 1 ? projectsSeenFrom(project) : undefined;
    const source = sources.find((each) => each.project && visible?.has(each.project)) ?? sources[0];
    return source && this.#unitIn(source.file, key, part);
  }

  /** Of several files that hold the unit, one in the client's own folder is the likeliest. */
  #findInFiles(key: string, part: Part, from: Unit | undefined): Unit | undefined {
    this.#inFiles ??= byKey(
      (this.#options.files ?? []).flatMap((file) => this.unitsIn(file)),
      (unit) => unit.key,
    );
    const all = this.#inFiles.get(key)?.filter(({ kind }) => partOf(kind) === part) ?? [];
    const near = all.filter(({ file }) => from && dirname(file) === dirname(from.file));
    const [unit, other] = near.length > 0 ? near : all;
    if (unit && other && !this.#ambiguous.has(slot(key, part))) {
      this.#ambiguous.add(slot(key, part));
      this.problems.push({ kind: "ambiguous", file: unit.file, unit, other: other.file });
    }
    return unit;
  }

  #findElsewhere(key: string, part: Part): Lookup {
    const { tree, searchDirs, followsPredefined } = this.#options;
    this.#finder ??= unitFinder(tree?.root ? tree : { runtimeSourceDirs: () => this.#runtime() }, searchDirs);
    const file = this.#finder.find(key, part)?.file;
    // Without a run-time library to ask, the name has to do.
    if (file === undefined) return isPredefinedName(key) && this.#runtime().length === 0 ? PREDEFINED : MISSING;
    const isPredefined = this.#isInRuntime(file);
    if (isPredefined && !followsPredefined) return PREDEFINED;
    const to = this.#unitIn(file, key, part);
    return to ? { to, status: isPredefined ? "predefined" : "found" } : MISSING;
  }

  #unitIn(file: string, key: string, part: Part): Unit | undefined {
    return this.unitsIn(file).find((unit) => unit.key === key && partOf(unit.kind) === part);
  }

  #isInRuntime(file: string): boolean {
    return this.#runtime().includes(dirname(file));
  }

  #runtime(): readonly string[] {
    const { tree, toolchain } = this.#options;
    return (this.#runtimeDirs ??= tree?.root ? tree.runtimeSourceDirs() : installation(toolchain).sourceDirs);
  }
}

function partOf(kind: Unit["kind"]): Part {
  return kind === "spec" ? "spec" : "body";
}

function slot(key: string, part: Part): string {
  return `${key} ${part}`;
}

function byKey<T>(items: readonly T[], keyOf: (item: T) => string | undefined): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

function projectsSeenFrom(start: Project): Set<Project> {
  const seen = new Set([start]);
  for (const project of seen) for (const next of project.imports.concat(project.extends ?? [])) seen.add(next);
  return seen;
}

function emptyOutline({ unit, kind }: SourceFile): Outline[] {
  if (unit === undefined) return [];
  const flags = { isSubprogram: false, isGeneric: false, hasElaborateBody: false };
  const lists = { withs: [], stubs: [], expansions: () => NO_EXPANSIONS };
  return [{ name: unit, key: unit, kind, line: 1, column: 1, renames: undefined, ...flags, ...lists }];
}
