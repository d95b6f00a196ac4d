// Where a build put its .ali files, and where the sources are that they name without a folder.
import { existsSync, readdirSync } from "node:fs";
import { basename, delimiter, dirname, join, parse, resolve } from "node:path";
import { ownFiles, readAli } from "@adapipe/ali";
import type { Context, Input } from "@adapipe/cli";
import { installation, type Project, type ProjectTree } from "@adapipe/project";
import { addTo } from "../model.ts";

export class Build {
  /** For each folder that had to be read through, the .ali files of each source. */
  readonly #folders = new Map<string, Map<string, string[]>>();
  readonly #sourcesOfTree = new Map<ProjectTree, Map<string, string>>();
  readonly #inputs: ReadonlyMap<string, string>;

  constructor(
    private readonly context: Context,
    inputs: readonly Input[],
    private readonly objectDirs: readonly string[],
  ) {
    this.#inputs = new Map(inputs.map(({ path }) => [basename(path), path]));
  }

  /** Those of the units in a file. Most have the source's name; a subunit has its parent's. */
  aliFilesOf(input: Input): string[] {
    const folders = this.#objectFolders(input);
    const named = folders.map((folder) => join(folder, `${parse(input.path).name}.ali`)).find(existsSync);
    // One that cannot be read is taken, so that it is reported.
    if (named !== undefined && (tryOwnFiles(named)?.includes(basename(input.path)) ?? true)) return [named];
    for (const folder of folders) {
      const found = this.#contentsOf(folder).get(basename(input.path));
      if (found) return found;
    }
    return [];
  }

  /** The path of a source, as the compilation of an input would have found it. */
  sourceNamed(name: string, input: Input): string | undefined {
    const tree = this.context.projectOf(input)?.memberOf(input.path);
    const inFolders = (folders: readonly string[]): string | undefined =>
      folders.map((folder) => resolve(folder, name)).find(existsSync);
    return (
      (tree && this.#sourcesOf(tree).get(name)) ??
      inFolders([dirname(input.path)]) ??
      this.#inputs.get(name) ??
      inFolders([
        ...this.context.options.searchPath,
        ...(input.record.searchPath ?? []),
        ...pathOf("ADA_INCLUDE_PATH"),
      ]) ??
      inFolders(tree?.runtimeSourceDirs() ?? this.#installation().sourceDirs)
    );
  }

  #installed: ReturnType<typeof installation> | undefined;

  #installation(): ReturnType<typeof installation> {
    return (this.#installed ??= installation(this.context.loadOptions));
  }

  #sourcesOf(tree: ProjectTree): Map<string, string> {
    const known = this.#sourcesOfTree.get(tree);
    const sources = known ?? new Map(tree.sources("all").sources.map(({ file }) => [basename(file), file]));
    this.#sourcesOfTree.set(tree, sources);
    return sources;
  }

  #objectFolders(input: Input): string[] {
    const tree = this.context.projectOf(input)?.memberOf(input.path);
    const project = tree?.sourcesOfFile(input.path)[0]?.project;
    if (tree && project) return [...this.objectDirs, ...foldersOf(project, tree)];
    const { sourceDirs, objectDirs } = this.#installation();
    const folder = dirname(input.path);
    const others = [folder, ".", ...this.context.options.searchPath, ...pathOf("ADA_OBJECTS_PATH")];
    return [...this.objectDirs, ...(sourceDirs.includes(folder) ? objectDirs : others)];
  }

  #contentsOf(folder: string): Map<string, string[]> {
    const known = this.#folders.get(folder);
    if (known) return known;
    const contents = new Map<string, string[]>();
    for (const name of listFolder(folder).filter((file) => file.endsWith(".ali"))) {
      for (const source of tryOwnFiles(join(folder, name)) ?? []) addTo(contents, source, join(folder, name));
    }
    this.#folders.set(folder, contents);
    return contents;
  }
}

/** A project that extends another compiles again what it changes, into its own folder. */
function foldersOf(project: Project, tree: ProjectTree): string[] {
  const extender = tree.projects.find((other) => other.extends === project);
  const library = ["library_ali_dir", "library_dir"].flatMap((name) => {
    const value = project.attribute("", name);
    return typeof value === "string" && value !== "" ? resolve(project.directory, value) : [];
  });
  const objects = project.objectDir === undefined ? [] : [project.objectDir];
  return [...(extender ? foldersOf(extender, tree) : []), ...objects, ...library];
}

function pathOf(variable: string): string[] {
  return (process.env[variable] ?? "").split(delimiter).filter(Boolean);
}

export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function tryOwnFiles(path: string): string[] | undefined {
  try {
    return ownFiles(readAli(path));
  } catch {
    return undefined;
  }
}
