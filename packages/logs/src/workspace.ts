// Where the sources of the messages are.
import { defaultProject, type LoadOptions, loadProjectTree, type ProjectTree } from "@adapipe/project";
import { Paths } from "./sources/paths.ts";
import { Sources } from "./sources/sources.ts";

export interface WorkspaceSettings {
  /** Without one, the working folder's only project is used where it helps, as gprbuild would use it. */
  readonly project?: ProjectTree | undefined;
  readonly loadOptions?: LoadOptions | undefined;
  readonly searchPath?: readonly string[] | undefined;
  readonly switches?: readonly string[] | undefined;
}

export interface Workspace {
  readonly project: () => ProjectTree | undefined;
  readonly paths: Paths;
  readonly sources: Sources;
}

export function openWorkspace({
  project: given,
  loadOptions,
  searchPath = [],
  switches = [],
}: WorkspaceSettings): Workspace {
  let loaded = given && { tree: given as ProjectTree | undefined };
  const load = (): ProjectTree | undefined => {
    const file = defaultProject(process.cwd());
    return file === undefined ? undefined : loadProjectTree(file, loadOptions);
  };
  const project = (): ProjectTree | undefined => (loaded ??= { tree: load() }).tree;
  const paths = new Paths({ project, isProjectGiven: given !== undefined, folders: searchPath });
  return { project, paths, sources: new Sources({ project, switches }) };
}
