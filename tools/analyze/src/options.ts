import type { Options, OptionValues } from "@adapipe/cli";
import { LEVEL_NAMES } from "./settings.ts";

export const OPTIONS = {
  level: {
    type: "string",
    value: "LEVEL",
    choices: LEVEL_NAMES,
    describe: "How deep to look. quick is 2, the default, and deep is 4",
  },
  minRank: {
    type: "string",
    value: "RANK",
    choices: ["high", "medium", "low"],
    describe: "Show messages down to this rank, in place of the level's own",
  },
  annotations: { type: "flag", describe: "Also give each subprogram's inputs, outputs and inferred contract" },
  steps: { type: "count", value: "N", describe: "The budget for one body, in place of the level's own" },
  races: { type: "toggle", describe: "Look for objects that tasks share without a common lock. This is the default" },
  daemon: {
    type: "list",
    value: "NAME",
    commas: true,
    describe: "Take these subprograms for threads of their own: Pkg.Name, where * matches anything",
  },
  reentrant: { type: "list", value: "NAME", commas: true, describe: "Like --daemon, for several threads at once" },
  rules: {
    type: "list",
    value: "FILE",
    describe: "Re-rank and suppress by CodePeer's message patterns, or by a rules file of ada-msg-fmt",
  },
  cwe: { type: "toggle", describe: "Name each message's CWE in text too" },
  showSuppressed: {
    type: "flag",
    describe: "Report the messages that a pragma or comment justifies too, marked as such",
  },
} as const satisfies Options;

export type Given = OptionValues<typeof OPTIONS>;
