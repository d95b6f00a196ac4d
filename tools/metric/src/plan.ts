// What a command line asks for, checked and put in terms of the table of metrics.
import { type OptionValues, UsageError } from "@adapipe/cli";
import type { Filter } from "./filter.ts";
import { parseLimit } from "./limits.ts";
import { ingredientsOf, type Metric, METRICS } from "./metrics.ts";
import type { OPTIONS } from "./options.ts";
import { isCoupling, metricFor, selectMetrics } from "./selection.ts";

type Given = OptionValues<typeof OPTIONS>;

export interface Plan {
  /** The metrics that the user named, or all that apply. */
  readonly chosen: readonly Metric[];
  readonly filter: Filter;
  readonly top: number | undefined;
  /** What makes a unit one of the worst. */
  readonly rankBy: Metric | undefined;
  readonly coupling: boolean;
}

export function planFor(given: Given): Plan {
  const limits = (["max", "min"] as const).flatMap((bound) => given[bound].map((text) => parseLimit(bound, text)));
  const by = given.by === undefined ? [] : [metricFor(given.by)];
  const named = [...selectMetrics(given.metrics, []), ...by];
  const coupling = given.coupling || [...named, ...limits.map(({ metric }) => metric)].some(isCoupling);
  const wanted = new Set([...selectMetrics(given.metrics, METRICS), ...by]);
  if (given.coupling && ![...wanted].some(isCoupling))
    for (const metric of METRICS.filter(isCoupling)) wanted.add(metric);
  const chosen = METRICS.filter((metric) => wanted.has(metric) && (coupling || given.merge || !isCoupling(metric)));
  const names = given.metrics.length > 0 ? mergeableNames(chosen) : undefined;
  const filter = { limits, local: given.local, names, scopes: scopesOf(given.scope) };
  return { chosen, filter, top: given.top, rankBy: rankingMetric(given, chosen), coupling };
}

/** An average is printed with the sums behind it, or shards could not be merged. */
function mergeableNames(chosen: readonly Metric[]): string[] {
  const names = new Set(["files", ...chosen.flatMap((metric) => [metric.name, ...ingredientsOf(metric)])]);
  return METRICS.map(({ name }) => name).filter((name) => names.has(name));
}

/** --by, or cyclomatic complexity, or the first metric that the user named. */
function rankingMetric({ by, metrics, top }: Given, chosen: readonly Metric[]): Metric | undefined {
  const preferred = ["cyclomatic_complexity", ...metrics].flatMap((word) => chosen.filter(({ name }) => name === word));
  const firstOf = (scope: string): Metric | undefined =>
    [...preferred, ...chosen].find(({ scopes }) => scopes[0] === scope);
  const metric = by === undefined ? (firstOf("unit") ?? firstOf("file")) : metricFor(by);
  if (metric ? metric.scopes[0] === "total" : top !== undefined) {
    throw new UsageError("there is nothing to rank by: give --by a metric that units or files have");
  }
  return metric;
}

function scopesOf(words: readonly string[]): readonly string[] | undefined {
  const unknown = words.find((word) => !["unit", "file", "total"].includes(word));
  if (unknown !== undefined) throw new UsageError(`--scope is unit, file or total, not "${unknown}"`);
  return words.length > 0 ? words : undefined;
}
