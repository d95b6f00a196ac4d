import type { OlderSwitch, Options, OptionValues } from "@adapipe/cli";
import { splitRuleOptions } from "../settings/requests.ts";

export const OPTIONS = {
  ruleOption: { type: "list", value: "OPTION", describe: "+R, -R or -from" },
  report: { type: "string", value: "FILE", describe: "Write the report here. The default is gnatcheck.out" },
  subdirs: { type: "string", value: "DIR", describe: "Write the report below the object folder, in DIR" },
  objectsDir: { type: "flag", default: true, describe: "Write the report to the working folder" },
  short: { type: "flag", describe: "Keep the report to the violations" },
  includeFile: { type: "string", value: "FILE", describe: "Add this text to the report" },
  ignore: { type: "list", value: "FILE", describe: "Leave out the sources that this file names" },
  max: {
    type: "count",
    value: "N",
    default: 500,
    describe: "Print at most N violations, or with 0 all. The default is 500",
  },
  showRule: { type: "flag", describe: "Name the rule in each message" },
  brief: { type: "flag", describe: "Print the violations alone, and exit with 0 in spite of them" },
  fullPaths: { type: "flag", describe: "Name files by their full paths" },
  log: { type: "flag", describe: "Copy the messages to gnatcheck.log" },
  listRules: { type: "flag", describe: "List the rules" },
  verbose: { type: "flag", describe: "Name each source as it is checked" },
  time: { type: "flag", describe: "Print the time taken" },
} as const satisfies Options;

export type Given = OptionValues<typeof OPTIONS>;

const NO_XML = "for a report that programs read, pipe ada-check to ada-msg-fmt --format sarif";

export const SWITCHES: readonly OlderSwitch[] = [
  {
    spellings: "--rule-option",
    value: "OPTION",
    means: "--rule-option",
    describe: "+RNAME[:ARGS], -RNAME[:ARGS], -from=FILE or -r NAME. They need neither this prefix nor -rules",
  },
  { spellings: "--no-subprojects", means: "--no-whole-tree", describe: "Take the root project's sources alone" },
  { spellings: "-o", value: "FILE", means: "--report", describe: OPTIONS.report.describe },
  { spellings: "--subdirs", value: "DIR", means: "--subdirs", describe: OPTIONS.subdirs.describe },
  { spellings: "--no_objects_dir", means: "--no-objects-dir", describe: OPTIONS.objectsDir.describe },
  { spellings: "-s", means: "--short", describe: OPTIONS.short.describe },
  { spellings: "--include-file", value: "FILE", means: "--include-file", describe: OPTIONS.includeFile.describe },
  { spellings: "--ignore", value: "FILE", means: "--ignore", describe: OPTIONS.ignore.describe },
  { spellings: "-m", value: "N", means: "--max", describe: OPTIONS.max.describe },
  { spellings: "--show-rule", means: "--show-rule", describe: OPTIONS.showRule.describe },
  { spellings: "--brief", means: "--brief", describe: OPTIONS.brief.describe },
  { spellings: "-l", means: "--full-paths", describe: OPTIONS.fullPaths.describe },
  { spellings: "-log", means: "--log", describe: OPTIONS.log.describe },
  { spellings: "-h --list-rules", means: "--list-rules", describe: OPTIONS.listRules.describe },
  { spellings: "-v", means: "--verbose", describe: OPTIONS.verbose.describe },
  { spellings: "-t", means: "--time", describe: OPTIONS.time.describe },
  { spellings: "--charset", value: "NAME", ignored: "each file's encoding is detected" },
  { spellings: "-a", ignored: "every source that is named is checked" },
  { spellings: "--incremental", ignored: "there are no tree files to keep" },
  { spellings: "-dd", ignored: "progress is shown at a terminal" },
  { spellings: "--check-redefinition", ignored: "of two values for a parameter, the later counts" },
  { spellings: "-xml -nt", unsupported: NO_XML },
  { spellings: "-ox", value: "FILE", unsupported: NO_XML },
  { spellings: "--check-semantic", unsupported: "compile with -gnatc to check legality" },
  { spellings: "--rules-dir", value: "DIR", unsupported: "write the rules in JavaScript, for ada-check --load" },
  { spellings: "--simple-project", unsupported: "name the folders of the sources instead" },
  {
    spellings: "--ignore-project-switches",
    unsupported: "ada-check --rule and --rule-file ignore the project's rules",
  },
];

/** Keeps rule options in their order, and takes a project's whole tree unless told otherwise, as GNATcheck does. */
export function rewrite(words: readonly string[]): string[] {
  const { options, others } = splitRuleOptions(words);
  const takesTree = others.some((word) => word.startsWith("-P")) && !others.includes("-U");
  const end = others.includes("-cargs") ? others.indexOf("-cargs") : others.length;
  const tree = takesTree && !others.some((word) => word.endsWith("-no-subprojects")) ? ["-U"] : [];
  return [...options.map((option) => `--rule-option=${option}`), ...others.toSpliced(end, 0, ...tree)];
}
