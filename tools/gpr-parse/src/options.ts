import type { Context, Options, OptionValues } from "@adapipe/cli";

export const OPTIONS = {
  get: {
    type: "list",
    value: "NAME",
    describe: "Print an attribute or variable as plain words: Main, Builder.Switches(Ada)",
  },
  scenarios: { type: "flag", describe: "List the externals, their values and their choices" },
  language: { type: "list", commas: true, value: "LANGUAGE", describe: "List only the sources of these languages" },
  externallyBuilt: { type: "flag", describe: "Like -U, with the sources of externally built projects too" },
} as const satisfies Options;

export type Run = Context<OptionValues<typeof OPTIONS>>;
