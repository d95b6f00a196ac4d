import type { OlderSwitch, Options } from "@adapipe/cli";

export const OPTIONS = {
  predefined: { type: "flag", describe: "Take in the units of the run-time library too" },
  dependencies: { type: "flag", describe: "List all the sources that each object was compiled from" },
  objects: { type: "flag", describe: "Show the objects, and only what else is asked for" },
  units: { type: "flag", describe: "Show the units, and only what else is asked for" },
  sources: { type: "flag", describe: "Show the sources, and only what else is asked for" },
  verbose: { type: "flag", describe: "Show the search paths, and all that is known of each unit" },
  objectDir: { type: "list", value: "DIR", describe: "Look for objects here too" },
  notHere: { type: "flag", describe: "Do not look in the working folder" },
  notInRuntime: { type: "flag", describe: "Do not look for sources in the run-time library" },
  licence: { type: "flag", describe: "Say where the licence terms are, and do nothing else" },
} as const satisfies Options;

export const SWITCHES: readonly OlderSwitch[] = [
  { spellings: "-a", means: "--predefined", describe: OPTIONS.predefined.describe },
  { spellings: "-d", means: "--dependencies", describe: OPTIONS.dependencies.describe },
  { spellings: "-o", means: "--objects", describe: OPTIONS.objects.describe },
  { spellings: "-u", means: "--units", describe: OPTIONS.units.describe },
  { spellings: "-s", means: "--sources", describe: OPTIONS.sources.describe },
  { spellings: "-v", means: "--verbose", describe: OPTIONS.verbose.describe },
  { spellings: "-aO", value: "DIR", means: "--object-dir", describe: OPTIONS.objectDir.describe },
  {
    spellings: "-I",
    value: "DIR",
    means: (folder) => [`--search-path=${folder}`, `--object-dir=${folder}`],
    describe: "Look for sources and objects here too; -aI is for sources alone",
  },
  { spellings: "-I-", means: "--not-here", describe: OPTIONS.notHere.describe },
  { spellings: "-nostdinc", means: "--not-in-runtime", describe: OPTIONS.notInRuntime.describe },
  { spellings: "-l", means: "--licence", describe: OPTIONS.licence.describe },
];
