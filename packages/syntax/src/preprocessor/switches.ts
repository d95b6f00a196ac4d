// The compiler switches that change how a source is read: -gnateD, -gnatep and the language version.
import { existsSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { ParseOptions } from "../parse.ts";
import type { AdaVersion } from "../parser/parser.ts";
import { Source } from "../text/source.ts";
import { unquoted } from "./condition.ts";
import type { Definition } from "./preprocessor.ts";

export interface SwitchOptions {
  readonly options: ParseOptions;
  /** What is wrong with a switch or with a file that it names. The rest still applies. */
  readonly problems: string[];
}

const VERSIONS = new Map<string, AdaVersion>([
  ["83", 83],
  ["95", 95],
  ["05", 2005],
  ["2005", 2005],
  ["12", 2012],
  ["2012", 2012],
  ["2020", 2022],
  ["2022", 2022],
  ["X", 2022],
  ["X0", 2022],
]);
const SYMBOL_AND_VALUE = /^([a-z]\w*)(?:=(.*))?$/is;
const DEFINITION = /^\s*([a-z]\w*)\s*:=\s*("(?:[^"]|"")*"|[\w.]*)\s*(?:--.*)?$/i;
const DATA_WORD = /--.*|(?:[^\s"]|"(?:[^"]|"")*")+/g;
/** The gnatprep switches of a data file that only shape gnatprep's own output. */
const OUTPUT_SWITCH = /^-[bcCrsT]$/;

/** How to parse `file` under these switches. The files that `-gnatep` names are looked for in `folders`. */
export function optionsFromSwitches(
  file: string,
  switches: readonly string[],
  folders: readonly string[],
): SwitchOptions {
  const reader = new DefinitionReader(folders);
  const dataFile = switches.findLast((word) => word.startsWith("-gnatep"))?.replace(/^-gnatep=?/, "");
  if (dataFile !== undefined) reader.readDataFile(dataFile, basename(file));
  let version: AdaVersion | undefined;
  for (const word of switches) {
    if (word.startsWith("-gnateD")) reader.define(word.slice("-gnateD".length), word, true);
    else if (word.startsWith("-gnat")) version = VERSIONS.get(word.slice("-gnat".length)) ?? version;
  }
  const { definitions, undefinedIsFalse, problems } = reader;
  return { options: { definitions, undefinedIsFalse, version }, problems };
}

interface Line {
  readonly text: string;
  /** `file:line`, for messages. */
  readonly place: string;
}

class DefinitionReader {
  readonly definitions = new Map<string, Definition>();
  readonly problems: string[] = [];
  undefinedIsFalse = false;

  constructor(private readonly folders: readonly string[]) {}

  /** Takes `symbol` or `symbol=value`. */
  define(setting: string, place: string, keepsQuotes: boolean): void {
    const [, symbol, text = "True"] = SYMBOL_AND_VALUE.exec(setting) ?? [];
    if (symbol === undefined) this.problems.push(`${place}: expected SYMBOL or SYMBOL=VALUE`);
    else this.definitions.set(symbol.toLowerCase(), { text, value: keepsQuotes ? text : unquoted(text) });
  }

  /** Each line is `"source" ["definitions"] switches`; `*` stands for the sources that have no line of their own. */
  readDataFile(name: string, sourceName: string): void {
    const entries = this.#lines(name).map(({ text, place }) => {
      const [source, ...words] = (text.match(DATA_WORD) ?? []).filter((word) => !word.startsWith("--"));
      if (source !== undefined && source !== "*" && !source.startsWith('"')) {
        this.problems.push(`${place}: expected a file name in quotes, or *`);
      }
      return { source, words, place };
    });
    const own = entries.find(({ source }) => source !== undefined && unquoted(source) === sourceName);
    const entry = own ?? entries.find(({ source }) => source === "*");
    for (const word of entry?.words ?? []) this.#applyDataWord(word, entry?.place ?? name);
  }

  #applyDataWord(word: string, place: string): void {
    if (word.startsWith('"')) this.#readDefinitionFile(unquoted(word));
    else if (word.startsWith("-D")) this.define(word.slice(2), place, false);
    else if (word === "-u" || word === "-a") this.undefinedIsFalse = true;
    else if (!OUTPUT_SWITCH.test(word)) this.problems.push(`${place}: unknown switch ${word}`);
  }

  #readDefinitionFile(name: string): void {
    for (const { text, place } of this.#lines(name)) {
      const [, symbol, value = ""] = DEFINITION.exec(text) ?? [];
      if (symbol !== undefined) this.define(`${symbol}=${value}`, place, false);
      else if (!/^\s*(--|$)/.test(text)) this.problems.push(`${place}: expected SYMBOL := VALUE`);
    }
  }

  #lines(name: string): Line[] {
    const path = this.folders.map((folder) => resolve(folder, name)).find((path) => existsSync(path)) ?? name;
    try {
      const lines = Source.read(path).text.split(/\r\n?|\n/);
      return lines.map((text, index) => ({ text, place: `${path}:${index + 1}` }));
    } catch (error) {
      const reason = existsSync(path) && error instanceof Error ? error.message : "no such file";
      this.problems.push(`cannot read the preprocessor file ${name}: ${reason}`);
      return [];
    }
  }
}
