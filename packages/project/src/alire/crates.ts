/** Finds the crates of an Alire workspace on the disk. */
import { join, resolve } from "node:path";
import type { Diagnostics } from "../diagnostics.ts";
import { isFolder, list } from "../files.ts";
import type { Environment } from "../model.ts";
import { applicable, entries, readToml, string, table, type Table } from "./manifest.ts";
import { Stores } from "./stores.ts";

export interface Crate {
  readonly name: string;
  readonly folder: string;
  readonly manifest: Table;
}

/** The workspace's own crate, then those that it depends on, directly or not, and that are at hand. */
export function findCrates(workspace: string, env: Environment, diagnostics: Diagnostics): Crate[] {
  const crates = new Map<string, Crate>();
  const add = (name: string, folder: string | undefined, release?: Table): void => {
    if (crates.has(name) || folder === undefined || !isFolder(folder)) return;
    // The index's account of a release, which the lock file repeats, overrides the manifest among its sources.
    const manifest = { name, ...readToml(join(folder, "alire.toml"), diagnostics), ...release };
    crates.set(name, { name, folder, manifest });
  };
  const addPins = ({ folder, manifest }: Crate): void => {
    for (const [name, pin] of entries(manifest.pins)) add(name, pinnedFolder(name, table(pin), folder, workspace));
  };
  add(string(readToml(join(workspace, "alire.toml"), diagnostics)?.name) ?? "", workspace);
  // Pins come first: the lock file may be older than they are. A map visits what is added while it is being iterated.
  for (const crate of crates.values()) addPins(crate);

  const stores = new Stores(workspace, env, diagnostics);
  const lock =
    readToml(join(workspace, "alire", "alire.lock"), diagnostics) ??
    readToml(join(workspace, "alire.lock"), diagnostics);
  const locked = new Set<string>();
  for (const state of applicable(table(lock?.solution).state).map(table)) {
    const name = string(state.crate) ?? "";
    const link = string(table(state.link).path)?.replace(/^file:(?:\/\/)?/, "");
    if (state.release !== undefined) locked.add(name);
    if (link !== undefined) add(name, resolve(workspace, link));
    else if (state.release !== undefined) {
      const release = { name, ...table(state.release) };
      add(name, stores.locked(release), release);
    }
  }

  for (const crate of crates.values()) {
    addPins(crate);
    for (const [name, constraint] of entries(crate.manifest["depends-on"])) {
      // Another version than the locked one would be a wrong answer, not a missing one.
      if (!crates.has(name) && !locked.has(name)) add(name, stores.newest(name, string(constraint) ?? "*"));
    }
  }
  return [...crates.values()];
}

function pinnedFolder(name: string, pin: Table, from: string, workspace: string): string | undefined {
  const path = string(pin.path);
  if (path !== undefined) return resolve(from, path);
  if (pin.url === undefined) return undefined;
  const checkouts = join(workspace, "alire", "cache", "pins");
  const candidates = [`${name}_${string(pin.commit)?.slice(0, 8)}`, name];
  const found = candidates.find((candidate) => list(checkouts).folders.includes(candidate));
  return found && join(checkouts, found, string(pin.subdir) ?? "");
}
