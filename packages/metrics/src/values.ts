// Gathers a unit's metrics in one object. Each is stored by name: with spread or Object.assign, V8 makes a hash table of
// an object this large, which is several times slower to build and slower to print.
import type { ComplexityMetrics } from "./complexity.ts";
import type { HalsteadMetrics } from "./halstead.ts";
import type { LineMetrics } from "./lines.ts";
import type { ParameterMetrics } from "./parameters.ts";
import type { UnitStructure } from "./structure.ts";

/** Metrics by name. */
export type Values = Record<string, number>;

export function sizeValues(lines: LineMetrics, structure: UnitStructure): Values {
  return {
    all_lines: lines.all_lines,
    code_lines: lines.code_lines,
    comment_lines: lines.comment_lines,
    eol_comments: lines.eol_comments,
    comment_percentage: lines.comment_percentage,
    blank_lines: lines.blank_lines,
    all_stmts: structure.statements,
    all_dcls: structure.declarations,
    lsloc: structure.statements + structure.declarations,
    unit_nesting: structure.unitNesting,
    construct_nesting: Math.max(structure.constructNesting, 1),
  };
}

export function addParameters(values: Values, parameters: ParameterMetrics): void {
  values.all_parameters = parameters.all_parameters;
  values.in_parameters = parameters.in_parameters;
  values.out_parameters = parameters.out_parameters;
  values.in_out_parameters = parameters.in_out_parameters;
}

export function addComplexity(values: Values, complexity: ComplexityMetrics, maintainability: number): void {
  values.statement_complexity = complexity.statement_complexity;
  values.expression_complexity = complexity.expression_complexity;
  values.cyclomatic_complexity = complexity.cyclomatic_complexity;
  values.essential_complexity = complexity.essential_complexity;
  values.max_loop_nesting = complexity.max_loop_nesting;
  values.extra_exit_points = complexity.extra_exit_points;
  values.maintainability_index = maintainability;
}

export function addHalstead(values: Values, halstead: HalsteadMetrics): void {
  values.halstead_operators = halstead.halstead_operators;
  values.halstead_operands = halstead.halstead_operands;
  values.halstead_distinct_operators = halstead.halstead_distinct_operators;
  values.halstead_distinct_operands = halstead.halstead_distinct_operands;
  values.halstead_volume = halstead.halstead_volume;
  values.halstead_difficulty = halstead.halstead_difficulty;
  values.halstead_effort = halstead.halstead_effort;
}

/** Those of the named metrics that there are, in the order of the names. */
export function pick(values: Values, names: readonly string[]): Values {
  const picked: Values = {};
  for (const name of names) {
    const value = values[name];
    if (value !== undefined) picked[name] = value;
  }
  return picked;
}
