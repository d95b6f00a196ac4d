/** Reading Alire's TOML files. Whatever has an unexpected shape is taken as absent. */
import { parse } from "smol-toml";
import { type Diagnostics, startOf } from "../diagnostics.ts";
import { isFile, readText } from "../files.ts";

export type Table = Readonly<Record<string, unknown>>;

export function readToml(file: string, diagnostics: Diagnostics): Table | undefined {
  if (!isFile(file)) return undefined;
  const source = readText(file);
  if (typeof source === "string")
    return void diagnostics.report("alire-manifest", startOf(file), `cannot be read: ${source}`);
  try {
    return parse(source.text.replace(/\cZ\s*$/, "").replace(/\r(?!\n)/g, "\n"));
  } catch (error) {
    const { line = 1, column = 1, message } = error as { line?: number; column?: number; message: string };
    return void diagnostics.report("alire-manifest", { file, line, column }, message.split("\n")[0] ?? message);
  }
}

export function table(value: unknown): Table {
  return typeof value === "object" && value !== null && !Array.isArray(value) ? (value as Table) : {};
}

export function string(value: unknown): string | undefined {
  return typeof value === "string" ? value : undefined;
}

export const HOST: Readonly<Record<string, string>> = {
  os: { win32: "windows", darwin: "macos" }[process.platform as string] ?? process.platform,
  "host-arch": { x64: "x86-64", arm64: "aarch64", ia32: "i386" }[process.arch as string] ?? process.arch,
  "word-size": process.arch.endsWith("64") ? "bits-64" : "bits-32",
};

/** The parts of a value that apply on this machine: its arrays flattened, and each `case(os)` and the like decided. */
export function applicable(value: unknown): unknown[] {
  if (Array.isArray(value)) return value.flatMap(applicable);
  if (typeof value !== "object" || value === null) return value === undefined ? [] : [value];
  const entries = Object.entries(value);
  const fixed = entries.filter(([key]) => !key.startsWith("case("));
  const chosen = entries.flatMap(([key, arms]) => (key.startsWith("case(") ? applicable(chosenArm(key, arms)) : []));
  return [Object.fromEntries(fixed), ...chosen];
}

function chosenArm(heading: string, arms: unknown): unknown {
  const actual = HOST[heading.slice("case(".length, -1)] ?? "";
  const named = Object.entries(table(arms)).find(([choices]) =>
    choices.replaceAll("_", "-").split("|").includes(actual),
  );
  return named ? named[1] : table(arms)["..."];
}

/** The entries of a table, or of an array of tables, that apply on this machine. */
export function entries(value: unknown): [string, unknown][] {
  return applicable(value).flatMap((part) => Object.entries(table(part)));
}

/** The project files that a crate offers, relative to its folder. The first is its main one. */
export function projectFilesOf(manifest: Table): string[] {
  const listed = applicable(manifest["project-files"]).flatMap((part) => string(part) ?? []);
  return listed.length > 0 ? listed : [`${string(manifest.name) ?? ""}.gpr`];
}
