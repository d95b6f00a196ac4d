import type { Context, Options, OptionValues } from "@adapipe/cli";
import { MODE_FILE } from "./modes.ts";

export const OPTIONS = {
  mode: {
    type: "string",
    value: "NAME",
    describe: "Build as debug, checks, optimize, gcov or a mode of your own, in a folder of that name",
  },
  modes: { type: "string", value: "FILE", describe: `Your own modes. The default is ${MODE_FILE} beside the project` },
  listModes: { type: "flag", describe: "List the modes, as text" },
  check: {
    type: "string",
    value: "WHAT",
    choices: ["syntax", "semantics"],
    describe: "Only check the syntax or the semantics of the named files",
  },
  watch: { type: "flag", describe: "Do it again whenever a source changes" },
  clean: { type: "flag", describe: "Delete what the build has made" },
  dryRun: { type: "flag", describe: "With --clean, only list the files. -n is the same" },
  jobs: { type: "count", short: "-j", value: "N", describe: "Run N compilers at once; 0 is one for each core" },
  switch: {
    type: "list",
    value: "WORD",
    describe: "A word for the builder. Its usual switches, and -cargs, -bargs and -largs, need no prefix",
  },
} as const satisfies Options;

export type Run = Context<OptionValues<typeof OPTIONS>>;
