import type { Output } from "@adapipe/cli";
import { stringify } from "csv-stringify/sync";
import type { View } from "./view.ts";

const FIELDS = ["scope", "file", "line", "column", "name", "qualifiedName", "kind", "incomplete"] as const;

/** A row for each record and a column for each metric. Text that a spreadsheet would run as a formula gets a quote. */
export function csvView(output: Output, names: readonly string[]): View {
  const write = (row: readonly unknown[]): void => output.write(stringify([row], { escape_formulas: true }));
  write([...FIELDS, ...names]);
  return {
    show: (record) => write([...FIELDS.map((field) => record[field]), ...names.map((name) => record.metrics[name])]),
  };
}
