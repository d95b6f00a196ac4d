// The view for people: the totals, and a table of the worst units.
import { type Output, printable, type Style } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import type { Metric } from "../metrics.ts";
import type { Plan } from "../plan.ts";
import { Ranking } from "../ranking.ts";
import { isCoupling, metricFor } from "../selection.ts";
import { type Column, flow, tableLines } from "./table.ts";
import type { View } from "./view.ts";

const DEFAULT_ROWS = 10;

/** The totals that are shown unless the user names metrics. `#` stands for the value. */
const TOTALS: Record<string, Record<string, string>> = {
  Size: { files: "# files", units: "# units", all_lines: "# lines", lsloc: "# LSLOC" },
  Lines: {
    code_lines: "# code",
    comment_lines: "# comment",
    blank_lines: "# blank",
    comment_percentage: "#% commented",
  },
  Public: { public_subprograms: "# subprograms", contract: "# with contracts", public_types: "# types" },
  Bodies: {
    bodies: "#",
    average_lines_in_bodies: "averaging # lines",
    average_complexity: "complexity #",
    average_maintainability: "maintainability #",
  },
};

/** The columns that are shown unless the user names metrics, with their headings. */
const HEADINGS: Record<string, string> = {
  cyclomatic_complexity: "Cyclomatic",
  essential_complexity: "Essential",
  code_lines: "Lines",
  construct_nesting: "Nesting",
  maintainability_index: "MI",
  "unit_fan-in_coupling": "Fan-in",
  "unit_fan-out_coupling": "Fan-out",
};

/** Where cyclomatic complexity is commonly taken as moderate and as high risk. */
const [RISKY, VERY_RISKY] = [10, 20];

export function summaryView(output: Output, { rankBy, chosen, filter, top = DEFAULT_ROWS }: Plan): View {
  const fanIn = metricFor("unit_fan-in_coupling");
  const ranked = rankBy ? [rankBy, ...(!isCoupling(rankBy) && chosen.includes(fanIn) ? [fanIn] : [])] : [];
  const rankings = ranked.map((metric) => new Ranking(metric, top));
  const named = filter.names && chosen;
  const columns = named ?? Object.keys(HEADINGS).map((name) => metricFor(name));
  let total: MetricRecord | undefined;
  return {
    show(record) {
      for (const ranking of rankings) ranking.add(record);
      if (record.scope === "total") total = record;
    },
    close() {
      const blocks = rankings.map((ranking) => worstLines(ranking, columns, output));
      if (total) blocks.push(totalLines(total, named, output));
      output.write(blocks.flatMap((lines) => (lines.length > 0 ? `${lines.join("\n")}\n` : [])).join("\n"));
    },
  };
}

function worstLines(ranking: Ranking, shown: readonly Metric[], { style, columns: room }: Output): string[] {
  const records = ranking.worst();
  if (records.length === 0) return [];
  const others = shown.filter((metric) => metric !== ranking.metric && records.some((r) => metric.name in r.metrics));
  const columns: Column[] = [
    metricColumn(ranking.metric, records, style),
    ...others.map((metric) => ({ ...metricColumn(metric, records, style), isOptional: true })),
  ];
  const isOfUnits = records[0]?.scope === "unit";
  if (isOfUnits) columns.push({ heading: "Unit", cells: records.map(unitName), align: "left", minWidth: 24 });
  const paint = isOfUnits ? style.dim : undefined;
  columns.push({ heading: "File", cells: records.map(place), align: "left", minWidth: 26, paint });
  const [heading = "", ...rows] = tableLines(columns, room);
  return [style.bold(heading), ...rows];
}

function metricColumn({ name }: Metric, records: readonly MetricRecord[], style: Style): Column {
  const values = records.map(({ metrics }) => metrics[name]);
  const paint = (cell: string, row: number): string => {
    const value = name === "cyclomatic_complexity" ? (values[row] ?? 0) : 0;
    return value > VERY_RISKY ? style.red(cell) : value > RISKY ? style.yellow(cell) : cell;
  };
  const cells = values.map((value) => (value === undefined ? "" : formatted(value)));
  return { heading: HEADINGS[name] ?? name, cells, align: "right", paint };
}

function totalLines(total: MetricRecord, named: readonly Metric[] | undefined, { style, columns }: Output): string[] {
  if (total.metrics.files === 0 && !total.incomplete) return ["No Ada files."];
  const sections = named ? sectionsOf(named) : TOTALS;
  const margin = Math.max(...Object.keys(sections).map((title) => title.length)) + 2;
  const lines = Object.entries(sections).flatMap(([title, patterns]) => {
    const items = Object.entries(patterns).flatMap(([name, pattern]) => {
      const value = total.metrics[name];
      if (value === undefined) return [];
      return (value === 1 ? pattern.replace(/(?<=# (?:file|unit|line|subprogram|type))s$/, "") : pattern).replace(
        "#",
        formatted(value),
      );
    });
    return flow(items, " · ", columns - margin).map(
      (line, row) => style.bold((row ? "" : title).padEnd(margin)) + line,
    );
  });
  return total.incomplete ? [...lines, style.yellow("Errors in the input leave these figures incomplete.")] : lines;
}

function sectionsOf(metrics: readonly Metric[]): typeof TOTALS {
  const sections: typeof TOTALS = {};
  for (const { group, name, label } of metrics) (sections[group] ??= {})[name] = `${label} #`;
  return sections;
}

function unitName({ qualifiedName, name = "", incomplete }: MetricRecord): string {
  return printable(qualifiedName ?? name) + (incomplete ? " (incomplete)" : "");
}

function place({ file = "", line }: MetricRecord): string {
  return printable(line === undefined ? file : `${file}:${line}`);
}

function formatted(value: number): string {
  return String(value).replace(/\B(?=(?:\d{3})+(?:\.|$))/g, ",");
}
