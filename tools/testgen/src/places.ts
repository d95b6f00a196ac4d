// The folders that tests, stubs and the harness go to.
import { existsSync, readdirSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { CannotRun, UsageError } from "@adapipe/cli";
import type { Project, ProjectTree } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import type { Values } from "./options.ts";

/** A setting from the project's package Gnattest. */
export function attributeOf(root: Project, name: string): string | undefined {
  const value = root.attribute("gnattest", name);
  return typeof value === "string" && value !== "" ? value : undefined;
}

export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** As a project file, or a driver, spells a path. */
export function pathFrom(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/") || ".";
}

type Layout = readonly [kind: "tests_dir" | "subdir" | "tests_root", folder: string | undefined];

export class Places {
  readonly harness: string;
  readonly #layout: Layout;
  readonly #stubs: string | undefined;
  /** Tests that set stubs build only against them, so the two kinds of test lie apart. */
  readonly #suffix: string;

  constructor(
    private readonly tree: ProjectTree,
    root: Project,
    options: Values,
  ) {
    this.#suffix = options.stub ? "_stub" : "";
    const given: Layout[] = [
      ["tests_dir", options.testsDir],
      ["subdir", options.subdir],
      ["tests_root", options.testsRoot],
    ];
    const declared = given.map(([kind]): Layout => [kind, attributeOf(root, kind)]);
    const [chosen = [], other] = [given, declared].map((all) => all.filter(([, folder]) => folder !== undefined));
    const layouts = chosen.length > 0 ? chosen : (other ?? []);
    if (layouts.length > 1) throw new UsageError("give only one of --tests-dir, --subdir and --tests-root");
    this.#layout = layouts[0] ?? ["tests_dir", undefined];
    this.#stubs = options.stubsDir ?? attributeOf(root, "stubs_dir");
    const harness = options.harnessDir ?? attributeOf(root, "harness_dir") ?? `gnattest${this.#suffix}/harness`;
    this.harness = this.#outsideSources(resolve(baseOf(root), harness));
  }

  /** Whether nobody has chosen where tests go. */
  get isDefault(): boolean {
    return this.#layout[1] === undefined;
  }

  tests(source: string, project: Project): string {
    const path = this.#testsOf(dirname(source), project);
    if (path === this.harness) throw new UsageError("the tests and the harness need folders of their own");
    return this.#outsideSources(path);
  }

  /** Where earlier runs have left fixtures, which those of this run may extend. */
  fixtureFolders(): string[] {
    const { projects } = this.tree;
    const folders = projects.flatMap((project) => project.sourceDirs().map((folder) => this.#testsOf(folder, project)));
    const hasFixtures = (folder: string): boolean =>
      existsSync(folder) && readdirSync(folder).some((name) => name.endsWith("_test_data.ads"));
    return [...new Set(folders)].filter(
      (folder) => hasFixtures(folder) && !projects.some((project) => takesSourcesFrom(project, folder)),
    );
  }

  #testsOf(sources: string, project: Project): string {
    const [kind, folder = `gnattest${this.#suffix}/tests`] = this.#layout;
    const below = kind === "tests_root" ? relative(commonFolder(project.sourceDirs()), sources) : "";
    return kind === "subdir" ? resolve(sources, folder) : resolve(baseOf(project), folder, below);
  }

  stubs(project: Project): string {
    return this.#outsideSources(
      resolve(baseOf(project), this.#stubs ?? "gnattest_stub/stubs", project.name.toLowerCase()),
    );
  }

  /** gprbuild refuses a unit that belongs to two projects. */
  #outsideSources(folder: string): string {
    const owner = this.tree.projects.find((project) => takesSourcesFrom(project, folder));
    if (!owner) return folder;
    throw new CannotRun(
      `${recordPath(folder)} would be a source folder of project ${owner.name}: choose another, or list it in Excluded_Source_Dirs`,
    );
  }
}

/** An installed library's folders are not the user's to write in. */
function baseOf(project: Project): string {
  return project.externallyBuilt ? resolve(".") : (project.objectDir ?? project.directory);
}

function takesSourcesFrom(project: Project, folder: string): boolean {
  if (project.attribute("", "source_files") ?? project.attribute("", "source_list_file")) return false;
  const covers = (attribute: string): boolean =>
    [project.attribute("", attribute) ?? []].flat().some((entry) => {
      const base = resolve(project.directory, entry.replace(/\*\*$/, ""));
      return entry.endsWith("**") ? isWithin(base, folder) : base === folder;
    });
  return project.sourceDirs().length > 0 && covers("source_dirs") && !covers("excluded_source_dirs");
}

function commonFolder(folders: readonly string[]): string {
  let common = folders[0] ?? join(sep);
  while (!folders.every((folder) => isWithin(common, folder)) && dirname(common) !== common) common = dirname(common);
  return common;
}
