import type { Context, Options, OptionValues } from "@adapipe/cli";

export const OPTIONS = {
  closure: { type: "flag", describe: "List the sources that the input needs; for a project, that its mains need" },
  affected: { type: "flag", describe: "List the sources that a change to the named or piped files can affect" },
  why: { type: "string", value: "UNIT", describe: "Show a shortest chain of dependencies to this unit" },
  start: { type: "list", value: "UNIT", describe: "Start --why here, and not at the mains or the input" },
  cycles: { type: "flag", describe: "Report units that depend on each other" },
  elaboration: { type: "flag", describe: "Report elaboration circularities, except those that come from calls" },
  status: { type: "flag", describe: "Compare a build's objects with their sources: OK, MOK, DIF, ??? or HID" },
  objectDir: { type: "list", short: "-aO", value: "DIR", describe: "Where objects are, for --status and Make rules" },
  predefined: { type: "flag", short: "-a", describe: "Take in the units of the run-time library too" },
  reduce: { type: "flag", describe: "In a picture, leave out the arrows that others imply" },
} as const satisfies Options;

export type Run = Context<OptionValues<typeof OPTIONS>>;
