// The records of one file.
import type { MetricRecord } from "@adapipe/records";
import type { Node, SyntaxTree } from "@adapipe/syntax";
import { dependenciesOf, type GenericFinder } from "./coupling/dependencies.ts";
import { measure, type MeasureOptions } from "@adapipe/metrics";
import { fileValues } from "./totals.ts";

export interface MetricOptions extends MeasureOptions {
  /** Whether the file's record carries the `dependencies` that `Coupling` needs. */
  readonly coupling?: boolean;
  /** Without it, coupling knows only the generic units of the input, and finds them by name. */
  readonly genericOf?: GenericFinder | undefined;
}

/** The file's record, then those of its units in source order. */
export function measureFile(tree: SyntaxTree, options: MetricOptions = {}): MetricRecord[] {
  const { file } = tree.source;
  const { units, metrics: own } = measure(tree, options);
  const errors = tree.diagnostics.filter(({ severity }) => severity === "error").map(({ offset }) => offset);
  const libraryUnits = units.filter(({ depth }) => depth === 0).map((unit) => unit.metrics);
  const fileRecord: MetricRecord = {
    type: "metric",
    scope: "file",
    file,
    ...(errors.length > 0 && { incomplete: true }),
    metrics: fileValues(own, libraryUnits),
    ...(options.coupling && { dependencies: dependenciesOf(tree, options.genericOf) }),
  };
  let nextError = 0;
  const unitRecords = units.map(({ node, name, qualifiedName, kind, depth, metrics }): MetricRecord => {
    while ((errors[nextError] ?? Infinity) < tree.tokens.start(node.first)) nextError++;
    // An error anywhere may have moved the end of a library unit.
    const incomplete = depth === 0 ? errors.length > 0 : (errors[nextError] ?? Infinity) <= endOf(tree, node);
    const { line, column } = tree.position(node);
    const endLine = tree.tokens.line(node.last);
    return {
      type: "metric",
      scope: "unit",
      file,
      line,
      column,
      endLine,
      name,
      qualifiedName,
      kind,
      depth,
      ...(incomplete && { incomplete }),
      metrics,
    };
  });
  return [fileRecord, ...unitRecords];
}

/** What a unit lacks at its end is reported at the token after it. */
function endOf({ tokens }: SyntaxTree, { last }: Node): number {
  return tokens.start(last + 1);
}
