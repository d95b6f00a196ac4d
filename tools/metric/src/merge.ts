// --merge: makes the records of a single run out of the concatenated records of shards.
import type { Context } from "@adapipe/cli";
import type { MetricRecord, RawRecord } from "@adapipe/records";
import { Coupling } from "./coupling/coupling.ts";
import { isDependencies } from "./coupling/dependencies.ts";
import { closingRecords } from "./measure-input.ts";
import { messages } from "./messages.ts";
import type { Metric } from "./metrics.ts";
import type { Plan } from "./plan.ts";
import { Totals } from "./totals.ts";

/** Hands the shards' file and unit records to `take`, and gives the records that close the run. */
export async function mergeShards(
  context: Context,
  plan: Plan,
  take: (records: MetricRecord[]) => void,
): Promise<MetricRecord[]> {
  const merger = new Merger(context, plan);
  for await (const raw of context.records()) {
    if (merger.keeps(raw)) take([raw]);
  }
  return merger.close();
}

class Merger {
  readonly #ofFiles = new Totals();
  readonly #ofTotals = new Totals();
  readonly #coupling = new Coupling();
  /** The metrics of each file so far, as JSON. */
  readonly #files = new Map<string | undefined, string>();
  readonly #counts = { files: 0, withDependencies: 0, units: 0, totals: 0, filesInTotals: 0, coupled: 0, sources: 0 };
  /** The metrics that limits and ranking rely on, until a record has them. */
  readonly #unseen: Set<Metric>;
  #repeatedFile: string | undefined;

  constructor(
    private readonly context: Context,
    private readonly plan: Plan,
  ) {
    const { filter, rankBy, top } = plan;
    const needed = [...filter.limits.map(({ metric }) => metric), ...(rankBy && top ? [rankBy] : [])];
    this.#unseen = new Set(needed.filter(({ group }) => group !== "coupling"));
  }

  /** Takes in a record, and says whether it belongs in the output as it is. */
  keeps(raw: RawRecord): raw is RawRecord & MetricRecord {
    if (raw.type === "source") this.#counts.sources++;
    if (raw.type !== "metric") return false;
    if (!isMetricRecord(raw)) {
      this.#fail(`a metric record is damaged: ${JSON.stringify(raw).slice(0, 80)}`);
      return false;
    }
    for (const metric of this.#unseen) if (metric.name in raw.metrics) this.#unseen.delete(metric);
    if (raw.scope === "file") return this.#addFile(raw);
    if (raw.scope === "unit") return this.#addUnit(raw);
    this.#addTotal(raw);
    return false;
  }

  close(): MetricRecord[] {
    const { files, units, totals, filesInTotals, sources } = this.#counts;
    if (files + totals === 0 && units + sources > 0) this.#fail("the input has no file or total records of ada-metric");
    if (files > 0 && totals > 0 && files !== filesInTotals) {
      const text = `the shards' totals cover ${filesInTotals} files, but ${files} have records; only those are totalled`;
      this.context.output.emit(messages.create("shard-mismatch", text));
      this.#ofFiles.markIncomplete();
    }
    for (const { name } of files + units + totals > 0 ? this.#unseen : []) {
      this.context.output.emit(messages.create("shard-mismatch", `no record of the shards has ${name}`));
    }
    const coupling = this.#canCouple() ? this.#coupling : new Coupling();
    return closingRecords(this.context, files > 0 ? this.#ofFiles : this.#ofTotals, coupling);
  }

  #addFile(record: MetricRecord): boolean {
    const { file, metrics, dependencies } = record;
    const [earlier, json] = [this.#files.get(file), JSON.stringify(metrics)];
    this.#counts.files++;
    if (dependencies) this.#counts.withDependencies++;
    this.#repeatedFile = earlier === json ? file : undefined;
    if (earlier !== undefined) {
      const outcome = earlier === json ? "it is counted once" : "the figures differ, so both are counted";
      const text = `two shards measured this file; ${outcome}`;
      this.context.output.emit(messages.create("duplicate-file", text, { file, line: 1, column: 1 }));
      if (earlier === json) return false;
    }
    this.#files.set(file, json);
    this.#ofFiles.add(record);
    this.#coupling.add(record);
    return true;
  }

  /** A shard's coupling knows only that shard, and is dropped. */
  #addUnit({ file, metrics }: MetricRecord): boolean {
    const isCoupled = Object.keys(metrics).some((name) => name.endsWith("_coupling"));
    this.#counts[isCoupled ? "coupled" : "units"]++;
    return !isCoupled && file !== this.#repeatedFile;
  }

  #addTotal(record: MetricRecord): void {
    this.#counts.totals++;
    this.#counts.filesInTotals += record.metrics.files ?? 0;
    this.#ofTotals.add(record);
    if (record.incomplete) this.#ofFiles.markIncomplete();
  }

  #canCouple(): boolean {
    const { files, withDependencies, filesInTotals, coupled } = this.#counts;
    if (withDependencies === files && (files > 0 || filesInTotals + coupled === 0)) return true;
    if (this.plan.coupling || withDependencies + coupled > 0) {
      const text = "coupling needs the file records of every shard, each measured with --coupling";
      this.context.output.emit(messages.create("cannot-merge", text));
    }
    return false;
  }

  #fail(text: string): void {
    this.context.output.emit(messages.create("cannot-merge", text));
    this.#ofFiles.markIncomplete();
    this.#ofTotals.markIncomplete();
  }
}

function isMetricRecord(raw: RawRecord): raw is RawRecord & MetricRecord {
  const { scope, file, name = "", qualifiedName = "", kind = "", metrics, dependencies = [] } = raw;
  return (
    (scope === "total" || ((scope === "file" || scope === "unit") && typeof file === "string")) &&
    [name, qualifiedName, kind].every((text) => typeof text === "string") &&
    typeof metrics === "object" &&
    metrics !== null &&
    Object.values(metrics).every(Number.isFinite) &&
    Array.isArray(dependencies) &&
    dependencies.every(isDependencies)
  );
}
