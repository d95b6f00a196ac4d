// The command lines of the tools that ours replace: one table a tool translates their switches into our options.
import { existsSync, readFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { isAdaFileName, toolSwitches } from "@adapipe/project";
import { recordPath } from "@adapipe/records";
import { decode } from "@adapipe/syntax";
import { GENERAL_OPTIONS, INPUT_OPTIONS, type Options, type OptionValues } from "./arguments/options.ts";
import { mayNameUnit } from "./arguments/main-unit.ts";
import { parseCommandLine } from "./arguments/parse.ts";
import { scan, type Syntax } from "./arguments/scan.ts";
import type { Command } from "./command.ts";
import { errorText, UsageError } from "./errors.ts";
import { Projects } from "./input/projects.ts";

interface SwitchBase {
  /** With spaces between them: "-d --output-dir". One with two dashes is accepted with one dash too. */
  readonly spellings: string;
  /** What help calls its value, which may be attached, follow `=` or be the next word. */
  readonly value?: string;
  /** Whether the value may be left out. It must then be attached. */
  readonly optional?: boolean;
}

export type OlderSwitch = SwitchBase &
  (
    | {
        /** Our words for it, with spaces between them, which the value follows. Or a function from value to words. */
        readonly means: string | ((value: string) => readonly string[]);
        readonly describe: string;
      }
    /** Why it is accepted and does nothing. */
    | { readonly ignored: string }
    /** Why it is refused: to ignore it would change the result. */
    | { readonly unsupported: string }
  );

export interface OlderTool<O extends Options = Options> {
  /** Named as the older tool is. Its output is text, and its messages go to standard error. */
  readonly command: Command<O>;
  /** The package of the project file that holds the tool's switches, in lower case. */
  readonly projectPackage: string;
  /** A list in that package that holds more of them, in lower case. */
  readonly projectAttribute?: string;
  /** The tool's own. Those that all of GNAT's tools share are added, unless the table has the same spelling. */
  readonly switches: readonly OlderSwitch[];
  /** Whether it has something to do with neither files nor a project. */
  readonly runsWithoutInput?: boolean;
  /** Turns words that no table can describe, such as `+Rname`, into switches. The project's words pass here too. */
  readonly rewrite?: (words: readonly string[]) => string[];
}

const SHARED_SWITCHES: readonly OlderSwitch[] = [
  { spellings: "-P", value: "FILE", means: "--project", describe: INPUT_OPTIONS.project.describe },
  { spellings: "-X", value: "NAME=VALUE", means: "--external", describe: INPUT_OPTIONS.external.describe },
  {
    spellings: "-U",
    means: "--whole-tree",
    describe: `${INPUT_OPTIONS.wholeTree.describe}; -U MAIN takes those that MAIN needs`,
  },
  { spellings: "-aP", value: "DIR", means: "--project-path", describe: INPUT_OPTIONS.projectPath.describe },
  { spellings: "-I -aI", value: "DIR", means: "--search-path", describe: INPUT_OPTIONS.searchPath.describe },
  { spellings: "--RTS", value: "NAME", means: "--runtime", describe: INPUT_OPTIONS.runtime.describe },
  { spellings: "--target", value: "NAME", means: "--target", describe: INPUT_OPTIONS.target.describe },
  { spellings: "--files", value: "FILE", means: listedFiles, describe: "Take the sources that this file names" },
  { spellings: "--exclude", value: "GLOB", means: "--exclude", describe: INPUT_OPTIONS.exclude.describe },
  { spellings: "-j --jobs", value: "N", means: "--jobs", describe: GENERAL_OPTIONS.jobs.describe },
  { spellings: "-q --quiet", means: "--quiet", describe: GENERAL_OPTIONS.quiet.describe },
  { spellings: "-eL", ignored: "symbolic links are always followed" },
  { spellings: "-h --help", means: "--help", describe: GENERAL_OPTIONS.help.describe },
  { spellings: "--version", means: "--version", describe: GENERAL_OPTIONS.version.describe },
];

/** Of two with the same spelling, the later counts. */
export function allSwitches({ switches }: Pick<OlderTool, "switches">): OlderSwitch[] {
  return [...SHARED_SWITCHES, ...switches];
}

/** Our words for an older tool's command line, after those for the switches in its package of the project. */
export function translateCommandLine<O extends Options>(tool: OlderTool<O>, words: readonly string[]): string[] {
  const given = translate(tool, words);
  const all = { ...INPUT_OPTIONS, ...GENERAL_OPTIONS };
  const { options, operands } = parseCommandLine(given, { ...(tool.command.options as object), ...all });
  if (options.help || options.version) return given;
  if (options.project === undefined) {
    if (operands.length > 0 || tool.runsWithoutInput) return given;
    // These tools never read standard input, so make would wait for ever.
    const [main] = options.main;
    if (main === undefined) {
      throw new UsageError("no input: name the sources, or a project with -P");
    }
    return [...given, isAdaFileName(main) ? main : "."];
  }
  const { root } = new Projects(options, tool.command.name).load(options.project);
  if (!root) return given;
  // As in GNAT's driver, a file's own switches apply when it is the only one named.
  const onlyFile = operands.length === 1 ? resolve(operands[0] ?? "") : undefined;
  try {
    const listed = (tool.projectAttribute && root.attribute(tool.projectPackage, tool.projectAttribute)) || [];
    const switches = [listed, toolSwitches(root, tool.projectPackage, onlyFile, "ada")].flat();
    return [...translate(tool, switches), ...given];
  } catch (error) {
    throw new UsageError(`${errorText(error)} (in package ${tool.projectPackage} of ${recordPath(root.file)})`);
  }
}

/** The options that some of an older tool's switches stand for, for a tool of ours that reads that tool's package. */
export function olderOptions<O extends Options>(
  tool: Pick<OlderTool, "switches" | "rewrite">,
  words: readonly string[],
  options: O,
): OptionValues<O> {
  const all = { ...INPUT_OPTIONS, ...GENERAL_OPTIONS, ...options };
  return parseCommandLine(translate(tool, words), all).options;
}

function translate(tool: Pick<OlderTool, "switches" | "rewrite">, words: readonly string[]): string[] {
  const items = scan(tool.rewrite?.(words) ?? words, allSwitches(tool).map(syntaxOf));
  // In these tools a source right after -U is a main, and then so are the other sources that are named.
  const takesMains = items.some((item, index) => {
    const next = items[index + 1];
    return item.kind === "switch" && item.spelling === "-U" && next?.kind === "operand" && mayNameUnit(next.value);
  });
  const operand = (word: string): string => (takesMains && mayNameUnit(word) ? `--main=${word}` : asOperand(word));
  return items.flatMap((item, index) => {
    if (item.kind === "operand") return [operand(item.value)];
    if (item.kind !== "switch") return fromCompilerSwitch(item.value, items[index - 1]?.value);
    const {
      spelling,
      value,
      switch: { row },
    } = item;
    if ("ignored" in row) return [];
    if ("unsupported" in row) throw new UsageError(`${spelling} is not supported: ${row.unsupported}`);
    if (typeof row.means === "function") return row.means(value ?? "");
    return (value === undefined ? row.means.split(" ") : withValue(row.means.split(" "), value)).filter(Boolean);
  });
}

/** Attached, the value cannot be mistaken for an option. */
function withValue(words: readonly string[], value: string): string[] {
  return [...words.slice(0, -1), `${words.at(-1)}=${value}`];
}

function fromCompilerSwitch(word: string, previous: string | undefined): string[] {
  if (word === "-I") return [];
  const folder = previous === "-I" ? word : /^-a?I(?!-$)(.+)/s.exec(word)?.[1];
  return [folder === undefined ? `--compiler-switch=${word}` : `--search-path=${folder}`];
}

function syntaxOf(row: OlderSwitch): Syntax & { readonly row: OlderSwitch } {
  const spellings = row.spellings.split(" ").flatMap((name) => (name.startsWith("--") ? [name, name.slice(1)] : name));
  return { row, spellings, takes: row.value === undefined ? "nothing" : row.optional ? "optional value" : "value" };
}

/** Names are separated by spaces or line breaks, and may be in double quotes. A line that names a file is one name. */
export function listedFiles(list: string): string[] {
  const text = textOf(list, "file list");
  // eslint-disable-next-line no-control-regex -- A final Ctrl-Z is no name.
  const lines = text.split(/[\r\n\x1a]/).map((line) => line.trim());
  const names = lines.flatMap((line) => {
    if (line.startsWith("--")) return [];
    return existsSync(line) ? line : [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  });
  if (names.length === 0) throw new UsageError(`the file list ${list} names no source`);
  return names.map(asOperand);
}

/** For `-p FILE`. Before there were .gpr files, a project was lines of `name=value`, as in Emacs's Ada mode. */
export function projectOrFolders(file: string): string[] {
  const text = existsSync(file) ? textOf(file, "project file") : "";
  const isOlder = /^[ \t]*(?:src|obj)_dir[ \t]*=/m.test(text) || (text !== "" && /\.(?:adp|prj)$/i.test(file));
  if (!isOlder) return [`--project=${file}`];
  const folders = Array.from(text.matchAll(/^[ \t]*src_dir[ \t]*=(.*)$/gm), ([, folder = ""]) => folder.trim());
  return folders.map((folder) => `--search-path=${resolve(dirname(file), folder)}`);
}

function textOf(file: string, what: string): string {
  try {
    return decode(readFileSync(file)).text;
  } catch (error) {
    throw new UsageError(`cannot read the ${what} ${file}: ${errorText(error)}`);
  }
}

function asOperand(name: string): string {
  return name.startsWith("-") && name !== "-" ? `./${name}` : name;
}

export function switchEntries<O extends Options>({ switches }: OlderTool<O>): Record<string, [string, string][]> {
  const entry = (row: OlderSwitch): [string, string] => {
    const value = row.value === undefined ? "" : row.optional ? `[${row.value}]` : ` ${row.value}`;
    const text =
      "describe" in row ? row.describe : "ignored" in row ? `Ignored: ${row.ignored}` : `Refused: ${row.unsupported}`;
    return [row.spellings.replaceAll(" ", ", ") + value, text];
  };
  const compiler: [string, string] = ["-cargs SWITCH...", "Read sources as GNAT would with these switches"];
  return { Switches: switches.map(entry), "Shared switches": [...SHARED_SWITCHES.map(entry), compiler] };
}
