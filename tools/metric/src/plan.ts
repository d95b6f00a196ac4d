// What a command line asks for, checked and put in terms of the table of metrics.
import { type OptionValues, UsageError } from "@adapipe/cli";
import { type Limit, parseLimit } from "./limits.ts";
import { ingredientsOf, type Metric, METRICS, type Scope } from "./metrics.ts";
import type { OPTIONS } from "./options.ts";
import { isCoupling, metricFor, selectMetrics } from "./selection.ts";

export interface Plan {
  /** The metrics that the user named, or all. */
  readonly chosen: readonly Metric[];
  /** Those, and what a merge of the output will need. */
  readonly printed: readonly Metric[];
  readonly scopes: ReadonlySet<string>;
  readonly limits: readonly Limit[];
  /** What makes a unit one of the worst. */
  readonly rankBy: Metric | undefined;
  readonly coupling: boolean;
}

const SCOPES: readonly Scope[] = ["unit", "file", "total"];

export function planFor(options: OptionValues<typeof OPTIONS>): Plan {
  const limits = (["max", "min"] as const).flatMap((bound) => options[bound].map((text) => parseLimit(bound, text)));
  const by = options.by === undefined ? undefined : metricFor(options.by);
  if (by?.scopes[0] === "total") throw new UsageError(`only the total has ${by.name}, so nothing can be ranked by it`);
  const named = selectMetrics(options.metrics, []);
  const coupling =
    options.coupling || [...named, ...limits.map(({ metric }) => metric), by ?? []].flat().some(isCoupling);
  const wanted = new Set([...selectMetrics(options.metrics, METRICS), by]);
  if (options.coupling && !named.some(isCoupling) && named.length > 0)
    METRICS.filter(isCoupling).forEach(wanted.add, wanted);
  const chosen = METRICS.filter((metric) => wanted.has(metric) && (coupling || options.merge || !isCoupling(metric)));
  const ingredients = new Set(["files", ...chosen.flatMap(ingredientsOf)]);
  return {
    chosen,
    printed: METRICS.filter((metric) => chosen.includes(metric) || ingredients.has(metric.name)),
    scopes: scopesFor(options.scope),
    limits,
    rankBy:
      by ??
      chosen.find(({ name }) => name === "cyclomatic_complexity") ??
      chosen.find(({ scopes }) => scopes[0] === "unit"),
    coupling,
  };
}

function scopesFor(words: readonly string[]): Set<string> {
  const unknown = words.find((word) => !SCOPES.some((scope) => scope === word));
  if (unknown !== undefined) throw new UsageError(`--scope is unit, file or total, not "${unknown}"`);
  return new Set(words.length > 0 ? words : SCOPES);
}
