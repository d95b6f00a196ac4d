import type { Output } from "@adapipe/cli";
import { stringify } from "csv-stringify/sync";
import type { Metric } from "../metrics.ts";
import type { View } from "../report.ts";

const FIELDS = ["scope", "file", "line", "column", "name", "qualifiedName", "kind", "incomplete"] as const;

/** A row for each record and a column for each metric. Text that a spreadsheet would run as a formula gets a quote. */
export function csvView(output: Output, metrics: readonly Metric[]): View {
  const write = (row: readonly unknown[]): void => output.write(stringify([row], { escape_formulas: true }));
  write([...FIELDS, ...metrics.map(({ name }) => name)]);
  return (record) =>
    write([...FIELDS.map((field) => record[field]), ...metrics.map(({ name }) => record.metrics[name])]);
}
