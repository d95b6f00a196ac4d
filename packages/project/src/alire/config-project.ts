/** The text of the project that Alire generates for a crate, for a workspace that it has not built yet. */
import { basename, resolve } from "node:path";
import type { Crate } from "./crates.ts";
import { entries, HOST, projectFilesOf, string, table } from "./manifest.ts";

export function configFolder({ folder, manifest }: Crate): string {
  return resolve(folder, string(table(manifest.configuration).output_dir) ?? "config");
}

function quoted(value: unknown): string {
  const text = typeof value === "boolean" ? (value ? "True" : "False") : String(value);
  return `"${text.replaceAll('"', '""')}"`;
}

/** `crates` starts with the workspace's own. Alire's choice of compiler switches is left out. */
export function configProjectText(crate: Crate, crates: readonly Crate[]): string {
  const name = `${crate.name}_config`.replace(/(?<=^|_)[a-z]/g, (letter) => letter.toUpperCase());
  return [
    ...importsOf(crate, crates).map((file) => `with ${quoted(file)};`),
    `abstract project ${name} is`,
    `Crate_Version := ${quoted(string(crate.manifest.version) ?? "")};`,
    `Crate_Name := ${quoted(crate.name)};`,
    `Alire_Host_OS := ${quoted(HOST.os)};`,
    `Alire_Host_Arch := ${quoted(HOST["host-arch"]?.replace("-", "_"))};`,
    'Alire_Host_Distro := "distribution_unknown";',
    'Ada_Compiler_Switches := External_As_List ("ADAFLAGS", " ");',
    'type Build_Profile_Kind is ("release", "validation", "development");',
    `Build_Profile : Build_Profile_Kind := ${quoted(profileOf(crate, crates))};`,
    ...variablesOf(crate, crates),
    `end ${name};`,
  ].join("\n");
}

function importsOf({ manifest }: Crate, crates: readonly Crate[]): string[] {
  if (table(manifest.configuration).auto_gpr_with === false) return [];
  return entries(manifest["depends-on"]).flatMap(([name]) => {
    const needed = crates.find((each) => each.name === name)?.manifest;
    // A crate that is not at hand may be a compiler, which has no project; any other is then reported as missing.
    if (!needed) return /^(?:gnat|gprbuild|gnatprove)$|^gnat_/.test(name) ? [] : [`${name}.gpr`];
    return needed["auto-gpr-with"] === false ? [] : projectFilesOf(needed).map((file) => basename(file));
  });
}

function profileOf(crate: Crate, crates: readonly Crate[]): string {
  const profiles = table(crates[0]?.manifest["build-profiles"]);
  return (
    string(profiles[crate.name] ?? profiles["*"])?.toLowerCase() ?? (crate === crates[0] ? "development" : "release")
  );
}

function variablesOf(crate: Crate, crates: readonly Crate[]): string[] {
  const settings = crates.flatMap(({ manifest }) => entries(table(manifest.configuration).values));
  const chosen = settings.flatMap(([name, values]) => (name === crate.name ? Object.entries(table(values)) : []));
  return entries(table(crate.manifest.configuration).variables).flatMap(([name, definition]) => {
    const { values, default: fallback } = table(definition);
    const value = chosen.find(([key]) => key.toLowerCase() === name.toLowerCase())?.[1] ?? fallback;
    if (value === undefined) return [];
    if (!Array.isArray(values)) return [`${name} := ${quoted(value)};`];
    return [`type ${name}_Kind is (${values.map(quoted).join(", ")});`, `${name} : ${name}_Kind := ${quoted(value)};`];
  });
}
