import type { Options, OptionValues } from "@adapipe/cli";
import { LEVEL_NAMES } from "./settings.ts";

export const OPTIONS = {
  level: {
    type: "string",
    value: "LEVEL",
    choices: LEVEL_NAMES,
    describe: "How deep to look: 0 to 4, quick (2, the default) or deep (4)",
  },
  rank: {
    type: "string",
    value: "RANK",
    choices: ["high", "medium", "low"],
    describe: "Show messages down to this rank, in place of the level's own",
  },
  annotations: { type: "flag", describe: "Also give each subprogram's inputs, outputs and inferred contract" },
  steps: { type: "count", value: "N", describe: "The budget for one body, in place of the level's own" },
  showSuppressed: {
    type: "flag",
    describe: "Report the messages that a pragma or comment justifies too, marked as such",
  },
} as const satisfies Options;

export type Given = OptionValues<typeof OPTIONS>;
