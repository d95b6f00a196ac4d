// The signals of a run, kept for a plot in memory that does not grow with the number of steps.
import type { Signal, StepRecord } from "@adapipe/records";

export const MOST_SIGNALS = 64;
const MOST_BUCKETS = 1024;

/** The least and the greatest value of some steps, so that no spike is lost. */
export type Bucket = { low: number; high: number } | undefined;

export interface Series {
  readonly name: string;
  readonly isInput: boolean;
  /** The names of its values, where they are not numbers. */
  readonly levels: string[];
  actual: Bucket[];
  expected: Bucket[];
}

export class Recording {
  readonly series = new Map<string, Series>();
  /** The buckets with a step that did not match. */
  failures = new Set<number>();
  stepsPerBucket = 1;
  steps = 0;
  isCut = false;

  add({ step, inputs, values, expected = {}, matches }: StepRecord): void {
    this.steps = step;
    if (step > MOST_BUCKETS * this.stepsPerBucket) this.#halve();
    const at = Math.floor((step - 1) / this.stepsPerBucket);
    if (matches === false) this.failures.add(at);
    for (const [name, value] of leaves("", inputs)) this.#note(name, true, "actual", at, value);
    for (const [name, value] of leaves("", values)) this.#note(name, false, "actual", at, value);
    for (const [name, value] of leaves("", expected)) this.#note(name, false, "expected", at, value);
  }

  #note(
    name: string,
    isInput: boolean,
    line: "actual" | "expected",
    at: number,
    value: number | string | boolean,
  ): void {
    const key = `${isInput} ${name}`;
    if (!this.series.has(key) && this.series.size < MOST_SIGNALS) {
      this.series.set(key, {
        name,
        isInput,
        levels: typeof value === "boolean" ? ["false", "true"] : [],
        actual: [],
        expected: [],
      });
    }
    const series = this.series.get(key);
    if (!series) return void (this.isCut = true);
    const number = numberOf(series.levels, value);
    if (Number.isFinite(number)) series[line][at] = merge(series[line][at], { low: number, high: number });
  }

  #halve(): void {
    const halve = (buckets: Bucket[]): Bucket[] =>
      Array.from({ length: Math.ceil(buckets.length / 2) }, (_, index) =>
        merge(buckets[2 * index], buckets[2 * index + 1]),
      );
    for (const series of this.series.values())
      [series.actual, series.expected] = [halve(series.actual), halve(series.expected)];
    this.failures = new Set([...this.failures].map((at) => at >> 1));
    this.stepsPerBucket *= 2;
  }
}

function numberOf(levels: string[], value: number | string | boolean): number {
  if (typeof value !== "string" || /^(?:-?\d{16,}|NaN|-?Infinity)$/.test(value)) return Number(value);
  if (!levels.includes(value) && levels.length < 256) levels.push(value);
  return levels.includes(value) ? levels.indexOf(value) : NaN;
}

function merge(a: Bucket, b: Bucket): Bucket {
  return a && b ? { low: Math.min(a.low, b.low), high: Math.max(a.high, b.high) } : (a ?? b);
}

function leaves(name: string, value: Signal): [string, number | string | boolean][] {
  if (typeof value !== "object") return [[name, value]];
  const label = (key: string): string =>
    Array.isArray(value) ? `${name}[${key}]` : name === "" ? key : `${name}.${key}`;
  return Object.entries(value as Record<string, Signal>).flatMap(([key, part]) => leaves(label(key), part));
}
