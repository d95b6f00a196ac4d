// Sums and ratios. A single run and a merge of shards both total through here, so they cannot disagree.
import type { MetricRecord } from "@adapipe/records";
import { type Metric, METRICS, type Ratio, type Scope, type Values } from "./metrics.ts";

const COMBINED = METRICS.filter(({ total }) => total === "sum" || total === "max");
const RATIOS = METRICS.flatMap(({ name, scopes, total }) =>
  typeof total === "object" ? [{ name, scopes, total }] : [],
);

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
    const metrics = Object.fromEntries([...this.#sums].map(([{ name }, sum]) => [name, sum]));
    addRatios(metrics, "total");
    return { type: "metric", scope: "total", ...(this.#incomplete && { incomplete: true }), metrics };
  }
}

/** The values of a file that follow from those of its library units. */
export function sumOfUnits(units: readonly Values[]): Values {
  const sums: Values = {};
  for (const metric of COMBINED) {
    if (!metric.scopes.includes("unit")) continue;
    sums[metric.name] = units.reduce((sum, values) => combine(metric, sum, values[metric.name] ?? 0), 0);
  }
  return sums;
}

/** Adds the averages and percentages. A share of no lines is 0, but an average of no bodies does not exist. */
export function addRatios(values: Values, scope: Scope): void {
  for (const { name, scopes, total } of RATIOS) {
    const value = scopes.includes(scope) ? ratio(values, total) : NaN;
    if (!Number.isNaN(value)) values[name] = value;
  }
}

function ratio(values: Values, { of, over, times }: Ratio): number {
  const sum = (names: readonly string[]): number => names.reduce((total, name) => total + (values[name] ?? NaN), 0);
  const [part, whole] = [sum(of), sum(over)];
  if (whole === 0) return times === undefined ? NaN : part;
  return Math.round((100 * (times ?? 1) * part) / whole) / 100;
}

/** No value has more than two decimals. Rounding at each step makes a sum the same in any order. */
function combine({ total }: Metric, sum: number, value: number): number {
  if (total === "max") return Math.max(sum, value);
  return Number.isInteger(sum + value) ? sum + value : Math.round(100 * (sum + value)) / 100;
}
