import { listedFiles, longName, type OlderSwitch, type Options, type OptionValues, UsageError } from "@adapipe/cli";
import { OPTIONS as ANALYSIS } from "../options.ts";

const flag = (describe: string) => ({ type: "flag", describe }) as const;
const run = (describe: string) => ({ type: "count", value: "ID", describe }) as const;
const place = (value: string, describe: string) => ({ type: "string", value, describe }) as const;

export const OPTIONS = {
  ...ANALYSIS,
  beMessages: { type: "list", value: "KIND", describe: "Turn these kinds of message off: -access_check,-dead_code" },
  unheeded: { type: "list", value: "TEXT", describe: "Warn of a switch that has no effect" },
  simpleProject: flag("Take the files of the source folders that match File_Patterns, whatever the naming scheme"),
  analyze: { type: "flag", default: true, describe: "Run the analysis" },
  outputMsg: flag("Analyze, and print the messages"),
  html: flag("Analyze, and write html/index.html in the output folder"),
  csv: flag("Print the messages as CSV"),
  out: place("FILE", "Write the messages to this file"),
  outputDir: place("DIR", "In place of the project's Output_Directory"),
  dbDir: place("DIR", "In place of the project's Database_Directory"),
  baseline: flag("Make this run the baseline of later ones"),
  setBaselineId: run("Make an earlier run the baseline, and analyze nothing"),
  cutoff: run("Compare with this run, in place of the baseline"),
  current: run("Show this run, in place of the last"),
  showAdded: flag("Show only the messages that the baseline lacks"),
  showRemoved: flag("Also show the baseline's messages that are gone"),
  showReviews: flag("Also show dismissed messages, and each message's review"),
  showReviewsOnly: flag("Show only the messages that have a review"),
  showBacktraces: flag("Show the notes that lead to each message"),
  showAnnotations: flag("Also show each subprogram's inputs, outputs and inferred contract"),
  showInfo: flag("Also show informational messages"),
  showHeader: flag("Start with the run's number, date and level"),
  showMessages: { type: "flag", default: true, describe: "Show the messages" },
  hideLow: flag("Leave out the messages of low rank"),
  fullPathname: flag("Name files by their full paths"),
} as const satisfies Options;

export type Given = OptionValues<typeof OPTIONS>;

/** For a value that is one of a few words. */
function oneOf(spelling: string, option: string, meanings: Readonly<Record<string, string>>) {
  return (value: string): string[] => {
    const word = value.toLowerCase();
    if (Object.hasOwn(meanings, word)) return [`${option}=${meanings[word]}`];
    throw new UsageError(`${spelling} is one of ${Object.keys(meanings).join(", ")}, not "${value}"`);
  };
}

function kindsOff(list: string): string[] {
  return list.split(",").map((item) => {
    if (/^-\w+$/.test(item.trim())) return `--be-messages=${item.trim().slice(1)}`;
    throw new UsageError(`--be-messages can only turn kinds off, as in -access_check, so "${item}" is not supported`);
  });
}

/** A row for a switch that has the name of its option. */
function same(key: keyof typeof OPTIONS): OlderSwitch {
  const option = OPTIONS[key];
  const name = longName(key);
  return { spellings: name, ...("value" in option && { value: option.value }), means: name, describe: option.describe };
}

/** A row for a switch that would change the result. Projects hold these, so they get a warning and not a refusal. */
function unheeded(spelling: string, why: string, value?: string): OlderSwitch {
  const means = (): string[] => [`--unheeded=${spelling} has no effect: ${why}`];
  return { spellings: spelling, ...(value && { value, optional: true }), means, describe: `Gets a warning: ${why}` };
}

const LEVELS = { 0: "0", 1: "1", 2: "2", 3: "3", 4: "4", min: "0", max: "4" };
const NO_SCIL = "there are no intermediate files";

export const SWITCHES: readonly OlderSwitch[] = [
  {
    spellings: "--level",
    value: "LEVEL",
    means: oneOf("-level", "--level", LEVELS),
    describe: "0 to 4, min or max. The default is 0",
  },
  {
    spellings: "--messages",
    value: "AMOUNT",
    means: oneOf("-messages", "--min-rank", { min: "medium", normal: "medium", max: "low" }),
    describe: "min and normal give messages down to medium, and max down to low",
  },
  { spellings: "--be-messages", value: "KINDS", means: kindsOff, describe: OPTIONS.beMessages.describe },
  { spellings: "--file", value: "FILE", means: (file) => [file], describe: "Analyze only this source" },
  {
    spellings: "--files-from",
    value: "FILE",
    means: listedFiles,
    describe: "Analyze the sources that this file names",
  },
  { spellings: "--no-subprojects", means: "--no-whole-tree", describe: "Take the root project's sources alone" },
  same("simpleProject"),
  { spellings: "--32bits", means: "--compiler-switch=-32bits", describe: "Take the target's 32-bit mode" },
  {
    spellings: "--additional-patterns",
    value: "FILE",
    means: "--rules",
    describe: "Re-rank and suppress by this file too",
  },
  { spellings: "--no-race-conditions", means: "--no-races", describe: "Do not look for races" },
  {
    ...same("daemon"),
    value: "UNIT:NAME",
    means: "--daemon",
    describe: "These subprograms are threads. * matches anything",
  },
  { ...same("reentrant"), value: "UNIT:NAME", means: "--reentrant", describe: "Several threads call these at once" },

  same("outputMsg"),
  {
    spellings: "--output-msg-only",
    means: "--output-msg --no-analyze",
    describe: "Print those of the level's last run",
  },
  same("html"),
  { spellings: "--html-only", means: "--html --no-analyze", describe: "Write the page for the level's last run" },
  { spellings: "--output-only", means: "--html --no-analyze", describe: "The same as -html-only" },
  { spellings: "--csv", means: "--output-msg --csv", describe: OPTIONS.csv.describe },
  { spellings: "--out", value: "FILE", means: "--output-msg --out", describe: OPTIONS.out.describe },
  ...(["outputDir", "dbDir", "baseline", "setBaselineId", "cutoff", "current"] as const).map(same),
  ...(["showAdded", "showRemoved", "showReviews", "showReviewsOnly", "showBacktraces"] as const).map(same),
  ...(["showAnnotations", "showInfo", "showHeader", "hideLow", "fullPathname", "cwe"] as const).map(same),
  {
    spellings: "--show-header-only",
    means: "--output-msg --show-header --no-show-messages",
    describe: "Print only the run's number, date and level",
  },

  unheeded("-gnatd.x", "exception handlers are always analyzed"),
  unheeded("-gnateF", "level 4 reports every floating-point overflow, and the others do not tell types apart"),
  unheeded("--gnat-warnings", "pipe the compiler's output into ada-msg-fmt", "=LETTERS"),
  unheeded("--gnatcheck", "run adapipe gnatcheck, or adapipe lint"),
  unheeded("--lal-checkers", "ada-check has such rules", "=NAMES"),
  { spellings: "-gnatI", ignored: "representation clauses never stop the analysis" },
  { spellings: "-gnatd.I", ignored: "nothing is presumed about the codes of an enumeration type" },
  { spellings: "-gnatd.D", ignored: "`overriding` is accepted in Ada 95 too" },
  {
    spellings: "-gnat",
    value: "SWITCH",
    means: (rest) => [`--compiler-switch=-gnat${rest}`],
    describe: "As after -cargs",
  },
  { spellings: "-f --force-analysis", ignored: "every run analyzes all of its sources" },
  { spellings: "--scil-only", unsupported: NO_SCIL },
  { spellings: "--no-scil", ignored: NO_SCIL },
  { spellings: "--dbg-partition-limit", value: "N", ignored: "a program is never split into partitions" },
  { spellings: "-d -v --verbose", ignored: "progress is shown at a terminal" },
  { spellings: "--no-lal-checkers", ignored: "none are run" },
  { spellings: "--web-server --ide-server", unsupported: "-html writes a page that needs no server" },
];

/** CodePeer takes any of the compiler's switches, and a project's whole tree. */
export function rewrite(given: readonly string[]): string[] {
  const end = given.includes("-cargs") ? given.indexOf("-cargs") : given.length;
  const words = given.map((word, index) => (index < end && isCompilers(word) ? `-gnat=${word.slice(5)}` : word));
  const isLimited = words.some((word) => word === "-U" || word.endsWith("-no-subprojects"));
  const at = words.findIndex((word) => word.startsWith("-P"));
  return at < 0 || isLimited ? words : words.toSpliced(at, 0, "-U");
}

function isCompilers(word: string): boolean {
  const name = word.replace(/=.*/s, "");
  return /^-gnat./.test(word) && !SWITCHES.some(({ spellings }) => spellings === name || spellings === `-${name}`);
}
