// Sums and ratios. A single run and a merge of shards both total through here, so they cannot disagree.
import type { MetricRecord } from "@adapipe/records";
import type { Values } from "./measure/values.ts";
import { type Metric, metricNamed, METRICS, type Ratio, type Scope } from "./metrics.ts";

const COMBINED = METRICS.filter(({ total }) => total === "sum" || total === "max");

/** Adds up file records, or the totals of shards. */
export class Totals {
  /** A metric that some record lacks is dropped: its sum would be too low. */
  readonly #sums = new Map(COMBINED.map((metric) => [metric, 0]));
  #incomplete = false;

  add({ scope, metrics, incomplete }: MetricRecord): void {
    for (const [metric, sum] of this.#sums) {
      const value = metric.name === "files" && scope === "file" ? 1 : metrics[metric.name];
      if (value === undefined) this.#sums.delete(metric);
      else this.#sums.set(metric, combine(metric, sum, value));
    }
    if (incomplete) this.markIncomplete();
  }

  /** Says that some of the input could not be measured. */
  markIncomplete(): void {
    this.#incomplete = true;
  }

  record(): MetricRecord {
    const metrics = valuesOf("total", (metric) => this.#sums.get(metric));
    return { type: "metric", scope: "total", ...(this.#incomplete && { incomplete: true }), metrics };
  }
}

/** A file's values: its own, and for the other metrics those of its library units together. */
export function fileValues(own: Values, libraryUnits: readonly Values[]): Values {
  return valuesOf("file", (metric) => {
    return own[metric.name] ?? libraryUnits.reduce((sum, unit) => combine(metric, sum, unit[metric.name] ?? 0), 0);
  });
}

/** The values of a record in the table's order, with its averages and percentages. */
function valuesOf(scope: Scope, valueOf: (metric: Metric) => number | undefined): Values {
  const values: Values = {};
  for (const metric of METRICS) {
    const { name, scopes, total } = metric;
    if (!scopes.includes(scope)) continue;
    const value = typeof total === "object" ? ratio(total, valueOf) : valueOf(metric);
    if (value !== undefined) values[name] = value;
  }
  return values;
}

/** A share of no lines is 0, but an average of no bodies does not exist. */
function ratio({ of, over, times }: Ratio, valueOf: (metric: Metric) => number | undefined): number | undefined {
  const [part = NaN, whole = NaN] = [of, over].map((names) =>
    names.map(metricNamed).reduce((sum, metric) => sum + ((metric && valueOf(metric)) ?? NaN), 0),
  );
  if (Number.isNaN(part + whole) || (whole === 0 && times === undefined)) return undefined;
  return Math.round((100 * (times ?? 1) * part) / (whole || 1)) / 100;
}

/** No value has more than two decimals. Rounding at each step makes a sum the same in any order. */
function combine({ total }: Metric, sum: number, value: number): number {
  if (total === "max") return Math.max(sum, value);
  return Number.isInteger(sum + value) ? sum + value : Math.round(100 * (sum + value)) / 100;
}
