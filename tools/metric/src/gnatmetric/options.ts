// What gnatmetric's switches are translated into. Users see only the switches, so these need no description.
import type { Options, OptionValues } from "@adapipe/cli";

const OFF = { type: "flag", describe: "" } as const;
const ON = { ...OFF, default: true } as const;
const TEXT = { type: "string", value: "TEXT", describe: "" } as const;
const LIST = { ...TEXT, type: "list" } as const;

export const OPTIONS = {
  text: ON,
  xml: OFF,
  schema: OFF,
  outputDir: TEXT,
  suffix: { ...TEXT, default: ".metrix" },
  summaryFile: TEXT,
  xmlFile: TEXT,
  shortNames: OFF,
  subdirs: TEXT,
  objectsDir: ON,
  brackets: OFF,
  ignore: LIST,
  metrics: LIST,
  local: ON,
  declarations: OFF,
  exitAsGoto: ON,
  staticLoop: ON,
  resolve: OFF,
  verbose: OFF,
  time: OFF,
} as const satisfies Options;

export type Given = OptionValues<typeof OPTIONS>;
