// Sums and ratios. A single run and a merge of shards both total through here, so they cannot disagree.
import type { MetricRecord } from "@adapipe/records";
import { pick, type Values } from "@adapipe/metrics";
import { type Metric, METRICS } from "./metrics.ts";

const COMBINED = METRICS.filter(({ total }) => total === "sum" || total === "max");
const OF_FILES = METRICS.filter(({ scopes, total }) => scopes.includes("file") && typeof total !== "object");
/** To copy this is far faster than to add so many properties one by one. A spread's copy would be slow to add to. */
const NO_VALUES: Values = Object.fromEntries(OF_FILES.map(({ name }) => [name, 0]));
const RATIOS = METRICS.flatMap(({ name, total }) => (typeof total === "object" ? { name, ...total } : []));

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
    const values = Object.fromEntries([...this.#sums].map(([{ name }, sum]) => [name, sum]));
    addRatios(values);
    const metrics = pick(
      values,
      METRICS.map(({ name }) => name),
    );
    return { type: "metric", scope: "total", ...(this.#incomplete && { incomplete: true }), metrics };
  }
}

/** A file's values: its own, and for the other metrics those of its library units together. */
export function fileValues(own: Values, libraryUnits: readonly Values[]): Values {
  const values = Object.assign({}, NO_VALUES);
  for (const metric of OF_FILES) {
    let sum = 0;
    for (const unit of libraryUnits) sum = combine(metric, sum, unit[metric.name] ?? 0);
    values[metric.name] = own[metric.name] ?? sum;
  }
  addRatios(values);
  return values;
}

/** A share of no lines is 0, but an average of no bodies does not exist. */
function addRatios(values: Values): void {
  for (const { name, of, over, times } of RATIOS) {
    const part = sumOf(values, of);
    const whole = sumOf(values, over);
    if (Number.isNaN(part + whole) || (whole === 0 && times === undefined)) continue;
    values[name] = Math.round((100 * (times ?? 1) * part) / (whole || 1)) / 100;
  }
}

function sumOf(values: Values, names: readonly string[]): number {
  let sum = 0;
  for (const name of names) sum += values[name] ?? NaN;
  return sum;
}

/** No value has more than two decimals. Rounding at each step makes a sum the same in any order. */
function combine({ total }: Metric, sum: number, value: number): number {
  if (total === "max") return Math.max(sum, value);
  return Number.isInteger(sum + value) ? sum + value : Math.round(100 * (sum + value)) / 100;
}
