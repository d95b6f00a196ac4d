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
  /** The part of that tree whose units it sees. */
  readonly member: ProjectTree | undefined;
  readonly records: readonly SourceRecord[];
  readonly library: Library;
}

interface ReaderOptions extends SharedOptions {
  readonly predefined?: boolean;
  /** Whether a source that the projects of an aggregate share is read once for each, since it may see other units in each. */
  readonly perMember?: boolean;
}

export class UnitReader {
  private readonly programs: readonly Program[];

  /** `tree` is the project of the command line, which may have given no source. */
  constructor(options: ReaderOptions, given: readonly GivenSource[], tree?: ProjectTree) {
    const byTree = new Map<ProjectTree | undefined, SourceRecord[]>(tree || given.length === 0 ? [[tree, []]] : []);
    for (const source of given) {
      const key = source.tree?.root ? source.tree : undefined;
      if (!byTree.get(key)?.push(source.record)) byTree.set(key, [source.record]);
    }
    this.programs = [...byTree].flatMap(([tree, records]) => programsOf(tree, records, options));
  }

  /** Those in the given files. */
  units(): Unit[] {
    const units = this.programs.flatMap(({ records, library }) =>
      records.flatMap(({ file }) => library.unitsIn(resolve(file))),
    );
    return [...new Set(units)];
  }

  /** What a path, a bare file name or a unit's name stands for, in every program that has it. */
  find(name: string): readonly Unit[] {
    const isOwner = (program: Program): boolean => filesOf(program).includes(pathIn(program, name));
    const owners = tryStat(name)?.isFile() ? this.programs.filter(isOwner) : [];
    return (owners.length > 0 ? owners : this.programs).flatMap((program) => unitsNamed(program, name));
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

  /** The part of its tree whose units a unit sees. */
  memberOf(unit: Unit): ProjectTree | undefined {
    return this.programOf(unit)?.member;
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
    const problems = this.programs.flatMap(({ library }) => library.problems.filter(isWanted).map(problemMessage));
    return [...new Map(problems.map((message) => [JSON.stringify(message), message])).values(), ...missing];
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
  const reader = new UnitReader({ ...options, predefined: false, perMember: true }, given, tree);
  const mains = options.main.flatMap((name) => reader.named(name));
  const closure = closureOf(mains);
  const units = distinctSources([...mains, ...reader.own(closure)]);
  units.sort((a, b) => Number(a.file > b.file) - Number(a.file < b.file));
  // The tool reads these files itself, and says then what is wrong with them.
  return { units, messages: reader.messages(closure, ({ kind }) => kind === "ambiguous"), reader };
}

/** Programs that share a source each have a unit for it. This keeps the first. */
export function distinctSources(units: readonly Unit[]): Unit[] {
  const seen = new Set<string>();
  return units.filter(
    ({ file, key, kind }) => !seen.has(`${kind} ${key} ${file}`) && seen.add(`${kind} ${key} ${file}`),
  );
}

function programsOf(tree: ProjectTree | undefined, given: readonly SourceRecord[], options: ReaderOptions): Program[] {
  const members = tree && options.perMember ? tree.members() : [tree];
  const isIn = (one: ProjectTree | undefined, file: string): boolean =>
    Boolean(one?.sourcesOfFile(resolve(file)).length);
  return members.map((member) => {
    const records = member === tree ? given : given.filter(({ file }) => isIn(member, file) || !isIn(tree, file));
    return { tree, member, records, library: libraryOf(member, records, options) };
  });
}

function libraryOf(tree: ProjectTree | undefined, records: readonly SourceRecord[], options: ReaderOptions): Library {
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

function filesOf({ member, records }: Program): string[] {
  const sources = [...(member?.sources("all").sources ?? []), ...records];
  return sources.filter(({ language }) => language === "ada").map(({ file }) => resolve(file));
}

/** The project may know a file by a symbolic link. */
function pathIn({ member }: Program, name: string): string {
  return member?.sourcesOfFile(resolve(name))[0]?.file ?? resolve(name);
}

function unitsNamed(program: Program, name: string): readonly Unit[] {
  const { library } = program;
  const isFile = tryStat(name)?.isFile();
  // Beside main.adb there may well be the executable `main`.
  if (isFile && (isAdaFileName(name) || filesOf(program).includes(pathIn(program, name))))
    return library.unitsIn(pathIn(program, name));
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
