// Each thread keeps one program for each context that its inputs come in.
import { dirname, resolve } from "node:path";
import { compilerSwitches, installation, type ProjectTree } from "@adapipe/project";
import { type Message, recordPath } from "@adapipe/records";
import { type FileModel, Program, targetFileOf } from "@adapipe/semantics";
import type { SyntaxTree } from "@adapipe/syntax";
import { foldersToSearch } from "../input/gather.ts";
import type { Input } from "../input/input.ts";
import { parseInput } from "../input/parse-input.ts";
import { finderOf } from "./finder.ts";
import { type Gap, noteGap, watchGaps } from "./gaps.ts";
import { type ProgramSetting, projectTreeOf } from "./setting.ts";
import { targetFor } from "./target.ts";

export interface ProgramInput {
  readonly program: Program;
  /** The one that the program's entities point into. Undefined where the file cannot be read. */
  readonly tree: SyntaxTree | undefined;
  /** What is wrong with this file, as `parseInput` gives it. */
  readonly messages: readonly Message[];
}

export interface AnalyzedInput extends ProgramInput {
  readonly model: FileModel | undefined;
}

/** All that decides which units an input sees and how they are read, besides its project tree. */
interface Surroundings {
  readonly searchDirs: readonly string[];
  readonly switches: readonly string[];
  readonly target: string | undefined;
  readonly runtime: string | undefined;
  readonly targetFile: string | undefined;
  readonly home: string | undefined;
  /** The project file of the part of an aggregate whose units it sees. */
  readonly member: string | undefined;
}

interface Kept {
  readonly key: string;
  readonly projects: ProjectTree | undefined;
  readonly setting: ProgramSetting;
  readonly program: Program;
  /** Of each file that has been read, by its path. */
  readonly messages: ReadonlyMap<string, readonly Message[]>;
}

/** Inputs come grouped by project and folder, so an older program is seldom needed again, and holds much memory. */
const KEPT_PROGRAMS = 3;
/** The most recently used first. */
let kept: Kept[] = [];
let isWatched = false;

/** The program that an input belongs to. It reads nothing until it is asked something. */
export function programFor(input: Input, setting: ProgramSetting): Program {
  return keptFor(input, setting).program;
}

/** Like `parseInput`, for a job that may go on to ask the program about the tree. */
export function programInput(input: Input, setting: ProgramSetting): ProgramInput {
  const { program, messages } = keptFor(input, setting);
  return { program, tree: program.tree(input.path), messages: messages.get(input.path) ?? [] };
}

/** Parses an input and resolves all its names. */
export function analyzeInput(input: Input, setting: ProgramSetting): AnalyzedInput {
  return usingProgram(input, setting, (parsed) => {
    return { ...parsed, model: parsed.tree && parsed.program.analyze(parsed.tree) };
  });
}

/** For a job that asks the program as it goes. Where `work` throws, the program is given up. */
export function usingProgram<R>(input: Input, setting: ProgramSetting, work: (parsed: ProgramInput) => R): R {
  const parsed = programInput(input, setting);
  try {
    return work(parsed);
  } catch (error) {
    // Work that was cut short may have left half-made answers, which later files must not get.
    keepOnly(kept.filter(({ program }) => program !== parsed.program));
    throw error;
  }
}

function keptFor(input: Input, setting: ProgramSetting): Kept {
  const projects = projectTreeOf(input, setting);
  const surroundings = surroundingsOf(input, setting, projects);
  const key = JSON.stringify(surroundings);
  const known = kept.find((each) => each.key === key && each.projects === projects && each.setting === setting);
  const found = known ?? { key, projects, setting, ...open(input, setting, projects, surroundings) };
  if (found !== kept[0]) keepOnly([found, ...kept.filter((each) => each !== found)].slice(0, KEPT_PROGRAMS));
  if (!isWatched) watchGaps(() => kept.flatMap(gapsOf));
  isWatched = true;
  return found;
}

function keepOnly(programs: Kept[]): void {
  for (const dropped of kept) if (!programs.includes(dropped)) gapsOf(dropped).forEach(noteGap);
  kept = programs;
}

function gapsOf({ program }: Kept): Gap[] {
  return [
    ...Array.from(program.missingUnits, (unit): Gap => ({ kind: "missing", unit })),
    ...Array.from(program.brokenFiles, ({ source }): Gap => ({ kind: "broken", file: source.file })),
  ];
}

function surroundingsOf(input: Input, setting: ProgramSetting, projects: ProjectTree | undefined): Surroundings {
  const { options, looseFiles, rivalFolders } = setting;
  const { record, path } = input;
  const folder = dirname(path);
  const isShared = looseFiles.has(path) ? !rivalFolders.has(folder) : Boolean(projects?.sourcesOfFile(path).length);
  const own = options.compilerSwitch;
  return {
    searchDirs: [...new Set([...options.searchPath, ...(record.searchPath ?? [])].map((dir) => resolve(dir)))],
    switches: [...(record.switches ?? []).filter((word) => !own.includes(word)), ...own],
    target: projects?.target ?? options.target ?? record.target,
    runtime: projects?.runtime ?? options.runtime ?? record.runtime,
    targetFile: targetFileOf(input.switches, projects),
    home: isShared ? undefined : folder,
    member: projects?.memberOf(path).root?.file,
  };
}

function open(
  input: Input,
  { looseFiles }: ProgramSetting,
  projects: ProjectTree | undefined,
  surroundings: Surroundings,
): Pick<Kept, "program" | "messages"> {
  const { target, messages: problems } = targetFor(surroundings.target, input.switches, projects);
  for (const message of problems) noteGap({ kind: "message", message });
  const runtimeSourceDirs = (): readonly string[] => {
    const folders = projects?.runtimeSourceDirs() ?? installation(surroundings).sourceDirs;
    if (folders.length === 0) noteGap({ kind: "no-runtime" });
    return folders;
  };
  const tree = projects?.memberOf(input.path);
  const finder = finderOf({ ...surroundings, tree, files: [...looseFiles], runtimeSourceDirs });
  const messages = new Map<string, readonly Message[]>();
  const load = (path: string): SyntaxTree | undefined => {
    const parsed = parseInput(asInput(path, projects, surroundings));
    messages.set(path, parsed.messages);
    return parsed.tree;
  };
  return { program: new Program({ finder, load, target }), messages };
}

/** A file with the switches that it would have as an input, so that it reads the same however it is reached. */
function asInput(path: string, projects: ProjectTree | undefined, surroundings: Surroundings): Input {
  const file = recordPath(path);
  const [source] = projects?.sourcesOfFile(path) ?? [];
  const switches = [...(projects && source ? compilerSwitches(projects, source) : []), ...surroundings.switches];
  const preprocessorFolders = foldersToSearch(switches, source?.project, [dirname(path), ...surroundings.searchDirs]);
  return { file, path, size: 0, switches, preprocessorFolders, record: { type: "source", file, language: "ada" } };
}
