// Where a build's objects are, and what became of their sources.
import { existsSync, readdirSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { type Ali, type AliSource, type AliUnit } from "@adapipe/ali";
import type { Project, ProjectTree, SourceScope } from "@adapipe/project";
import { type ObjectRecord, recordPath } from "@adapipe/records";
import type { JudgedSource, SourceJudge } from "./sources.ts";

export function environmentFolders(name: "ADA_INCLUDE_PATH" | "ADA_OBJECTS_PATH"): string[] {
  return process.env[name]?.split(delimiter).filter(Boolean) ?? [];
}

/** The folder of each project's .ali files. A library that is built elsewhere has only those that it installs. */
export function aliFolders(tree: ProjectTree, scope: SourceScope): Map<string, Project> {
  const owners = new Set([tree.root, ...tree.sources(scope).sources.map(({ project }) => project)]);
  const folders = new Map<string, Project>();
  for (const project of owners) {
    const installed =
      project?.externallyBuilt && (project.attribute("", "library_ali_dir") ?? project.attribute("", "library_dir"));
    const folder = project && installed ? resolve(project.directory, String(installed)) : project?.objectDir;
    if (project && folder !== undefined && !folders.has(folder)) folders.set(folder, project);
  }
  return folders;
}

/** Less those of the binder, whose sources it deletes or writes anew. */
export function aliFilesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).filter((name) => name.endsWith(".ali") && !/^b(?:__|~)/.test(name));
    return names.sort().map((name) => join(folder, name));
  } catch {
    return [];
  }
}

/** The name with another suffix, or with one where it has none. */
export function withSuffix(name: string, suffix: string): string {
  return name.replace(/\.[^./\\]*$/, "") + suffix;
}

/** What was recorded of a unit's own file. */
export function sourceOf(ali: Ali, { file, name, kind }: AliUnit): AliSource {
  return ali.sources.find((source) => source.file === file) ?? { file, unit: name, kind, stamp: "", checksum: "" };
}

/** GNAT's own files have names of at most eight characters, which start with the letter of their hierarchy. */
export function isPredefinedFile(name: string): boolean {
  const roots =
    "ada|gnat|system|interfac|calendar|machcode|unchconv|unchdeal|directio|ioexcept|sequenio|text_io|memtrack";
  return new RegExp(`^(?:[agis]-[a-z][\\w-]{0,6}|${roots})\\.ad[sb]$`).test(name);
}

export function objectRecord(path: string, ali: Ali, judge: SourceJudge, project?: Project): ObjectRecord {
  const shown = ({ file, status }: JudgedSource): JudgedSource => ({
    file: status === "???" ? file : recordPath(file),
    status,
  });
  const [unit] = ali.units;
  const object = withSuffix(path, ".o");
  const changed = ali.sources.map((source) => judge.judge(source)).filter(({ status }) => status !== "OK");
  // A library is installed without its objects.
  const isBuilt = !ali.parameters.includes("CE") && (existsSync(object) || project?.externallyBuilt === true);
  return {
    type: "object",
    object: recordPath(object),
    ali: recordPath(path),
    unit: unit.name,
    ...shown(judge.judge(sourceOf(ali, unit))),
    changed: changed.map(shown),
    upToDate: isBuilt && changed.every(({ status }) => status === "MOK"),
    ...(project && { project: project.name }),
  };
}
