import { statSync } from "node:fs";
import { checkCombinations, type Option, type Options, type OptionValues, UsageError } from "@adapipe/cli";
import {
  type Assignment,
  DEFINITIONS,
  type Layer,
  OPTION_NAMES,
  type OptionName,
  spelledName,
  spelledValue,
} from "@adapipe/format-settings";
import { DEFAULT_OPTIONS, type LineRange } from "@adapipe/formatter";
import { isAdaFileName } from "@adapipe/project";

const MODES = {
  write: { type: "flag", short: "-w", describe: "Format the files in place" },
  check: { type: "flag", describe: "Report each file that is not formatted, with exit status 1" },
  diff: { type: "flag", describe: "Show the changes; with --format text, as a patch for patch -p1 or git apply" },
  print: { type: "flag", describe: "Print the formatted text" },
  outputDir: {
    type: "string",
    short: "-o",
    value: "DIR",
    describe: "Write every input into this folder, under its base name",
  },
  stdin: { type: "string", value: "NAME", describe: "Format standard input as the file NAME, and print it" },
  lines: { type: "list", commas: true, value: "A:B", describe: "Format only these lines of one file" },
  changed: {
    type: "string",
    value: "[REV]",
    optional: { implied: "HEAD", isValue: mayBeRevision },
    describe: "Format only the lines that differ from a git revision, by default HEAD",
  },
  showSettings: { type: "flag", describe: "Show each file's settings and where they come from" },
  isolated: { type: "flag", describe: "Take no settings from .editorconfig or a project" },
} as const satisfies Options;

/** A program called `main` often lies beside the branch of that name, so a file needs a suffix to count as input. */
function mayBeRevision(word: string): boolean {
  if (isAdaFileName(word) || /^-|[*?[]|\.gpr$/i.test(word)) return false;
  try {
    return !statSync(word).isDirectory() && !word.includes(".");
  } catch {
    return true;
  }
}

/** None has a default of its own, since one that is not given must leave the choice to the settings files. */
function styleOption(name: OptionName): Option {
  const definition = DEFINITIONS[name];
  const usual = spelledValue(definition, DEFAULT_OPTIONS[name]);
  const describe = definition.describe + (usual ? ` (default: ${usual === true ? "on" : usual})` : "");
  switch (definition.type) {
    case "boolean":
      return { type: "toggle", describe };
    case "number":
      return { type: "string", value: "N", describe };
    case "choice":
      return { type: "string", value: definition.value, choices: Object.keys(definition.choices), describe };
    case "text":
      return { type: "string", value: "TEXT", describe };
    case "files":
      return { type: "list", value: "FILE", describe };
  }
}

export const OPTIONS: typeof MODES = {
  ...MODES,
  ...Object.fromEntries(OPTION_NAMES.map((name) => [name, styleOption(name)])),
};

export type Values = OptionValues<typeof MODES>;

/** The style that the command line asks for. */
export function overridesOf(values: object): Layer {
  const given = values as Record<OptionName, string | boolean | readonly string[] | undefined>;
  const assignments = OPTION_NAMES.flatMap((name) =>
    [given[name] ?? []].flat().map((value): Assignment => {
      return { name, text: String(value), origin: { kind: "option", name: `--${spelledName(name)}` } };
    }),
  );
  return { assignments, messages: [] };
}

export function checkModes(values: Values): void {
  checkCombinations(values, {
    excludes: [
      ["write", "check", "print", "outputDir", "stdin"],
      ["outputDir", "check", "print", "stdin"],
      ["print", "check", "diff"],
      ["lines", "changed"],
      ["showSettings", "write", "check", "diff", "print", "outputDir"],
    ],
  });
}

/** `A:B`, `A` for one line, and `A:` up to the end. */
export function lineRange(text: string): LineRange {
  const [, start, end = start] = /^(\d{1,9})(?::(\d{0,9}))?$/.exec(text) ?? [];
  const [first, last] = [Number(start), end === "" ? 2 ** 30 : Number(end)];
  if (first >= 1 && last >= first) return [first, last];
  throw new UsageError(`--lines takes FIRST:LAST, counted from 1 and in that order, not "${text}"`);
}
