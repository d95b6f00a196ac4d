import { type OlderSwitch, UsageError } from "@adapipe/cli";
import { GNATPP_SWITCHES } from "@adapipe/format-settings";

function output(spellings: string, mode: string, describe: string): OlderSwitch {
  return { spellings, means: `--mode=${mode}`, describe };
}

function outputTo(spellings: string, value: string, mode: string, describe: string): OlderSwitch {
  const means = (name: string): string[] => {
    if (name === "") throw new UsageError(`${spellings.split(" ")[0]} needs a value`);
    return [`--mode=${mode}`, `--destination=${name}`];
  };
  return { spellings, value, means, describe };
}

/** These reach the command as they are and in their order, to be read by the same code as a project's. */
const STYLE_SWITCHES = GNATPP_SWITCHES.flatMap(({ spellings, value, describe }): OlderSwitch => {
  const [name] = spellings.split(" ");
  if (value === undefined) return { spellings, describe, means: () => [`--style=${name}`] };
  return { spellings, value, describe, means: (text) => [`--style=${name}=${text}`] };
});

export const SWITCHES: readonly OlderSwitch[] = [
  output("--pipe", "pipe", "Print the formatted text"),
  outputTo("-o --output", "FILE", "new-file", "Write it to this file, unless that exists"),
  outputTo("-of --output-force", "FILE", "file", "Write it to this file"),
  outputTo("--output-dir", "DIR", "folder", "Write it into this folder, under the source's name"),
  output("-r --replace-backup", "new-backup", "Replace the source, and keep it as NAME.npp, unless that exists"),
  output("-rf --replace-force-backup", "backup", "Replace the source, and keep it as NAME.npp"),
  output("-rnb --replace", "replace", "Replace the source"),
  ...STYLE_SWITCHES,
  { spellings: "-v --verbose -dd", means: "--verbose", describe: "Name each source on standard error" },
  { spellings: "-t", means: "--time", describe: "Tell the time taken" },
  { spellings: "-w", ignored: "warnings are always given" },
  { spellings: "--incremental", ignored: "every source is formatted, and an unchanged output is not touched" },
  {
    spellings: "--syntax-only",
    means: "--syntax-only",
    describe: "Resolve no names, so that -nD keeps them as written",
  },
  { spellings: "--no-objects-dir", ignored: "nothing is written to the object folder" },
  { spellings: "--subdirs", value: "DIR", ignored: "nothing is written to the object folder" },
];
