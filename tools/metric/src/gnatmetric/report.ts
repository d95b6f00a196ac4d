// Records in the shape that gnatmetric's text and XML share: units in a tree, each with the metrics that it shows.
import { basename, resolve } from "node:path";
import { printable } from "@adapipe/cli";
import type { MetricRecord } from "@adapipe/records";
import type { Metric } from "../metrics.ts";

export interface Figure {
  readonly metric: Metric;
  readonly value: string;
}

export interface UnitReport {
  readonly record: MetricRecord;
  readonly name: string;
  readonly figures: readonly Figure[];
  readonly nested: UnitReport[];
}

export interface FileReport {
  readonly name: string;
  readonly figures: readonly Figure[];
  readonly units: UnitReport[];
}

export interface ReportSettings {
  readonly metrics: readonly Metric[];
  readonly shortNames: boolean;
  readonly brackets: boolean;
}

/** gnatmetric leaves these out where they are 0. */
const UNLESS_ZERO = /_types$|^unit_nesting$/;

/** Records of units, each after that of its file if the file has one. */
export function fileReports(records: readonly MetricRecord[], settings: ReportSettings): FileReport[] {
  const files = new Map<string, FileReport>();
  const open: UnitReport[] = [];
  for (const record of records) {
    const { scope, file = "", name = "", depth = 0 } = record;
    const figures = figuresOf(record, settings.metrics);
    const path = printable(settings.shortNames ? basename(file) : resolve(file));
    const report = files.get(file) ?? { name: path, figures: scope === "file" ? figures : [], units: [] };
    files.set(file, report);
    if (scope === "file") continue;
    const unit = { record, name: settings.brackets ? inBrackets(name) : name, figures, nested: [] };
    (open[depth - 1]?.nested ?? report.units).push(unit);
    open[depth] = unit;
  }
  return [...files.values()];
}

export function figuresOf({ scope, metrics: values }: MetricRecord, metrics: readonly Metric[]): Figure[] {
  return metrics.flatMap((metric) => {
    const { name, total } = metric;
    const value = values[name];
    if (value === undefined || (scope === "file" && !isOfFiles(metric))) return [];
    if (value === 0 && UNLESS_ZERO.test(name)) return [];
    if (values.all_parameters === 0 && name.endsWith("_parameters") && name !== "all_parameters") return [];
    return { metric, value: typeof total === "object" ? value.toFixed(2) : String(value) };
  });
}

/** Whether a source's own report can show a metric. */
export function isPerSource(metric: Metric): boolean {
  return isOfFiles(metric) || (metric.scopes.includes("unit") && metric.group !== "coupling");
}

function isOfFiles({ group, name }: Metric): boolean {
  return group === "lines" && name !== "average_lines_in_bodies";
}

function inBrackets(name: string): string {
  return name.replace(/\P{ASCII}/gu, (character) => {
    const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return `["${code.length % 2 === 0 ? code : `0${code}`}"]`;
  });
}
