// Which metrics are printed.
import { didYouMean, UsageError } from "@adapipe/cli";
import { GROUPS, type Metric, metricNamed, METRICS } from "./metrics.ts";

/** The metric that a user names. Letter case does not count, and a dash is as good as an underscore. */
export function metricFor(word: string, others: readonly string[] = []): Metric {
  const plain = (name: string): string => name.toLowerCase().replaceAll("-", "_");
  const metric = metricNamed(word) ?? METRICS.find(({ name }) => plain(name) === plain(word));
  if (metric) return metric;
  const hint = didYouMean(word, [...METRICS.map(({ name }) => name), ...others]) || "; --list-metrics names them";
  throw new UsageError(`there is no metric "${word}"${hint}`);
}

/**
 * Each word is a metric or a group, or one of those after `no-`. Without a word that adds, the others take from the
 * defaults. The result is in the table's order.
 */
export function selectMetrics(words: readonly string[], defaults: readonly Metric[]): Metric[] {
  const chosen = new Set(words.every((word) => word.startsWith("no-")) ? defaults : []);
  for (const word of words) {
    const name = word.replace(/^no-/, "");
    const group = METRICS.filter((metric) => metric.group === name.toLowerCase());
    for (const metric of group.length > 0 ? group : [metricFor(name, GROUPS)]) {
      if (name === word) chosen.add(metric);
      else chosen.delete(metric);
    }
  }
  return METRICS.filter((metric) => chosen.has(metric));
}

export function isCoupling({ group }: Metric): boolean {
  return group === "coupling";
}
