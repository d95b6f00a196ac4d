import type { Combinations, Context, Options, OptionValues } from "@adapipe/cli";
import { KEYS } from "./triage/order.ts";

const list = (value: string, describe: string) => ({ type: "list", value, commas: true, describe }) as const;

export const OPTIONS = {
  pattern: {
    type: "list",
    value: "PATTERN",
    describe: "Read lines of another format too: '{file}({line}): {text}', or a regular expression with such groups",
  },
  defaultTool: {
    type: "string",
    value: "TOOL",
    describe: "The tool behind text that does not tell, such as gnatcheck or codepeer",
  },
  defaultFile: {
    type: "string",
    value: "FILE",
    describe: "The file of messages that name none, as mlint's for one file",
  },
  inputEncoding: {
    type: "string",
    value: "NAME",
    describe: "The code page of input that is not UTF-8 or UTF-16. The default is windows-1252",
  },

  catalog: { type: "flag", describe: "List every known kind of message" },
  explain: { type: "string", value: "ID", describe: "Give the cause of a kind of message, and the remedy" },
  importCatalog: { type: "list", value: "FILE", describe: "Add the output of checkcode -allmsg, or a saved catalog" },
  saveCatalog: { type: "string", value: "FILE", describe: "Save what --import-catalog has read" },

  severity: list("LEVELS", "Keep only these of error, warning, style and info"),
  rank: list("RANKS", "Keep only these of high, medium, low and none"),
  category: list("NAMES", "Keep only these categories"),
  id: list("IDS", "Keep only these ids; * matches anything"),
  tool: list("TOOLS", "Keep only these tools' messages"),
  path: { type: "list", value: "GLOB", describe: "Keep only the messages about these files and folders" },
  history: list("STATES", "Keep only these of added, unchanged and removed"),
  status: list("STATUSES", "Keep only these review statuses, or none"),
  fingerprint: list("HASHES", "Keep only these messages"),
  ignore: { type: "list", value: "CRITERIA", describe: "Suppress what matches: id=gnatwu,path=generated" },
  rerank: {
    type: "list",
    value: "CRITERIA:LEVEL",
    describe: "Give what matches another severity or rank: id=gnatwv:error",
  },
  rules: {
    type: "list",
    value: "FILE",
    describe: "Re-rank and suppress by a rules file, or by CodePeer's message patterns",
  },
  showSuppressed: { type: "flag", describe: "Show suppressed messages too, with their reasons" },
  dedupe: { type: "flag", describe: "Show a repeated message once" },
  sort: list("KEYS", `Sort by some of ${KEYS.join(", ")}`),
  groupBy: { type: "string", value: "KEY", choices: KEYS, describe: "Group under a heading for each value" },
  count: { type: "flag", describe: "Print how many messages there are instead" },
  countBy: list("KEYS", "Print how many there are for each value of these keys"),
  failOn: list(
    "LEVELS",
    "Exit with 1 from this severity or rank up, on unchecked input, or never. The default is error, and style with a baseline",
  ),

  baseline: { type: "string", value: "FILE", describe: "Compare with these known messages; only added ones fail" },
  updateBaseline: { type: "flag", describe: "Make the baseline agree with this run" },
  covers: {
    type: "list",
    value: "GLOB",
    describe: "Say that these files were all checked, even if the log is silent. '.' is everything",
  },
  ran: list("TOOLS", "Say that these tools checked the sources that the input names, even if they are silent"),
  stored: { type: "flag", describe: "Take the baseline's own entries as the input" },
  review: {
    type: "string",
    value: "STATUS",
    describe: "Record pending, not-a-bug, intentional, false-positive, bug or none for the messages that are kept",
  },
  reviewer: { type: "string", value: "NAME", describe: "Who gives the review. The default is your user name" },
  comment: { type: "string", value: "TEXT", describe: "The reason for the review" },

  template: { type: "string", value: "TEXT", describe: "Print each message so: '{file}:{line}: {text}'" },
  fix: { type: "flag", describe: "Apply the messages' fixes, and repair the mechanical ones of GNAT" },
  diff: { type: "flag", describe: "Show what --fix would change, and change nothing" },
} as const satisfies Options;

export type Run = Context<OptionValues<typeof OPTIONS>>;
export type Settings = Run["options"];

export const COMBINATIONS: Combinations<keyof Settings> = {
  needs: [
    ["updateBaseline", "baseline"],
    ["review", "baseline"],
    ["stored", "baseline"],
    ["reviewer", "review"],
    ["comment", "review"],
    ["saveCatalog", "importCatalog"],
  ],
  excludes: [
    ["fix", "updateBaseline", "review", "catalog", "explain", "saveCatalog"],
    ["diff", "updateBaseline", "review", "catalog", "explain", "saveCatalog"],
    ["stored", "updateBaseline"],
    ["template", "format"],
  ],
  alternatives: [
    ["catalog", "explain", "saveCatalog", "baseline"],
    ["template", "count", "countBy", "diff"],
  ],
};
