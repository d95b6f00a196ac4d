// The work on one parsed file, which may run in another thread.
import type { Message, MetricRecord } from "@adapipe/records";
import type { SyntaxTree } from "@adapipe/syntax";
import { applyFilter, type Filter } from "./filter.ts";
import { measureFile, type MetricOptions } from "./records.ts";

export interface Measuring {
  readonly options: MetricOptions;
  readonly filter: Filter;
  /** Whether records are printed as NDJSON and not handed on. Text crosses threads far faster than objects do. */
  readonly prints: boolean;
  /** Whether a loop over a static range is a decision. */
  readonly staticLoop: boolean;
  /** Whether exceptions and generic units are matched by their declarations. */
  readonly resolve: boolean;
}

export interface Measured {
  /** Undefined where the file cannot be read. */
  readonly file: MetricRecord | undefined;
  readonly messages: readonly Message[];
  readonly kept: string | readonly MetricRecord[];
}

export function measureParsed(
  { tree, messages }: { readonly tree: SyntaxTree | undefined; readonly messages: readonly Message[] },
  { options, filter, prints }: Measuring,
): Measured {
  const records = tree ? measureFile(tree, options) : [];
  const { findings, kept } = applyFilter(records, filter);
  return {
    file: records[0],
    messages: [...messages, ...findings],
    kept: prints ? kept.map((record) => `${JSON.stringify(record)}\n`).join("") : kept,
  };
}
