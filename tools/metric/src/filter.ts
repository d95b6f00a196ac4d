// What becomes of a record before it is shown. This is plain data and pure functions, so that workers can do it.
import type { Message, MetricRecord } from "@adapipe/records";
import { checkLimit, type Limit } from "./limits.ts";
import { pick } from "@adapipe/metrics";

export interface Filter {
  readonly limits: readonly Limit[];
  /** Whether nested units are kept. */
  readonly local: boolean;
  /** The metrics to keep; all where absent. */
  readonly names?: readonly string[] | undefined;
  /** The records to keep; all where absent. Limits hold for the others too. */
  readonly scopes?: readonly string[] | undefined;
}

export interface Filtered {
  readonly findings: Message[];
  readonly kept: MetricRecord[];
}

export function applyFilter(records: readonly MetricRecord[], { limits, local, names, scopes }: Filter): Filtered {
  const result: Filtered = { findings: [], kept: [] };
  for (const record of records) {
    if (!local && record.depth) continue;
    for (const limit of limits) {
      const finding = checkLimit(limit, record);
      if (finding) result.findings.push(finding);
    }
    if (scopes && !scopes.includes(record.scope)) continue;
    const metrics = names && pick(record.metrics, names);
    if (!metrics) result.kept.push(record);
    else if (record.scope !== "unit" || Object.keys(metrics).length > 0) result.kept.push({ ...record, metrics });
  }
  return result;
}
