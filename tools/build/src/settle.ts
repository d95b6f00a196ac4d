// From the command line to a plan.
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { CannotRun, didYouMean, projectMessage, UsageError } from "@adapipe/cli";
import { defaultProject, loadProjectTree, type LoadOptions, projectsIn, type ProjectTree } from "@adapipe/project";
import { DEFAULT_MODE, loadModes, type Mode, MODE_FILE } from "./modes.ts";
import type { Plan } from "./plan.ts";
import { Switches } from "./switches.ts";

export interface Request {
  readonly project?: string | undefined;
  readonly mains: readonly string[];
  readonly switches: readonly string[];
  readonly mode?: string | undefined;
  readonly modes?: string | undefined;
  readonly jobs?: number | undefined;
  readonly load: LoadOptions;
}

/** As with gprbuild, the working folder's one project is taken where none is named. */
function projectOf({ project, switches }: Request): string | undefined {
  if (project !== undefined || switches.includes("--no-project")) return project;
  const found = defaultProject(process.cwd());
  if (found === undefined && projectsIn(process.cwd()).length > 1) {
    throw new UsageError("this folder has several projects: name one with -P, or give --no-project");
  }
  return found;
}

function treeOf(file: string, load: LoadOptions): ProjectTree {
  const tree = loadProjectTree(file, load);
  // What else is wrong in it, gprbuild will say.
  if (tree.root) return tree;
  const [reason] = tree.diagnostics;
  throw new CannotRun(reason ? projectMessage(reason) : `cannot read the project ${file}`);
}

export function modesOf(request: Request): Promise<Map<string, Mode>> {
  const project = projectOf(request);
  const usual = join(
    project === undefined ? "." : dirname(treeOf(project, request.load).root?.file ?? project),
    MODE_FILE,
  );
  return loadModes(request.modes ?? (existsSync(usual) ? usual : undefined));
}

export async function planOf(request: Request): Promise<Plan> {
  const { mains, jobs, mode: name = DEFAULT_MODE } = request;
  const modes = await (name === DEFAULT_MODE ? loadModes(undefined) : modesOf(request));
  const mode = modes.get(name);
  if (!mode)
    throw new UsageError(`there is no mode ${name}${didYouMean(name, modes.keys()) || "; --list-modes shows them"}`);
  const project = projectOf(request);
  if (project === undefined && mains.length === 0) throw new UsageError("name a main, or a project with -P");
  if (project === undefined && Object.keys(request.load.externals ?? {}).length > 0)
    throw new UsageError("-X needs a project");
  const load = { ...request.load, externals: { ...mode.scenario, ...request.load.externals } };
  const tree = project === undefined ? undefined : treeOf(project, load);
  const switches = new Switches([...mode.builder, "-margs", ...request.switches]);
  return { tree, load, mains, switches, mode, folder: name === DEFAULT_MODE ? undefined : name, jobs };
}
