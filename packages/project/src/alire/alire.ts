import { dirname, join, resolve } from "node:path";
import { Diagnostics, type ProjectDiagnostic } from "../diagnostics.ts";
import { isFile, list } from "../files.ts";
import { splitPath } from "../loading/search-path.ts";
import type { Environment } from "../model.ts";
import { configFolder, configProjectText } from "./config-project.ts";
import { type Crate, findCrates } from "./crates.ts";
import { applicable, entries, projectFilesOf, readToml, string, table } from "./manifest.ts";

/** The environment that `alr build` would give gprbuild, worked out from the workspace's files. */
export class Alire {
  readonly projectFolders: string[] = [];
  /** Where the workspace's own toolchain has its programs. */
  readonly programFolders: string[] = [];
  readonly externals = new Map([["ALIRE", "True"]]);
  /** The values that `gpr-externals` allows. */
  readonly choices = new Map<string, readonly string[]>();
  readonly diagnostics: readonly ProjectDiagnostic[];
  readonly #crates: readonly Crate[];

  /** The workspace that a folder is in, if any. */
  static around(start: string, env: Environment): Alire | undefined {
    for (let folder = start; ; folder = dirname(folder)) {
      if (isFile(join(folder, "alire.toml"))) return new Alire(folder, env);
      if (folder === dirname(folder)) return undefined;
    }
  }

  private constructor(workspace: string, env: Environment) {
    const diagnostics = new Diagnostics();
    this.#crates = findCrates(workspace, env, diagnostics);
    this.diagnostics = diagnostics.list();
    for (const crate of this.#crates) {
      const folders = projectFilesOf(crate.manifest).map((file) => dirname(resolve(crate.folder, file)));
      this.projectFolders.push(...new Set([...folders, crate.folder, configFolder(crate)]));
    }
    // The workspace's own crate comes last, so that its settings win.
    for (const crate of this.#crates.toReversed()) this.#takeSettings(crate);
  }

  #takeSettings({ name, folder, manifest }: Crate): void {
    this.externals.set(`${name.toUpperCase()}_ALIRE_PREFIX`, folder);
    for (const [external, values] of entries(manifest["gpr-externals"])) {
      const allowed = applicable(values).flatMap((value) => string(value) || []);
      if (allowed.length > 0) this.choices.set(external, allowed);
    }
    for (const [variable, actions] of entries(manifest.environment)) {
      const { set, prepend, append } = table(actions);
      const value = string(set ?? prepend ?? append)
        ?.replaceAll("${CRATE_ROOT}", () => folder)
        .replaceAll("${DISTRIB_ROOT}", "/");
      const folders = splitPath(value).map((path) => resolve(folder, path));
      if (variable === "GPR_PROJECT_PATH") this.projectFolders.push(...folders);
      else if (variable === "PATH") this.programFolders.push(...folders);
      else if (value !== undefined) this.externals.set(variable, value);
    }
    for (const [external, value] of entries(manifest["gpr-set-externals"])) {
      if (typeof value === "string") this.externals.set(external, value);
    }
  }

  /** What Alire would write to a file, if that is the configuration project of one of the crates. */
  configProject(file: string): string | undefined {
    const crate = this.#crates.find((each) => file === join(configFolder(each), `${each.name}_config.gpr`));
    return crate && configProjectText(crate, this.#crates);
  }
}

/** The project of a folder: that of its alire.toml, or its only .gpr file. */
export function defaultProject(folder: string): string | undefined {
  const manifest = readToml(join(folder, "alire.toml"), new Diagnostics());
  const offered =
    manifest &&
    projectFilesOf(manifest)
      .map((file) => resolve(folder, file))
      .find(isFile);
  const projects = projectsIn(folder);
  return offered ?? (projects.length === 1 ? projects[0] : undefined);
}

/** The project files that lie directly in a folder. */
export function projectsIn(folder: string): string[] {
  return list(folder)
    .files.filter((name) => /^[^.].*\.gpr$/i.test(name))
    .map((name) => resolve(folder, name));
}
