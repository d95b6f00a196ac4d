import { basename, dirname } from "node:path";
import type { ProjectTree } from "@adapipe/project";
import type { SharedOptions } from "../arguments/options.ts";
import type { Context } from "../context.ts";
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
  const loose = inputs.filter((input) => !context.projectOf(input)?.sourcesOfFile(input.path).length);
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
  const inputs: Input[] = [];
  for await (const input of context.inputs()) inputs.push(input);
  return { inputs, setting: programSetting(context, inputs) };
}

/** The project tree that an input is read in, on any thread. */
export function projectTreeOf(input: Input, setting: ProgramSetting): ProjectTree | undefined {
  const loaded = contexts.get(setting)?.projectOf(input);
  const file = input.record.rootProject ?? setting.options.project;
  if (loaded || file === undefined) return loaded;
  const tree = (projectsOfThread ??= new Projects(setting.options, setting.tool)).load(file, input.record);
  return tree.root && tree;
}
