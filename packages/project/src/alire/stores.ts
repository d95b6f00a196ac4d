/** Where Alire keeps the releases that it has fetched: in the workspace (Alire 1), or shared by all (Alire 2). */
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { Diagnostics } from "../diagnostics.ts";
import { Folders, tryStat } from "../files.ts";
import type { Environment } from "../model.ts";
import { readToml, string, table, type Table } from "./manifest.ts";
import { compareVersions, satisfies } from "./versions.ts";

export class Stores {
  readonly #folders = new Folders();
  /** Best first: a build folder is a copy of its release, with the generated configuration added. */
  readonly #stores: { readonly path: string; readonly holdsBuilds: boolean }[];

  constructor(workspace: string, env: Environment, diagnostics: Diagnostics) {
    const shared = sharedFolders(workspace, env, diagnostics);
    this.#stores = [
      { path: join(workspace, "alire", "cache", "dependencies"), holdsBuilds: false },
      ...["builds", "releases", "toolchains", "dependencies"].flatMap((name) =>
        shared.map((folder) => ({ path: join(folder, name), holdsBuilds: name === "builds" })),
      ),
    ];
  }

  /** The folder of a release of the lock file. It is named NAME_VERSION_ID, or REPOSITORY_ID if it shares one. */
  locked(release: Table): string | undefined {
    const origin = table(release.origin);
    const hashes: unknown[] = Array.isArray(origin.hashes) ? origin.hashes : [];
    const ids = [origin.commit, ...hashes].flatMap((id) => string(id)?.replace(/^\w+:/, "").slice(0, 8) ?? []);
    const stem = `${string(release.name)}_${string(release.version)?.replace(/\+.*/, "")}`;
    const isVersion = (name: string): boolean =>
      name === stem || name.startsWith(`${stem}_`) || name.startsWith(`${stem}+`);
    const subdir = string(origin.subdir);
    const hasId = (name: string): boolean => ids.some((id) => name.endsWith(`_${id}`));
    const found =
      this.#find((names) => names.find((name) => hasId(name) && (subdir !== undefined || isVersion(name)))) ??
      this.#find((names) => names.find(isVersion));
    return found && join(found, subdir ?? "");
  }

  /** The folder of the newest release at hand that meets a constraint, for a workspace that has no lock file yet. */
  newest(crate: string, constraint: string): string | undefined {
    const versionOf = (name: string): string => name.slice(crate.length + 1);
    const fits = (name: string): boolean =>
      name.startsWith(`${crate}_`) && /^\d+\./.test(versionOf(name)) && satisfies(versionOf(name), constraint);
    return this.#find((names) => names.filter(fits).sort((a, b) => compareVersions(versionOf(b), versionOf(a)))[0]);
  }

  #find(choose: (names: readonly string[]) => string | undefined): string | undefined {
    for (const { path, holdsBuilds } of this.#stores) {
      const name = choose(this.#folders.list(path).folders);
      const found = name !== undefined && holdsBuilds ? this.#latestBuild(join(path, name)) : name && join(path, name);
      if (found) return found;
    }
    return undefined;
  }

  /** A release has one build for each configuration, named by a hash that only Alire can compute. */
  #latestBuild(release: string): string | undefined {
    const builds = this.#folders.list(release).folders.map((name) => join(release, name));
    return builds.sort((a, b) => (tryStat(b)?.mtimeMs ?? 0) - (tryStat(a)?.mtimeMs ?? 0))[0];
  }
}

function sharedFolders(workspace: string, env: Environment, diagnostics: Diagnostics): string[] {
  const home = env.HOME ?? env.USERPROFILE ?? homedir();
  const chosenSettings = env.ALIRE_SETTINGS_DIR ?? env.ALR_CONFIG;
  const settings = chosenSettings ?? join(env.XDG_CONFIG_HOME ?? join(home, ".config"), "alire");
  const chosenCaches = [join(workspace, "alire"), settings].map((folder) => {
    const values = readToml(join(folder, "settings.toml"), diagnostics) ?? {};
    return string(table(values.cache).dir ?? values["cache.dir"]);
  });
  const folders = [
    ...chosenCaches,
    chosenSettings && join(chosenSettings, "cache"),
    join(env.XDG_DATA_HOME ?? join(home, ".local", "share"), "alire"),
    env.LOCALAPPDATA && join(env.LOCALAPPDATA, "alire", "cache"),
    join(env.XDG_CACHE_HOME ?? join(home, ".cache"), "alire"),
    join(settings, "cache"),
  ];
  return [...new Set(folders.flatMap((folder) => (folder ? [resolve(workspace, folder)] : [])))];
}
