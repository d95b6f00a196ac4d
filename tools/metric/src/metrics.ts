// Every metric, defined once. Options, totals, tables, gnatmetric's files and the manual all follow this table.

export const GROUPS = ["lines", "syntax", "complexity", "contracts", "halstead", "coupling"] as const;
export type Group = (typeof GROUPS)[number];
export type Scope = "unit" | "file" | "total";

export interface Metric {
  /** As in gnatmetric's XML, where gnatmetric has it. */
  readonly name: string;
  readonly group: Group;
  /** As in gnatmetric's text. */
  readonly label: string;
  /** The kinds of record that can hold it. */
  readonly scopes: readonly Scope[];
  /** How the values of files give the total. A metric of units alone has none. */
  readonly total?: "sum" | "max" | Ratio;
  /** Set where a low value is the bad one. */
  readonly lowIsWorse?: true;
  readonly description: string;
}

/** A value that follows from sums, so that totals of totals stay exact. */
export interface Ratio {
  readonly of: readonly string[];
  readonly over: readonly string[];
  readonly times?: number;
}

type Traits = Pick<Metric, "scopes" | "total" | "lowIsWorse">;
type Row = readonly [name: string, label: string, traits: Traits, description: string];

const SUMMED: Traits = { scopes: ["unit", "file", "total"], total: "sum" };
const OF_UNITS: Traits = { scopes: ["unit"] };
const OF_FILES: Traits = { scopes: ["file", "total"], total: "sum" };
const UNTOTALLED: Traits = { scopes: ["unit", "file"] };
const perBody = (sum: string): Traits => ({ scopes: ["file", "total"], total: { of: [sum], over: ["bodies"] } });
const COMMENT_SHARE: Ratio = {
  of: ["comment_lines", "eol_comments"],
  over: ["code_lines", "comment_lines"],
  times: 100,
};

// prettier-ignore
const TABLE: Record<Group, readonly Row[]> = {
  lines: [
    ["files", "files", { scopes: ["total"], total: "sum" }, "Files measured"],
    ["all_lines", "all lines", SUMMED, "Lines"],
    ["code_lines", "code lines", SUMMED, "Lines that hold code"],
    ["comment_lines", "comment lines", SUMMED, "Lines that hold a comment alone"],
    ["eol_comments", "end-of-line comments", SUMMED, "Code lines that end in a comment"],
    ["comment_percentage", "comment percentage", { ...SUMMED, total: COMMENT_SHARE, lowIsWorse: true }, "Lines with a comment, as a share of those that are not blank"],
    ["blank_lines", "blank lines", SUMMED, "Lines that hold neither code nor comment"],
    ["spark_lines", "SPARK lines", OF_FILES, "Code lines for which the file itself sets SPARK_Mode on"],
    ["lines_in_bodies", "lines in bodies", OF_FILES, "The code lines of `bodies`, summed"],
    ["average_lines_in_bodies", "average lines in body", perBody("lines_in_bodies"), "`lines_in_bodies` over `bodies`"],
  ],
  syntax: [
    ["units", "units", OF_FILES, "Units measured, nested ones included"],
    ["bodies", "bodies", OF_FILES, "Subprogram, task and entry bodies, and the statement parts of package bodies"],
    ["public_types", "public types", SUMMED, "Types in the visible part of a library package"],
    ["abstract_types", "abstract types", SUMMED, "Public types that are abstract, interfaces included"],
    ["tagged_types", "tagged types", SUMMED, "Public tagged types that extend no other"],
    ["private_types", "private types", SUMMED, "Public private types and private extensions"],
    ["task_types", "task types", SUMMED, "Public task types"],
    ["protected_types", "protected types", SUMMED, "Public protected types"],
    ["all_types", "all type definitions", SUMMED, "Types declared anywhere in a library unit"],
    ["public_subprograms", "public subprograms", SUMMED, "Subprogram declarations in the visible part of a library unit"],
    ["all_subprograms", "all subprogram bodies", SUMMED, "Subprogram bodies anywhere in a library unit"],
    ["all_stmts", "all statements", SUMMED, "Statements"],
    ["all_dcls", "all declarations", SUMMED, "Declarations, the unit's own included"],
    ["lsloc", "logical SLOC", SUMMED, "Statements and declarations"],
    ["unit_nesting", "maximal unit nesting", OF_UNITS, "How deep program units nest inside the unit"],
    ["construct_nesting", "maximal construct nesting", OF_UNITS, "How deep bodies, package specs and compound statements nest"],
    ["all_parameters", "all parameters", OF_UNITS, "Parameters of a subprogram or entry"],
    ["in_parameters", "IN parameters", OF_UNITS, "Those of mode `in`, and access parameters"],
    ["out_parameters", "OUT parameters", OF_UNITS, "Those of mode `out`"],
    ["in_out_parameters", "IN OUT parameters", OF_UNITS, "Those of mode `in out`"],
  ],
  complexity: [
    ["statement_complexity", "statement complexity", OF_UNITS, "One more than the decisions of a body's statements"],
    ["expression_complexity", "expression complexity", OF_UNITS, "The decisions of its expressions"],
    ["cyclomatic_complexity", "cyclomatic complexity", OF_UNITS, "McCabe's measure: the sum of those two"],
    ["essential_complexity", "essential complexity", OF_UNITS, "One more than its unstructured statements"],
    ["max_loop_nesting", "maximum loop nesting", OF_UNITS, "How deep its loops nest"],
    ["extra_exit_points", "extra exit points", OF_UNITS, "Returns and unhandled raises, less one in a function"],
    ["total_complexity", "total complexity", OF_FILES, "The cyclomatic complexity of `bodies`, summed"],
    ["max_complexity", "highest complexity", { ...OF_FILES, total: "max" }, "The highest cyclomatic complexity of any unit"],
    ["average_complexity", "average cyclomatic complexity", perBody("total_complexity"), "`total_complexity` over `bodies`"],
  ],
  contracts: [
    ["contract", "subprograms with contracts", SUMMED, "Public subprograms with a precondition, a postcondition or contract cases"],
    ["post", "subprograms with postconditions", SUMMED, "Those with a postcondition or contract cases"],
    ["contract_complete", "subprograms with complete contracts", SUMMED, "Those where these mention the result and every `out` and `in out` parameter"],
    ["contract_complexity", "contract complexity", { ...SUMMED, total: "max" }, "The cyclomatic complexity of the most complex public contract"],
  ],
  halstead: [
    ["halstead_operators", "operators", SUMMED, "N1: reserved words and delimiters"],
    ["halstead_operands", "operands", SUMMED, "N2: names and literals"],
    ["halstead_distinct_operators", "distinct operators", UNTOTALLED, "n1: different operators"],
    ["halstead_distinct_operands", "distinct operands", UNTOTALLED, "n2: different operands"],
    ["halstead_volume", "volume", SUMMED, "(N1 + N2) × log2 (n1 + n2)"],
    ["halstead_difficulty", "difficulty", UNTOTALLED, "n1 / 2 × N2 / n2"],
    ["halstead_effort", "effort", SUMMED, "Volume × difficulty"],
    ["maintainability_index", "maintainability index", { ...OF_UNITS, lowIsWorse: true }, "From 0 (worst) to 100, for a unit that has a complexity"],
    ["total_maintainability", "total maintainability", { ...OF_FILES, lowIsWorse: true }, "The maintainability index of `bodies`, summed"],
    ["average_maintainability", "average maintainability", { ...perBody("total_maintainability"), lowIsWorse: true }, "`total_maintainability` over `bodies`"],
  ],
  coupling: [
    ["tagged_fan-out_coupling", "tagged fan-out coupling", OF_UNITS, "Classes that a class depends on"],
    ["hierarchy_fan-out_coupling", "hierarchy fan-out coupling", OF_UNITS, "Other classes that a class or its descendants depend on"],
    ["tagged_fan-in_coupling", "tagged fan-in coupling", OF_UNITS, "Classes that depend on a class"],
    ["hierarchy_fan-in_coupling", "hierarchy fan-in coupling", OF_UNITS, "Other classes that depend on a class or its descendants"],
    ["control_fan-out_coupling", "control fan-out coupling", OF_UNITS, "Units with subprograms that a unit depends on"],
    ["control_fan-in_coupling", "control fan-in coupling", OF_UNITS, "Units that depend on a unit with subprograms"],
    ["unit_fan-out_coupling", "unit fan-out coupling", OF_UNITS, "Units that a unit depends on"],
    ["unit_fan-in_coupling", "unit fan-in coupling", OF_UNITS, "Units that depend on a unit"],
  ],
};

export const METRICS: readonly Metric[] = GROUPS.flatMap((group) =>
  TABLE[group].map(([name, label, traits, description]) => ({ name, group, label, ...traits, description })),
);

const BY_NAME = new Map(METRICS.map((metric) => [metric.name, metric]));

export function metricNamed(name: string): Metric | undefined {
  return BY_NAME.get(name);
}

/** The sums that a metric is worked out from. */
export function ingredientsOf({ total }: Metric): string[] {
  return typeof total === "object" ? [...total.of, ...total.over] : [];
}
