// --max and --min.
import { didYouMean, UsageError } from "@adapipe/cli";
import type { Message, MetricRecord } from "@adapipe/records";
import { messages } from "./messages.ts";
import type { Metric, Scope } from "./metrics.ts";
import { metricFor } from "./selection.ts";

/** A "body" is a unit that has a complexity and is no package. */
const TARGETS = ["unit", "body", "file", "total"] as const;
type Target = (typeof TARGETS)[number];

export interface Limit {
  readonly metric: Metric;
  readonly target: Target;
  readonly bound: "max" | "min";
  readonly value: number;
}

/** Reads `[TARGET:]METRIC=NUMBER`. */
export function parseLimit(bound: Limit["bound"], text: string): Limit {
  const [, given, name, number] = /^(?:(\w+):)?([^=\s]+)\s*=\s*(\d+(?:\.\d+)?)$/.exec(text.trim()) ?? [];
  if (name === undefined) {
    throw new UsageError(`--${bound} takes METRIC=NUMBER, as in cyclomatic_complexity=10, not "${text}"`);
  }
  const metric = metricFor(name);
  const target = TARGETS.find((known) => known === (given ?? (metric.scopes.includes("unit") ? "unit" : "total")));
  if (!target) {
    throw new UsageError(
      `a limit is for a unit, body, file or total, not "${given}"${didYouMean(given ?? "", TARGETS)}`,
    );
  }
  if (!metric.scopes.includes(scopeOf(target))) {
    throw new UsageError(`a ${target} has no ${metric.name}; a ${metric.scopes.join(" or ")} has`);
  }
  return { metric, target, bound, value: Number(number) };
}

/** A message where the record breaks the limit. */
export function checkLimit({ metric, target, bound, value: limit }: Limit, record: MetricRecord): Message | undefined {
  const { scope, file, line = 1, column = 1, metrics } = record;
  const value = metrics[metric.name];
  if (value === undefined || scope !== scopeOf(target) || (target === "body" && !isBody(record))) return undefined;
  if (bound === "max" ? value <= limit : value >= limit) return undefined;
  const subject =
    scope === "unit" ? (record.qualifiedName ?? record.name) : scope === "file" ? "the file" : "the input";
  const text = `${metric.name} of ${subject} is ${value}, ${bound === "max" ? "above" : "below"} the limit of ${limit}`;
  return messages.create("metric-limit", text, file === undefined ? {} : { file, line, column });
}

function scopeOf(target: Target): Scope {
  return target === "body" ? "unit" : target;
}

function isBody({ kind = "" }: MetricRecord): boolean {
  return /^(?:(?:procedure|function|task|entry) body|expression function)$/.test(kind);
}
