export { Coupling } from "./coupling/coupling.ts";
export { type Metric, METRICS } from "./metrics.ts";
export { measureFile, type MetricOptions } from "./records.ts";
export { Totals } from "./totals.ts";
