import { existsSync } from "node:fs";
import { checkCombinations, type Context, longName, type Options, type OptionValues, UsageError } from "@adapipe/cli";
import { isAdaFileName } from "@adapipe/project";

/** No argument can hold this. */
const LEFT_OUT = "\0";

/** After a query whose pattern may be left out, a word that names input is not the pattern. */
const optional = {
  implied: LEFT_OUT,
  isValue: (word: string): boolean =>
    !word.startsWith("-") &&
    !isAdaFileName(word) &&
    !/\.gpr$/i.test(word) &&
    !(/^\.+$|^[^/]+\/|^\/.*[^/]$/.test(word) && existsSync(word)),
};

export const OPTIONS = {
  find: { type: "string", value: "PATTERN", describe: "Show the entities of this name, with every reference" },
  regex: { type: "flag", describe: "Take patterns as regular expressions, not globs. /PATTERN/ is the same" },
  at: { type: "string", value: "FILE:LINE:COLUMN", describe: "Show what the name at this place denotes" },
  references: { type: "flag", describe: "With --at: show every reference to it too" },
  unused: { type: "flag", describe: "Show what the input declares and never uses" },
  callers: { type: "string", value: "PATTERN", optional, describe: "Show the calls that may run these subprograms" },
  callees: { type: "string", value: "PATTERN", optional, describe: "Show the calls that they make" },
  hierarchy: {
    type: "string",
    value: "PATTERN",
    optional,
    describe: "Show the ancestors and descendants of these types",
  },
  depth: { type: "count", value: "N", describe: "Follow N steps; 0 is all. The default is 1 for calls, all for types" },
  linkName: { type: "string", value: "NAME", describe: "Show the symbol of an Ada name, or the entity of a symbol" },
  from: {
    type: "string",
    value: "WHAT",
    choices: ["source", "ali"],
    default: "source",
    describe: "Resolve names from the sources, or read a build's .ali files",
  },
  objectDir: { type: "list", short: "-aO", value: "DIR", describe: "With --from ali: look for .ali files here first" },
} as const satisfies Options;

export type XrefContext = Context<OptionValues<typeof OPTIONS>>;

export interface Question {
  readonly query: "list" | "find" | "unused" | "callers" | "callees" | "hierarchy" | "linkName";
  /** With `at`, it chooses the entities that the query is about. */
  readonly pattern: string | undefined;
  readonly at: string | undefined;
}

export function questionOf({ options, output }: XrefContext): Question {
  const { find, at, unused } = options;
  checkCombinations(options, {
    needs: [["depth", "callers", "callees", "hierarchy"]],
    alternatives: [["callers", "callees", "hierarchy", "linkName", "unused"]],
  });
  const valued = (["callers", "callees", "hierarchy", "linkName"] as const).filter(
    (name) => options[name] !== undefined,
  );
  const queries = [...valued, ...(unused ? (["unused"] as const) : [])];
  const patterns = [find, ...valued.map((name) => options[name])].filter(
    (text) => text !== undefined && text !== LEFT_OUT,
  );
  const [query = find === undefined && at === undefined ? "list" : "find"] = queries;
  const isGraph = query === "callers" || query === "callees" || query === "hierarchy";
  const refuse = (isWrong: boolean, text: string): void => {
    if (isWrong) throw new UsageError(text);
  };
  refuse(patterns.length + Number(at !== undefined) > 1, "give one pattern or one place, not several");
  refuse(options.references && (at === undefined || query !== "find"), "--references goes with --at alone");
  refuse(output.format === "dot" && !isGraph, "--format dot needs --callers or --callees or --hierarchy");
  refuse(output.format === "tags" && isGraph, `--format tags does not go with ${longName(query)}`);
  refuse(options.objectDir.length > 0 && options.from !== "ali", "--object-dir needs --from ali");
  return { query, pattern: patterns[0], at };
}
