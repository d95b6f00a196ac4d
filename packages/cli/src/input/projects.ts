import { type LoadOptions, loadProjectTree, type ProjectTree, type SourceFile } from "@adapipe/project";
import { recordPath, type SourceContext, type SourceRecord } from "@adapipe/records";
import type { SharedOptions } from "../arguments/options.ts";
import { CannotRun, UsageError } from "../errors.ts";
import { projectMessage } from "../messages.ts";

/** Loads project trees under the command line's options, each once. */
export class Projects {
  readonly loadOptions: LoadOptions;
  private readonly options: SharedOptions;
  private readonly trees = new Map<string, ProjectTree>();

  /** `tool` is the value of GPR_TOOL, where it is not gprbuild's. */
  constructor(options: SharedOptions, tool?: string) {
    const { projectPath, target, runtime } = (this.options = options);
    this.loadOptions = {
      externals: Object.fromEntries(options.external.map(binding)),
      projectPath,
      target,
      runtime,
      tool,
    };
  }

  /** The tree of a root project, whether or not it could be read. The command line wins over a record's context. */
  load(file: string, context: SourceContext = {}): ProjectTree {
    const { externals, projectPath = [], target = context.target, runtime = context.runtime, tool } = this.loadOptions;
    const options: LoadOptions = {
      externals: { ...context.scenario, ...externals },
      projectPath: [...projectPath, ...(context.projectPath ?? [])],
      target,
      runtime,
      tool,
    };
    const key = JSON.stringify([file, options]);
    const tree = this.trees.get(key) ?? loadProjectTree(file, options);
    this.trees.set(key, tree);
    return tree;
  }

  /** The tree of a project without which the tool cannot run. */
  require(file: string): ProjectTree {
    const tree = this.load(file);
    if (tree.root) return tree;
    const [reason] = tree.diagnostics;
    throw new CannotRun(reason ? projectMessage(reason) : `cannot read the project ${file}`);
  }

  /** The fields that let a later tool load the same tree and read its sources in the same way. */
  context(tree: ProjectTree | undefined): SourceContext {
    const { projectPath, searchPath, compilerSwitch, target, runtime } = this.options;
    const chosen = (tree?.externals ?? []).flatMap(({ name, value, origin }) =>
      value !== undefined && (origin === "option" || origin === "environment") ? [[name, value] as const] : [],
    );
    const scenario = { ...Object.fromEntries(chosen), ...this.loadOptions.externals };
    return {
      ...(tree?.root && { rootProject: recordPath(tree.root.file), scenario }),
      ...(tree && projectPath.length > 0 && { projectPath: projectPath.map((dir) => recordPath(dir)) }),
      ...(searchPath.length > 0 && { searchPath: searchPath.map((dir) => recordPath(dir)) }),
      ...(target !== undefined && { target }),
      ...(runtime !== undefined && { runtime }),
      ...(compilerSwitch.length > 0 && { switches: compilerSwitch }),
    };
  }
}

function binding(text: string): [string, string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new UsageError(`-X takes NAME=VALUE, not "${text}"`);
  return [text.slice(0, equals), text.slice(equals + 1)];
}

export function sourceRecord(source: SourceFile, context: SourceContext): SourceRecord {
  const { file, language, unit, kind, index, project } = source;
  return {
    type: "source",
    file: recordPath(file),
    language,
    ...(unit !== undefined && { unit }),
    kind,
    ...(index !== undefined && { index }),
    ...(project && { project: project.name, projectFile: recordPath(project.file) }),
    ...context,
  };
}
