// The units of the input, and the closure that `-U MAIN` asks for.
import { readdirSync } from "node:fs";
import { basename, dirname, parse, resolve } from "node:path";
import { isAdaFileName, type ProjectTree } from "@adapipe/project";
import { tryStat } from "@adapipe/project/files";
import { type Message, recordPath, type SourceContext, type SourceRecord } from "@adapipe/records";
import { closureOf, type Dependency, Library, missingFrom, type Problem, type Unit } from "@adapipe/units";
import type { SharedOptions } from "../arguments/options.ts";
import { didYouMean } from "../arguments/suggest.ts";
import { CannotRun } from "../errors.ts";
import { shellMessages } from "../messages.ts";
import { readFailure, syntaxMessages } from "./parse-input.ts";
import { sourceRecord } from "./projects.ts";

export interface GivenSource {
  readonly record: SourceRecord;
  readonly tree: ProjectTree | undefined;
}

/** The sources that were given from one project tree, or from none, and all that they can see. */
interface Program {
  readonly tree: ProjectTree | undefined;
  readonly records: readonly SourceRecord[];
  readonly library: Library;
}

export class UnitReader {
  private readonly programs: readonly Program[];

  /** `tree` is the project of the command line, which may have given no source. */
  constructor(
    options: SharedOptions & { readonly predefined?: boolean },
    given: readonly GivenSource[],
    tree?: ProjectTree,
  ) {
    const byTree = new Map<ProjectTree | undefined, SourceRecord[]>(tree || given.length === 0 ? [[tree, []]] : []);
    for (const source of given) {
      const key = source.tree?.root ? source.tree : undefined;
      if (!byTree.get(key)?.push(source.record)) byTree.set(key, [source.record]);
    }
    this.programs = [...byTree].map(([tree, records]) => ({
      tree,
      records,
      library: libraryOf(tree, records, options),
    }));
  }

  /** Those in the given files. */
  units(): Unit[] {
    const units = this.programs.flatMap(({ records, library }) =>
      records.flatMap(({ file }) => library.unitsIn(resolve(file))),
    );
    return [...new Set(units)];
  }

  /** What a path, a bare file name or a unit's name stands for. */
  find(name: string): readonly Unit[] {
    for (const program of this.programs) {
      const units = unitsNamed(program, name);
      if (units.length > 0) return units;
    }
    return [];
  }

  /** Like `find`, but if that is nothing, the run ends. */
  named(name: string): readonly Unit[] {
    const units = this.find(name);
    if (units.length > 0) return units;
    const known = this.programs.flatMap((program) => filesOf(program).map((file) => basename(file)));
    const alike = isAdaFileName(name) ? known : known.map((file) => parse(file).name.replaceAll("-", "."));
    throw new CannotRun(`no unit or source is called ${name}${didYouMean(name.toLowerCase(), alike)}`);
  }

  isPredefined(name: string): boolean {
    return this.programs.some(({ library }) => library.isPredefined(name));
  }

  /** The tree that a unit was reached in. */
  treeOf(unit: Unit): ProjectTree | undefined {
    return this.programOf(unit)?.tree;
  }

  /** With the context of the records that it was reached from, under that of the command line. */
  recordOf(unit: Unit, context: SourceContext): SourceRecord {
    const { projectPath, searchPath, target, runtime, switches, scenario } = this.programOf(unit)?.records[0] ?? {};
    const inherited = Object.entries({ projectPath, searchPath, target, runtime, switches, scenario });
    return sourceRecord(unit.source, { ...Object.fromEntries(inherited.filter(([, value]) => value)), ...context });
  }

  /** Those that are the user's to work on, as with -U: not the run-time library, nor what is built elsewhere. */
  own(units: Iterable<Unit>): Unit[] {
    const filesOfTree = new Map<ProjectTree, Set<string>>();
    for (const { tree, records } of this.programs) {
      if (tree)
        filesOfTree.set(tree, new Set([...tree.sources("tree").sources, ...records].map(({ file }) => resolve(file))));
    }
    return [...units].filter((unit) => {
      const tree = this.treeOf(unit);
      return tree ? filesOfTree.get(tree)?.has(unit.file) : !unit.isPredefined;
    });
  }

  /** What these units need and is not found, each once, and what was wrong with the files read so far. */
  messages(units: Iterable<Unit>, isWanted: (problem: Problem) => boolean = () => true): Message[] {
    const missing = missingFrom(units).map(missingMessage);
    return [
      ...this.programs.flatMap(({ library }) => library.problems.filter(isWanted).map(problemMessage)),
      ...missing,
    ];
  }

  private programOf(unit: Unit): Program | undefined {
    return this.programs.find(({ library }) => library.has(unit));
  }
}

/** The units of the programs of `-U MAIN`, by file, among the given sources and whatever they can see. */
export function mainClosure(
  options: SharedOptions,
  given: readonly GivenSource[],
  tree?: ProjectTree,
): { units: Unit[]; messages: Message[]; reader: UnitReader } {
  const reader = new UnitReader({ ...options, predefined: false }, given, tree);
  const mains = options.main.flatMap((name) => reader.named(name));
  const closure = closureOf(mains);
  const units = [...new Set([...mains, ...reader.own(closure)])];
  units.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  // The tool reads these files itself, and says then what is wrong with them.
  return { units, messages: reader.messages(closure, ({ kind }) => kind === "ambiguous"), reader };
}

function libraryOf(
  tree: ProjectTree | undefined,
  records: readonly SourceRecord[],
  options: SharedOptions & { readonly predefined?: boolean },
): Library {
  const [first] = records;
  const { target = first?.target, runtime = first?.runtime } = options;
  const mains = options.main.filter((name) => tryStat(name)?.isFile());
  const paths = [...records.map(({ file }) => file), ...mains].map((file) => resolve(file));
  const files = [...new Set(paths)].filter((file) => !tree?.sourcesOfFile(file).length);
  const near = tree ? [] : files.length > 0 ? foldersWithOthers(files) : ["."];
  return new Library({
    tree,
    files,
    searchDirs: [...new Set([...near, ...options.searchPath, ...(first?.searchPath ?? [])])],
    switches: [...(first?.switches ?? []), ...options.compilerSwitch],
    toolchain: { target, runtime },
    followsPredefined: options.predefined,
  });
}

/** As for GNAT, a source's own folder is searched. One whose sources were all given would only be read twice. */
function foldersWithOthers(files: readonly string[]): string[] {
  const given = new Set(files);
  return [...new Set(files.map((file) => dirname(file)))].filter((folder) => {
    try {
      return readdirSync(folder).some((name) => isAdaFileName(name) && !given.has(resolve(folder, name)));
    } catch {
      return false;
    }
  });
}

function filesOf({ tree, records }: Program): string[] {
  const sources = [...(tree?.sources("all").sources ?? []), ...records];
  return sources.filter(({ language }) => language === "ada").map(({ file }) => resolve(file));
}

function unitsNamed(program: Program, name: string): readonly Unit[] {
  const { library } = program;
  const isFile = tryStat(name)?.isFile();
  // Beside main.adb there may well be the executable `main`.
  if (isFile && (isAdaFileName(name) || filesOf(program).includes(resolve(name))))
    return library.unitsIn(resolve(name));
  const file = filesOf(program).find((path) => basename(path) === name);
  if (file !== undefined) return library.unitsIn(file);
  const unit = library.find(isAdaFileName(name) ? parse(name).name.replaceAll("-", ".") : name.replaceAll("-", "."));
  if (unit && !isAdaFileName(name)) return [unit];
  const parts = unit ? [unit, ...unit.dependencies().flatMap(({ kind, to }) => (kind === "body" && to) || [])] : [];
  const named = parts.filter((part) => basename(part.file) === name);
  return named.length === 0 && isFile ? library.unitsIn(resolve(name)) : named;
}

function missingMessage([first, ...others]: [Dependency, ...Dependency[]]): Message {
  const { kind, name, from, line, column } = first;
  const isBody = kind === "parent" && from.kind === "separate";
  const what =
    kind === "subunit" ? "the subunit" : kind === "spec" ? "the spec of" : isBody ? "the body of" : "the unit";
  const more = others.length > 0 ? `, which is needed in ${others.length + 1} places` : "";
  return shellMessages.create("missing-unit", `cannot find ${what} ${name}${more}`, {
    file: recordPath(from.file),
    line,
    column,
  });
}

function problemMessage(problem: Problem): Message {
  const file = recordPath(problem.file);
  switch (problem.kind) {
    case "unreadable":
      return readFailure(file, problem.error);
    case "syntax":
      return syntaxMessages.create(problem.id, problem.text, { file, line: problem.line, column: problem.column });
    case "ambiguous": {
      const { name, line, column } = problem.unit;
      const text = `${name} is taken from here, but ${recordPath(problem.other)} has it too`;
      return shellMessages.create("ambiguous-unit", text, { file, line, column });
    }
  }
}
