import type { Options, OptionValues } from "@adapipe/cli";

export const OPTIONS = {
  update: { type: "flag", describe: "Add to existing bodies what they lack, and write those that are missing" },
  check: { type: "flag", describe: "Like --update, but write nothing, and exit with 1 if something is missing" },
  diff: { type: "flag", describe: "Like --update, but write nothing, and show the changes" },
  subunits: { type: "flag", describe: "Write subunits for the body stubs of bodies" },
  force: { type: "flag", short: "-f", describe: "Replace existing bodies" },
  outputDir: { type: "string", short: "-o", value: "DIR", describe: "Put all results in this folder" },
  outputFile: { type: "string", value: "FILE", describe: "Put the one result in this file" },
  exception: { type: "flag", default: true, describe: "Raise Program_Error only where there is nothing to return" },
  header: {
    type: "string",
    value: "KIND",
    choices: ["none", "spec", "sample"],
    describe: "Start each new file with the comments of its spec, or with a sample header",
  },
  headerFile: { type: "string", value: "FILE", describe: "Start each new file with the comments in this one" },
  localHeader: { type: "toggle", describe: "Put each body's name in a box above it" },
  order: {
    type: "string",
    value: "ORDER",
    choices: ["spec", "alphabetical"],
    describe: "The order of bodies. The default is the spec's, unless the project has -gnatyo",
  },
  width: { type: "count", value: "N", describe: "The longest line, in place of ada-pp's setting" },
  indent: { type: "count", value: "N", describe: "The indentation, in place of ada-pp's setting" },
  encoding: {
    type: "string",
    value: "NAME",
    choices: ["utf-8", "utf-8-bom", "latin1", "brackets"],
    describe: "The encoding of new files. The default is the spec's",
  },
} as const satisfies Options;

export type Values = OptionValues<typeof OPTIONS>;
