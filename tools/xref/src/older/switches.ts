// The switches and options that gnatxref and gnatfind share.
import { type OlderSwitch, type Options, projectOrFolders, UsageError } from "@adapipe/cli";

export const SHARED_OPTIONS = {
  all: { type: "flag", describe: "Go on into the run-time library and externally built projects" },
  derived: { type: "flag", describe: "Give parent types" },
  fullPaths: { type: "flag", describe: "Give files with their folders" },
  global: { type: "flag", describe: "Give only the entities that other units could name" },
} as const satisfies Options;

/** For each letter, our option and what it does. */
export type Letters = Readonly<Record<string, readonly [option: string, describe: string]>>;

const SHARED_LETTERS: Letters = {
  a: ["--all", SHARED_OPTIONS.all.describe],
  d: ["--derived", SHARED_OPTIONS.derived.describe],
  f: ["--full-paths", SHARED_OPTIONS.fullPaths.describe],
  g: ["--global", SHARED_OPTIONS.global.describe],
};

const NO_BUILD = "names are resolved from the sources, not from .ali files";

export function switchesWith(own: Letters): OlderSwitch[] {
  const letters = { ...SHARED_LETTERS, ...own };
  const optionOf = (letter: string): string => {
    const [option] = letters[letter] ?? [];
    if (option === undefined) throw new UsageError(`unknown switch -${letter}`);
    return option;
  };
  return [
    // Letters may run together, as in -ag.
    ...Object.entries(letters).map(([letter, [, describe]]) => ({
      spellings: `-${letter}`,
      value: "LETTERS",
      optional: true,
      means: (more: string) => Array.from(letter + more, optionOf),
      describe,
    })),
    {
      spellings: "-p",
      value: "FILE",
      means: projectOrFolders,
      describe: "Take a project, or a file of src_dir= lines",
    },
    { spellings: "-aO", value: "DIR", ignored: NO_BUILD },
    { spellings: "-nostdlib", ignored: NO_BUILD },
    {
      spellings: "-nostdinc",
      ignored: "the run-time library is searched last, and only for units that are nowhere else",
    },
    {
      spellings: "--ext",
      value: "SUFFIX",
      means: extensionWords,
      describe: "Only ali is accepted: other languages are not read",
    },
  ];
}

function extensionWords(suffix: string): string[] {
  if (suffix !== "ali") throw new UsageError(`--ext=${suffix} is not supported: only Ada sources are read`);
  return [];
}
