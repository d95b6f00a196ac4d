import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { type Case, okOutcome, type Seen } from "./cases.ts";

/** Enough of a configuration to find sources. Detecting the compilers for each case would take ten times as long. */
export const CONFIGURATION = `configuration project Default is
   for Default_Language use "Ada";
   for Library_Builder use "gprlib";
   for Library_Support use "full";
   package Naming is
      for Spec_Suffix ("Ada") use ".ads";
      for Body_Suffix ("Ada") use ".adb";
      for Spec_Suffix ("C") use ".h";
      for Body_Suffix ("C") use ".c";
      for Spec_Suffix ("C++") use ".hh";
      for Body_Suffix ("C++") use ".cpp";
      for Body_Suffix ("Asm") use ".s";
      for Body_Suffix ("Asm_Cpp") use ".S";
      for Casing use "lowercase";
      for Dot_Replacement use "-";
   end Naming;
   package Compiler is
      for Driver ("Ada") use "gcc";
      for Language_Kind ("Ada") use "unit_based";
      for Multi_Unit_Switches ("Ada") use ("-gnateI");
      for Multi_Unit_Object_Separator ("Ada") use "~";
      for Driver ("C") use "gcc";
      for Driver ("C++") use "gcc";
   end Compiler;
end Default;`;

const KINDS: Record<string, string> = { SPEC: "spec", IMPL: "body", SEP: "separate" };
const OWN_WARNINGS =
  /file name does|not a valid path|no sources of|when others|not used as label|both attributes|unknown source file|no compiler|no suffixes/;

/** Asked for a file that does not exist, gprbuild loads the tree, lists its sources and stops. */
export async function gprbuildOutcome({ files, options, env }: Case, cwd: string, configuration: string) {
  const listing = join(cwd, "source-info");
  const switches = ["--db-", `--config=${configuration}`, `--source-info=${listing}`, ...options];
  const words = ["-P", Object.keys(files)[0], ...switches, "-c", "-u", "nothing.adb"];
  const { all } = await execa("gprbuild", words, {
    cwd,
    env: { PATH: process.env.PATH, ...env },
    extendEnv: false,
    all: true,
    reject: false,
  });
  if (!all.includes("was not found in the sources")) return { outcome: "error", all };
  const warnings = [...all.matchAll(/warning: (.*)/g)]
    .map(([, text]) => text)
    .filter((text) => !OWN_WARNINGS.test(text));
  const entries = existsSync(listing) ? readFileSync(listing, "utf8").split("\n\n").filter(Boolean) : [];
  return { outcome: okOutcome(cwd, entries.map(parseEntry), warnings), all };
}

function parseEntry(entry: string): Seen {
  const [, , kind, file, ...rest] = entry.split("\n");
  const field = (name: string) => rest.find((line) => line.startsWith(`${name}=`))?.slice(2);
  return { file, kind: KINDS[kind], unit: field("U"), index: Number(field("I") ?? 0) };
}

/** The part of an outcome that gprbuild tells: not which error, nor the sources of a plain aggregate. */
export function comparable({ files }: Case, outcome: string): string {
  if (outcome.startsWith("error")) return "error";
  return Object.values(files)[0].includes("aggregate project") ? outcome.replace(/ [^" ]+:\S+/g, "") : outcome;
}
