import { resolve } from "node:path";
import type { LoadOptions, ProjectTree } from "@adapipe/project";
import { editorConfigReader } from "./editorconfig.ts";
import { EMPTY_LAYER, joinLayers, type Layer, memoized } from "./layer.ts";
import { type FileSettings, merger } from "./merge.ts";
import { doubtsAbout, projectFinder } from "./project-finder.ts";
import { projectLayer } from "./project-packages.ts";

export interface ResolverOptions {
  /** The command line's settings, which win over all others. */
  readonly overrides?: Layer;
  /** Reads no .editorconfig and no project. */
  readonly isolated?: boolean;
  /** For a project that has to be looked for. */
  readonly loadOptions?: LoadOptions;
}

/** The file need not exist. Without a tree, its project is looked for in the folders above it. */
export type SettingsResolver = (file: string, tree?: ProjectTree) => FileSettings;

/**
 * Later ones win: the defaults, .editorconfig, package Pretty_Printer, package Format, the overrides. A resolver reads
 * each file once, so one that is kept does not see later edits.
 */
export function settingsResolver(options: ResolverOptions = {}): SettingsResolver {
  const { overrides = EMPTY_LAYER, isolated = false, loadOptions = {} } = options;
  const [merge, editorConfigOf, findProject] = [merger(), editorConfigReader(), projectFinder(loadOptions)];
  const doubtsOf = memoized(doubtsAbout);

  function projectLayers(file: string, given: ProjectTree | undefined): Layer[] {
    // A project's packages are about its Ada sources, not about project files.
    if (/\.gpr$/i.test(file)) return [];
    const tree = given ?? findProject(file);
    return tree ? [{ assignments: [], messages: doubtsOf(tree) }, projectLayer(tree, file)] : [];
  }

  return (name, tree) => {
    const file = resolve(name);
    if (isolated) return merge(overrides, file);
    return merge(joinLayers([editorConfigOf(file), ...projectLayers(file, tree), overrides]), file);
  };
}
