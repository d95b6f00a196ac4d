import { type OlderSwitch, UsageError } from "@adapipe/cli";

const NO_TREES = "there are no tree files";

function style(value: string): string[] {
  if (/^[1-9]$/.test(value)) return [`--indent=${value}`];
  if (/^M\d+$/.test(value)) return [`--width=${value.slice(1)}`];
  throw new UsageError(`-gnaty takes a digit, M and a number, or o, and not "${value}"`);
}

function encoding(value: string): string[] {
  if (value === "8" || value === "b") return [`--encoding=${value === "8" ? "utf-8" : "brackets"}`];
  if (/^[huse]$/.test(value)) return ["--older-encoding"];
  throw new UsageError(`-W takes one of h, u, s, e, 8 and b, and not "${value}"`);
}

export const SWITCHES: readonly OlderSwitch[] = [
  { spellings: "--subunits", means: "--subunits", describe: "Write subunits for the body stubs of a body" },
  { spellings: "-f --force", means: "--force", describe: "Replace the body's file" },
  { spellings: "--update-body", means: "--update", describe: "Add to the existing body what it lacks" },
  { spellings: "-hs", means: "--header=spec", describe: "Start with the spec's comment header" },
  { spellings: "-hg", means: "--header=sample", describe: "Start with a sample header" },
  { spellings: "--header-file", value: "FILE", means: "--header-file", describe: "Start with this file's comments" },
  {
    spellings: "-gnaty",
    value: "N|MN",
    means: style,
    describe: "Indent by N, or keep lines within N",
  },
  { spellings: "-gnatyo", means: "--order=alphabetical", describe: "Order bodies alphabetically" },
  { spellings: "-i", value: "N", means: "--indent", describe: "Indent by N" },
  { spellings: "-l", value: "N", means: "--width", describe: "Keep lines within N" },
  { spellings: "--no-exception", means: "--no-exception", describe: "Raise Program_Error only where it is needed" },
  { spellings: "--no-local-header", means: "--no-local-header", describe: "Put no name boxes above bodies" },
  { spellings: "-o --output", value: "FILE", means: "--output-file", describe: "The name of the body's file" },
  { spellings: "--dir", value: "DIR", means: "--output-dir", describe: "Put the files in this folder" },
  { spellings: "-W", value: "METHOD", means: encoding, describe: "Write for GNAT's -gnatW with h, u, s, e, 8 or b" },
  { spellings: "-v --verbose", means: "--verbose", describe: "Tell the version" },
  { spellings: "-I-", ignored: "the spec's own folder is always searched" },
  { spellings: "-k", ignored: NO_TREES },
  { spellings: "-r", ignored: NO_TREES },
  { spellings: "-t", ignored: NO_TREES },
];
