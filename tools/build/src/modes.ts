// Build modes: switches with a name, and an object folder of that name. Every release reads all earlier mode files.
import { readFileSync } from "node:fs";
import { CannotRun, didYouMean, errorText } from "@adapipe/cli";
import { decode } from "@adapipe/syntax";

export interface Mode {
  readonly description: string;
  readonly builder: readonly string[];
  readonly compiler: readonly string[];
  readonly binder: readonly string[];
  readonly linker: readonly string[];
  readonly scenario: Readonly<Record<string, string>>;
}

export const MODE_FILE = "ada-build.toml";
export const DEFAULT_MODE = "default";
const VERSION = 1;
const LISTS = ["builder", "compiler", "binder", "linker"] as const;

const PLAIN: Mode = { description: "", builder: [], compiler: [], binder: [], linker: [], scenario: {} };

const BUILT_IN: Readonly<Record<string, Mode>> = {
  [DEFAULT_MODE]: { ...PLAIN, description: "The project's own switches and folders" },
  debug: { ...PLAIN, description: "For a debugger", compiler: ["-g", "-O0"], linker: ["-g"] },
  checks: {
    ...PLAIN,
    description: "With assertions, and overflow, validity and stack checks",
    compiler: ["-g", "-O0", "-gnata", "-gnato", "-gnat-p", "-gnatVa", "-fstack-check"],
    linker: ["-g"],
  },
  optimize: { ...PLAIN, description: "Fast code", compiler: ["-O2", "-gnatn"] },
  gcov: {
    ...PLAIN,
    description: "Counts what is run, for gcov",
    compiler: ["-g", "-O0", "--coverage"],
    linker: ["--coverage"],
  },
};

type Table = Readonly<Record<string, unknown>>;

const isTable = (value: unknown): value is Table =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const areStrings = (values: unknown): values is string[] =>
  Array.isArray(values) && values.every((value) => typeof value === "string");

export async function loadModes(file: string | undefined): Promise<Map<string, Mode>> {
  const modes = new Map(Object.entries(BUILT_IN));
  if (file === undefined) return modes;
  const { parse } = await import("smol-toml");
  try {
    const tables = modeTables(parse(decode(readFileSync(file)).text.replace(/\r\n?/g, "\n")));
    for (const [name, table] of Object.entries(tables)) modes.set(name, modeOf(name, table, modes));
  } catch (error) {
    const line = isTable(error) && typeof error.line === "number" ? `:${error.line}` : "";
    throw new CannotRun(`${file}${line}: ${errorText(error).split("\n")[0]}`);
  }
  return modes;
}

function modeTables({ version, mode = {}, ...others }: Table): Table {
  if (!Number.isInteger(version) || Number(version) < 1)
    throw new Error(`a mode file starts with "version = ${VERSION}"`);
  if (Number(version) > VERSION) {
    throw new Error(
      `the file has version ${Number(version)}, for a newer ada-build; this one reads up to version ${VERSION}`,
    );
  }
  const [stray] = Object.keys(others);
  if (stray !== undefined || !isTable(mode))
    throw new Error(`unknown key "${stray ?? "mode"}"; a mode is a [mode.NAME] table`);
  return mode;
}

function modeOf(name: string, table: unknown, known: ReadonlyMap<string, Mode>): Mode {
  const fail = (text: string): never => {
    throw new Error(`mode ${name}: ${text}`);
  };
  if (!/^\w[\w-]*$/.test(name) || name === DEFAULT_MODE)
    fail(`its name is that of its folder: letters, digits, _ and -, and not "${DEFAULT_MODE}"`);
  if (!isTable(table)) return fail("it must be a table");
  const keys = ["extends", "description", "scenario", ...LISTS];
  const stray = Object.keys(table).find((key) => !keys.includes(key));
  if (stray !== undefined) fail(`unknown key "${stray}"${didYouMean(stray, keys)}`);
  const { extends: parent = DEFAULT_MODE, description = "", scenario = {} } = table;
  const base =
    (typeof parent === "string" ? known.get(parent) : undefined) ??
    fail(`there is no mode ${JSON.stringify(parent)} to extend`);
  if (typeof description !== "string") return fail("description must be a string");
  if (!isTable(scenario) || !areStrings(Object.values(scenario))) return fail("scenario must be a table of strings");
  const list = (key: (typeof LISTS)[number]): string[] => {
    const words = table[key] ?? [];
    return areStrings(words) ? [...base[key], ...words] : fail(`${key} must be a list of strings`);
  };
  return {
    description,
    ...{ builder: list("builder"), compiler: list("compiler"), binder: list("binder"), linker: list("linker") },
    scenario: { ...base.scenario, ...(scenario as Record<string, string>) },
  };
}
