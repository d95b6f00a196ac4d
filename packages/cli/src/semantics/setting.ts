import { basename, dirname, resolve } from "node:path";
import { compilerSwitches, type ProjectTree } from "@adapipe/project";
import { tryStat } from "@adapipe/project/files";
import { recordPath, type SourceContext, type SourceRecord } from "@adapipe/records";
import type { SharedOptions } from "../arguments/options.ts";
import type { Context } from "../context.ts";
import { foldersToSearch } from "../input/gather.ts";
import type { Input } from "../input/input.ts";
import { Projects } from "../input/projects.ts";

/** What a thread needs, besides an input, to build that input's program. It is plain data: put it in a job's settings. */
export interface ProgramSetting {
  readonly options: SharedOptions;
  /** The value of GPR_TOOL, where it is not gprbuild's. */
  readonly tool: string | undefined;
  /** The paths of the inputs that no project lists. They see each other. */
  readonly looseFiles: ReadonlySet<string>;
  /** The folders that hold one of two loose files of the same name. The sources in each prefer their own. */
  readonly rivalFolders: ReadonlySet<string>;
}

/** The main thread has loaded the projects already. A worker has a copy of the setting, and so finds nothing here. */
const contexts = new WeakMap<ProgramSetting, Context>();
let projectsOfThread: Projects | undefined;

/** Without `inputs`, a file outside any project sees the files beside it, but not the inputs in other folders. */
export function programSetting(context: Context, inputs: readonly Input[] = []): ProgramSetting {
  const loose = inputs.filter((input) => !treeOnMainThread(context, input)?.sourcesOfFile(input.path).length);
  const paths = loose.map(({ path }) => path);
  const counts = new Map<string, number>();
  for (const path of paths) counts.set(basename(path), (counts.get(basename(path)) ?? 0) + 1);
  const setting = {
    options: context.options,
    tool: context.loadOptions.tool,
    looseFiles: new Set(paths),
    rivalFolders: new Set(paths.filter((path) => counts.get(basename(path)) !== 1).map((path) => dirname(path))),
  };
  contexts.set(setting, context);
  return setting;
}

/** Reads the whole input, since any file may name a unit in a later one. Hand `inputs` to `map` or `print`. */
export async function gatherInputs(context: Context): Promise<{ inputs: Input[]; setting: ProgramSetting }> {
  const inputs = await context.allInputs();
  return { inputs, setting: programSetting(context, inputs) };
}

/** A file that was not given as input, in the context of the command line or else of `like`. */
export function inputOf(context: Context, file: string, like?: SourceContext): Input {
  const { rootProject, scenario, projectPath, searchPath, target, runtime, switches } =
    like ?? context.sourceContext(context.project());
  const fields = Object.entries({ rootProject, scenario, projectPath, searchPath, target, runtime, switches });
  const record: SourceRecord = {
    type: "source",
    file: recordPath(file),
    language: "ada",
    ...Object.fromEntries(fields.filter(([, value]) => value !== undefined)),
  };
  const path = resolve(file);
  const tree = treeOfRecord(context, record);
  const [source] = tree?.sourcesOfFile(path) ?? [];
  const all = [...(tree && source ? compilerSwitches(tree, source) : []), ...(switches ?? [])];
  const preprocessorFolders = foldersToSearch(all, source?.project, [dirname(path), ...(searchPath ?? [])]);
  return { file: record.file, path, size: tryStat(path)?.size ?? 0, switches: all, preprocessorFolders, record };
}

/** The project tree that an input is read in, on any thread. */
export function projectTreeOf(input: Input, setting: ProgramSetting): ProjectTree | undefined {
  const context = contexts.get(setting);
  return context ? treeOnMainThread(context, input) : load(input.record, setting.options, setting.tool);
}

function treeOnMainThread(context: Context, input: Input): ProjectTree | undefined {
  return context.projectOf(input) ?? treeOfRecord(context, input.record);
}

function treeOfRecord(context: Context, record: SourceRecord): ProjectTree | undefined {
  const own = record.rootProject === undefined ? undefined : context.project();
  const isOwn = own?.root && recordPath(own.root.file) === record.rootProject;
  return isOwn ? own : load(record, context.options, context.loadOptions.tool);
}

function load(record: SourceRecord, options: SharedOptions, tool: string | undefined): ProjectTree | undefined {
  const file = record.rootProject ?? options.project;
  const tree = file === undefined ? undefined : (projectsOfThread ??= new Projects(options, tool)).load(file, record);
  return tree?.root && tree;
}
