// The rows of the front page's table of metrics.
import type { Facts, Measure } from "../facts/facts.ts";
import type { MetricRow, MetricTable } from "../shared/data.ts";
import type { Layout, SourceEntry } from "./layout.ts";

type Row = Omit<MetricRow, "values" | "incomplete"> & Measure;

/** `counted` is what the site has found out by itself. */
export function fileTable(
  facts: Facts,
  layout: Layout,
  counted: (source: SourceEntry) => Iterable<[string, number]>,
): MetricTable {
  return tableOf(
    layout.sources.map((source) => {
      const { metrics = [], isIncomplete = false } = facts.fileMeasures.get(source.file) ?? {};
      return {
        file: source.index,
        name: source.name,
        isIncomplete,
        metrics: new Map([...counted(source), ...metrics]),
      };
    }),
  );
}

export function unitTable(facts: Facts, layout: Layout): MetricTable {
  return tableOf(
    layout.sources.flatMap(({ file, index }) => facts.unitMeasuresOf(file).map((unit) => ({ ...unit, file: index }))),
  );
}

function tableOf(rows: readonly Row[]): MetricTable {
  const found = new Set<string>();
  for (const { metrics } of rows) for (const name of metrics.keys()) found.add(name);
  const names = [...found];
  return {
    names,
    rows: rows.map(({ metrics, isIncomplete, ...row }) => {
      return { ...row, incomplete: isIncomplete || undefined, values: names.map((name) => metrics.get(name) ?? null) };
    }),
  };
}
