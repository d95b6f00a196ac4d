import type { Style } from "@adapipe/cli";
import { GROUPS, METRICS } from "../metrics.ts";

/** The text of --list-metrics. */
export function metricList(style: Style): string {
  const width = Math.max(...METRICS.map(({ name }) => name.length));
  const sections = GROUPS.map((group) => {
    const rows = METRICS.filter((metric) => metric.group === group).map(({ name, description }) => {
      return `  ${name.padEnd(width)}  ${description.replaceAll("`", "")}\n`;
    });
    return `${style.bold(group)}\n${rows.join("")}`;
  });
  return sections.join("\n");
}
