import type { Options } from "@adapipe/cli";
import { GROUPS } from "./metrics.ts";

const LIMIT = { type: "list", commas: true, value: "METRIC=N" } as const;

export const OPTIONS = {
  max: {
    ...LIMIT,
    describe: "Report each unit above N, and exit with 1. Before METRIC may stand body:, file: or total:",
  },
  min: { ...LIMIT, describe: "Likewise for those below N" },
  top: { type: "count", value: "N", describe: "Print only the N worst units, and the total" },
  by: { type: "string", value: "METRIC", describe: "What makes a unit worst; the default is cyclomatic_complexity" },
  metrics: {
    type: "list",
    commas: true,
    value: "NAME",
    describe: `Print only these metrics or groups (${GROUPS.join(", ")}); no-NAME leaves one out`,
  },
  scope: { type: "list", commas: true, value: "SCOPE", describe: "Print only these records: unit, file, total" },
  local: { type: "flag", default: true, describe: "Leave out the units that are nested in others" },
  declarations: { type: "flag", describe: "List subprogram and entry declarations too, with their parameters" },
  coupling: { type: "flag", describe: "Add fan-in and fan-out between the library units of the input" },
  countHandlers: { type: "flag", describe: "Count exception handlers and their code in complexity" },
  exitAsGoto: { type: "flag", default: true, describe: "Do not count exit statements in essential complexity" },
  staticLoop: { type: "flag", default: true, describe: "Do not count for loops over static ranges in complexity" },
  resolve: { type: "flag", describe: "Match exceptions and generic units by their declarations, not by their names" },
  merge: { type: "flag", describe: "Total the output of several runs, read from standard input" },
  listMetrics: { type: "flag", describe: "List the metrics" },
} as const satisfies Options;
