import type { MetricRecord } from "@adapipe/records";
import type { Metric } from "./metrics.ts";

/** Keeps the worst records by one metric: units, or files for a metric that units lack. */
export class Ranking {
  #kept: MetricRecord[] = [];

  constructor(
    readonly metric: Metric,
    private readonly size: number,
  ) {}

  add(record: MetricRecord): void {
    if (record.scope !== this.metric.scopes[0] || record.metrics[this.metric.name] === undefined) return;
    if (this.#kept.push(record) > 2 * this.size + 100) this.#kept = this.worst();
  }

  /** Worst first. Ties go by place, so that the order of the input does not matter. */
  worst(): MetricRecord[] {
    const { name, lowIsWorse } = this.metric;
    const badness = ({ metrics }: MetricRecord): number => (lowIsWorse ? -1 : 1) * (metrics[name] ?? 0);
    return this.#kept.sort((a, b) => badness(b) - badness(a) || byPlace(a, b)).slice(0, this.size);
  }
}

function byPlace(a: MetricRecord, b: MetricRecord): number {
  if (a.file !== b.file) return (a.file ?? "") < (b.file ?? "") ? -1 : 1;
  return (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0);
}
