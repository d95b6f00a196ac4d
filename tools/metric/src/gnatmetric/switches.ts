// gnatmetric's switches, in terms of our options. Each that has two dashes may be typed with one.
import { type OlderSwitch, UsageError } from "@adapipe/cli";
import { type Metric, METRICS } from "../metrics.ts";
import { selectMetrics } from "../selection.ts";

/** The switches that choose metrics, by the switch that stands for them all. Each has a `--no-` form. */
const CHOICES: Record<string, Record<string, string>> = {
  "lines-all": {
    lines: "all_lines",
    "lines-code": "code_lines",
    "lines-comment": "comment_lines",
    "lines-eol-comment": "eol_comments",
    "lines-ratio": "comment_percentage",
    "lines-blank": "blank_lines",
    "lines-average": "average_lines_in_bodies",
  },
  "syntax-all": {
    declarations: "all_dcls",
    statements: "all_stmts",
    "public-subprograms": "public_subprograms",
    "all-subprograms": "all_subprograms",
    "public-types": "public_types abstract_types tagged_types private_types task_types protected_types",
    "all-types": "all_types",
    "unit-nesting": "unit_nesting",
    "construct-nesting": "construct_nesting",
    "param-number": "all_parameters in_parameters out_parameters in_out_parameters",
  },
  "complexity-all": {
    "complexity-cyclomatic": "statement_complexity expression_complexity cyclomatic_complexity",
    "complexity-essential": "essential_complexity",
    "complexity-average": "average_complexity",
    "loop-nesting": "max_loop_nesting",
    "extra-exit-points": "extra_exit_points",
  },
  "contract-all": {
    contract: "contract",
    post: "post",
    "contract-complete": "contract_complete",
    "contract-cyclomatic": "contract_complexity",
  },
  "coupling-all": Object.fromEntries(
    ["tagged", "hierarchy", "unit", "control"].flatMap((kind) =>
      ["out", "in"].map((way) => [`${kind}-coupling-${way}`, `${kind}_fan-${way}_coupling`]),
    ),
  ),
};

const namesOf = (family: string): string[] => Object.values(CHOICES[family] ?? {}).flatMap((names) => names.split(" "));

/** What the `--metrics` words of these switches come to. */
export function chosenMetrics(words: readonly string[]): Metric[] {
  const defaults = selectMetrics(["lines-all", "syntax-all", "complexity-all"].flatMap(namesOf), []);
  const names = selectMetrics(words, defaults).map(({ name }) => name);
  if (names.includes("all_stmts") && names.includes("all_dcls")) names.push("lsloc");
  return METRICS.filter(({ name }) => names.includes(name));
}

function choice(
  spelling: string,
  names: readonly string[],
  what = names.join(", "),
  more: string[] = [],
): OlderSwitch[] {
  const words = (prefix: string): string[] => names.map((name) => `--metrics=${prefix}${name}`);
  return [
    { spellings: `--${spelling}`, means: [...words(""), ...more].join(" "), describe: `Report ${what}` },
    { spellings: `--no-${spelling}`, means: words("no-").join(" "), describe: "Do not" },
  ];
}

function encoding(method: string): string[] {
  if (method === "b" || method === "8") return [method === "b" ? "--brackets" : "--no-brackets"];
  throw new UsageError(`-W${method} is not supported: sources are read as UTF-8, Latin-1, UTF-16 or brackets notation`);
}

// prettier-ignore
export const SWITCHES: readonly OlderSwitch[] = [
  { spellings: "-x --generate-xml-output", means: "--xml", describe: "Write metrix.xml too" },
  { spellings: "-xs --generate-xml-schema", means: "--xml --schema", describe: "Write it with its schema, metrix.xsd" },
  { spellings: "-nt --no-text-output", means: "--xml --no-text", describe: "Write XML alone" },
  { spellings: "-d --output-dir", value: "DIR", means: "--output-dir", describe: "Put the .metrix files here" },
  { spellings: "-o --output-suffix", value: "SUFFIX", means: "--suffix", describe: "Use this suffix for them" },
  { spellings: "-og --global-file-name", value: "FILE", means: "--summary-file", describe: "Write the summary here" },
  { spellings: "-ox --xml-file-name", value: "FILE", means: "--xml --xml-file", describe: "Write the XML here" },
  { spellings: "-sfn --short-file-names", means: "--short-names", describe: "Name sources without their folders" },
  { spellings: "--subdirs", value: "DIR", means: "--subdirs", describe: "Write to this folder of the object folder" },
  { spellings: "--no_objects_dir --no-objects-dir", means: "--no-objects-dir", describe: "Write to the working folder, not the object folder" },
  { spellings: "-W --wide-character-encoding", value: "8|b", means: encoding, describe: "Write units' names in UTF-8 or in brackets notation" },
  { spellings: "--ignore", value: "FILE", means: "--ignore", describe: "Leave out the sources that this file names" },
  { spellings: "-nolocal --no-local-metrics", means: "--no-local", describe: "Leave out nested units" },
  { spellings: "-ne --no-treat-exit-as-goto", means: "--no-exit-as-goto", describe: "Do not count exit statements in essential complexity" },
  { spellings: "--no-static-loop", means: "--no-static-loop", describe: "Do not count for loops over static ranges in cyclomatic complexity" },
  { spellings: "--resolve", means: "--resolve", describe: "Match exceptions and generic units by their declarations, not by their names" },
  { spellings: "-v --verbose", means: "--verbose", describe: "Print the version and each source on standard error" },
  { spellings: "-t", means: "--time", describe: "Print the time taken on standard error" },
  { spellings: "-dd -dv", ignored: "progress shows at a terminal, and there is no debugging output" },
  ...Object.entries(CHOICES).flatMap(([family, members]) => [
    ...choice(family, namesOf(family), "all of the following"),
    ...Object.entries(members).flatMap(([spelling, names]) =>
      choice(spelling, names.split(" "), undefined, spelling === "param-number" ? ["--declarations"] : []),
    ),
  ]),
  ...choice("lines-spark", ["spark_lines"]),
];
