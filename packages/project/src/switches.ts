/** Which switches apply to a source. */
import { basename, dirname } from "node:path";
import { fileKey } from "./file-names.ts";
import { isFile, resolveWritten } from "./files.ts";
import { type Attribute, OTHERS, type Project, type ProjectTree, type SourceFile, type Value } from "./model.ts";
import { isPattern, matches } from "./patterns.ts";

function words(value: Value | undefined): readonly string[] | undefined {
  return typeof value === "string" ? [value] : value;
}

/**
 * A tool package's switches for a file. The first that is declared applies: Switches for the file, for its language,
 * for `others`, then Default_Switches. Of several names and patterns that fit the file, gprbuild takes the last.
 */
export function toolSwitches(project: Project, pkg: string, file?: string, language = "ada"): readonly string[] {
  const found =
    (file === undefined ? undefined : fileSwitchesOf(project, pkg).find(file)) ??
    project.attribute(pkg, "switches", language) ??
    project.attribute(pkg, "switches", OTHERS) ??
    project.attribute(pkg, "default_switches", language) ??
    project.attribute(pkg, "switches");
  return words(found) ?? [];
}

/** The Switches of one package by file name or pattern. Generated projects have an entry for every file. */
class FileSwitches {
  readonly #values: Value[] = [];
  /** Each with its place in `#values`, which is the order of declaration. */
  readonly #names = new Map<string, number>();
  readonly #patterns: [string, number][] = [];

  constructor(attributes: readonly Attribute[]) {
    for (const { name, index, value } of attributes) {
      if (name !== "switches" || index === undefined) continue;
      const at = this.#values.push(value) - 1;
      this.#names.set(fileKey(index), at);
      if (isPattern(index)) this.#patterns.push([fileKey(index), at]);
    }
  }

  find(file: string): Value | undefined {
    const name = fileKey(basename(file));
    const byPattern = this.#patterns.findLast(([pattern]) => matches(pattern, name))?.[1];
    return this.#values[Math.max(this.#names.get(name) ?? -1, byPattern ?? -1)];
  }
}

const fileSwitches = new WeakMap<Project, Map<string, FileSwitches>>();

function fileSwitchesOf(project: Project, pkg: string): FileSwitches {
  const byPackage = fileSwitches.get(project) ?? new Map<string, FileSwitches>();
  const switches = byPackage.get(pkg) ?? new FileSwitches(project.attributes(pkg));
  fileSwitches.set(project, byPackage.set(pkg, switches));
  return switches;
}

/**
 * Every compiler switch that applies to a source, the weakest first: the `-gnat` switches in the root project's
 * CodePeer, Analyzer and Builder packages, its Global_Compilation_Switches, then the source's own package Compiler.
 * Configuration pragma files come as `-gnatec`, and the file of `-gnatep` is made absolute.
 */
export function compilerSwitches(tree: ProjectTree, source: SourceFile): readonly string[] {
  const { root } = tree;
  const { file, language } = source;
  if (!root) return [];
  const project = compilingProject(tree, source.project ?? root);
  const global = words(root.attribute("builder", "global_compilation_switches", language)) ?? [];
  const own = toolSwitches(project, "compiler", file, language);
  if (language !== "ada") return [...global, ...own];

  const passedOn = [
    ...toolSwitches(root, "codepeer"),
    ...(words(root.attribute("analyzer", "switches", "inspector")) ?? []),
    ...toolSwitches(root, "builder", onlyMain(root)),
  ].filter((word) => word.startsWith("-gnat"));
  const pragmas = [
    ...pragmaFile(root, "builder", "global_configuration_pragmas"),
    ...pragmaFile(project, "compiler", "local_configuration_pragmas"),
  ];
  return [...passedOn, ...global, ...own, ...pragmas].map((word) => locatePreprocessorData(tree, project, word));
}

/** An inherited source gets the switches and the object folder of the last project to extend its own. */
export function compilingProject(tree: ProjectTree, project: Project): Project {
  const extender = tree.projects.find((each) => each.extends === project);
  return extender ? compilingProject(tree, extender) : project;
}

/** Builder's switches for a main apply to all that is compiled for it. With several mains, only the language's do. */
function onlyMain(root: Project): string | undefined {
  const mains = words(root.attribute("", "main"));
  return mains?.length === 1 ? mains[0] : undefined;
}

/** The path is relative to the project file that declares the attribute, which a renaming may hide. */
function pragmaFile(project: Project, pkg: string, attribute: string): string[] {
  if (!project.attribute(pkg, attribute)) return [];
  const declared = project.attributes(pkg).find(({ name }) => name === attribute);
  return declared ? [`-gnatec=${resolveWritten(dirname(declared.place.file), String(declared.value))}`] : [];
}

/** The compiler runs in the object folder, and looks in the source folders too. */
function locatePreprocessorData(tree: ProjectTree, project: Project, word: string): string {
  const written = /^-gnatep=?(.+)/.exec(word)?.[1];
  if (written === undefined) return word;
  const within = (folders: readonly string[]): string | undefined =>
    folders.map((folder) => resolveWritten(folder, written)).find(isFile);
  const found =
    within([project.objectDir ?? project.directory, ...project.sourceDirs(), project.directory]) ??
    within(tree.projects.flatMap((each) => each.sourceDirs()));
  return `-gnatep=${found ?? resolveWritten(project.directory, written)}`;
}
