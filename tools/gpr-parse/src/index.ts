import { resolve } from "node:path";
import { projectMessage, sourceRecord } from "@adapipe/cli";
import {
  discoverSources,
  type LoadOptions,
  loadProjectTree,
  type ProjectDiagnostic,
  type ProjectTree,
  type SourceScope,
} from "@adapipe/project";
import {
  type ExternalRecord,
  type MessageRecord,
  type ProjectRecord,
  recordPath,
  type SourceContext,
  type SourceRecord,
} from "@adapipe/records";
import { listTree } from "./listing.ts";
import { externalRecord, projectRecord } from "./records.ts";

export interface ProjectOptions extends LoadOptions {
  /** "root" by default; "tree" is `-U`, and "all" is `--externally-built`. */
  readonly scope?: SourceScope | undefined;
}

export interface FolderRecords {
  readonly sources: readonly SourceRecord[];
  readonly messages: readonly MessageRecord[];
}

export interface ProjectRecords extends FolderRecords {
  /** The root first. There is none if the file cannot be read. */
  readonly projects: readonly ProjectRecord[];
  readonly externals: readonly ExternalRecord[];
}

/** What `ada-gpr-parse FILE` prints, with and without `--scenarios`. Bad content gives messages, never an exception. */
export function readProject(file: string, options: ProjectOptions = {}): ProjectRecords {
  const tree = loadProjectTree(file, options);
  const { sources, diagnostics } = listTree(tree, options.scope ?? "root");
  const context = contextOf(tree, options);
  return {
    projects: tree.projects.map((project) => projectRecord(project, tree)),
    externals: tree.externals.map(externalRecord),
    sources: sources.map((source) => sourceRecord(source, context)),
    messages: diagnostics.map(messageRecord),
  };
}

/** The Ada units below a folder, found by reading its files. Project files are not looked at. */
export function readFolder(folder: string): FolderRecords {
  const { sources, diagnostics } = discoverSources(resolve(folder));
  return { sources: sources.map((source) => sourceRecord(source, {})), messages: diagnostics.map(messageRecord) };
}

function messageRecord(diagnostic: ProjectDiagnostic): MessageRecord {
  return { ...projectMessage(diagnostic), tool: "ada-gpr-parse" };
}

function contextOf({ root, externals }: ProjectTree, options: LoadOptions): SourceContext {
  const { projectPath = [], target, runtime, cwd = "." } = options;
  const fromEnvironment = externals.flatMap(({ name, value = "", origin }) =>
    origin === "environment" ? [[name, value] as const] : [],
  );
  return {
    ...(root && { rootProject: recordPath(root.file) }),
    scenario: { ...Object.fromEntries(fromEnvironment), ...options.externals },
    ...(projectPath.length > 0 && { projectPath: projectPath.map((folder) => recordPath(resolve(cwd, folder))) }),
    ...(target !== undefined && { target }),
    ...(runtime !== undefined && { runtime }),
  };
}
