// Which version of Ada a new file must be written in.
import { resolve } from "node:path";
import { type AdaVersion, type CompilationUnit, optionsFromSwitches, Source, type SyntaxTree } from "@adapipe/syntax";

export interface Language {
  readonly version: AdaVersion;
  /** Those of the unit's own pragmas that hold for one file only, and that a file which copies from it needs too. */
  readonly pragmas: readonly string[];
}

/** That of the compilers in use, which is legal in later versions too. */
const DEFAULT_VERSION = 2012;
const VERSIONS: Readonly<Record<string, AdaVersion>> = {
  ada_83: 83,
  ada_95: 95,
  ada_05: 2005,
  ada_2005: 2005,
  ada_12: 2012,
  ada_2012: 2012,
  ada_2020: 2022,
  ada_2022: 2022,
};
const READING_PRAGMAS = new Set(["extensions_allowed", "wide_character_encoding", "extend_system"]);

/** A unit's own pragma wins over the files of configuration pragmas, and those over the switches. */
export function languageOf(tree: SyntaxTree, unit: CompilationUnit, switches: readonly string[]): Language {
  const own = unit.context.flatMap((item) => (item.kind === "pragma" ? item : []));
  const files = switches.flatMap((word) => /^-gnatec=?(.+)/s.exec(word)?.[1] ?? []);
  const versions = [
    optionsFromSwitches("", switches.filter(isVersionSwitch), []).options.version,
    ...["gnat.adc", ...files].map(versionInFile),
    ...own.map(({ name }) => VERSIONS[name.key]),
  ];
  const needed = own.filter(({ name }) => name.key in VERSIONS || READING_PRAGMAS.has(name.key));
  return { version: versions.findLast(Boolean) ?? DEFAULT_VERSION, pragmas: needed.map((one) => tree.text(one)) };
}

function isVersionSwitch(word: string): boolean {
  return /^-gnat(?:\d+|X0?)$/.test(word);
}

function versionInFile(file: string): AdaVersion | undefined {
  try {
    const text = Source.read(resolve(file)).text.replace(/--.*/g, "");
    const name = [...text.matchAll(/\bpragma\s+(ada_\d+)\s*;/gi)].at(-1)?.[1];
    return name === undefined ? undefined : VERSIONS[name.toLowerCase()];
  } catch {
    // Most folders have no gnat.adc, and the compiler is the one to complain of a missing file.
    return undefined;
  }
}
