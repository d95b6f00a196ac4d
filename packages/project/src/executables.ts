/** Where gprbuild puts the programs of a project. */
import { basename, extname, join, resolve } from "node:path";
import { fileKey } from "./file-names.ts";
import type { Project, ProjectTree, Value } from "./model.ts";

export interface Executable {
  readonly file: string;
  /** The main's source, if the tree has it. */
  readonly main: string | undefined;
  readonly project: Project;
}

export interface ExecutableOptions {
  /** Mains from a command line, with or without a suffix, in place of the project's. */
  readonly mains?: readonly string[];
  /** As gprbuild's `--subdirs`. */
  readonly subdirectory?: string | undefined;
}

/** Those of the root project, or of the projects that it aggregates. They need not exist. */
export function executablesOf(
  tree: ProjectTree,
  { mains = [], subdirectory = "" }: ExecutableOptions = {},
): Executable[] {
  const owners = tree.root ? builtProjects(tree.root) : [];
  const wanted = owners.flatMap((project) =>
    (mains.length > 0 ? mains : [project.attribute("", "main") ?? []].flat()).map((name) => ({ project, name })),
  );
  return wanted.flatMap(({ project, name }) => {
    const main = sourceOf(tree, project, basename(name));
    if (project.execDir === undefined || (main === undefined && owners.length > 1)) return [];
    const file = resolve(join(project.execDir, subdirectory), executableName(project, basename(main ?? name)));
    return { file, main, project };
  });
}

function builtProjects(project: Project): Project[] {
  return project.qualifier === "aggregate" ? project.aggregates.flatMap(builtProjects) : [project];
}

function sourceOf(tree: ProjectTree, owner: Project, name: string): string | undefined {
  const suffixes = ["", ...owner.languages.map((language) => bodySuffix(owner, language))];
  const names = suffixes.map((suffix) => fileKey(name + suffix));
  const namesakes = tree.sources("tree").sources.filter(({ file }) => names.includes(fileKey(basename(file))));
  for (let project: Project | undefined = owner; project; project = project.extends) {
    const own = namesakes.find((source) => source.project === project);
    if (own) return own.file;
  }
  return owner === tree.root ? namesakes[0]?.file : undefined;
}

function executableName(project: Project, main: string): string {
  const ending = project.languages
    .map((language) => bodySuffix(project, language))
    .find((end) => end && main.endsWith(end));
  const stem = basename(main, ending ?? extname(main));
  const name = text(
    project.attribute("builder", "executable", main) ?? project.attribute("builder", "executable", stem),
  );
  const suffix =
    text(project.attribute("builder", "executable_suffix")) ?? (process.platform === "win32" ? ".exe" : "");
  return name?.endsWith(suffix) ? name : (name ?? stem) + suffix;
}

function bodySuffix(project: Project, language: string): string {
  const usual: Readonly<Record<string, string>> = { ada: ".adb", c: ".c", "c++": ".cpp" };
  return text(project.attribute("naming", "body_suffix", language)) ?? usual[language] ?? "";
}

function text(value: Value | undefined): string | undefined {
  return typeof value === "string" ? value : undefined;
}
