// What ada-analyze prints.
import { type Output, plural, printable } from "@adapipe/cli";
import type { AnnotationRecord, Message } from "@adapipe/records";
import type { Result } from "./job.ts";
import type { Listener } from "./run.ts";
import { RANKS } from "./settings.ts";

export class Reporter implements Listener {
  readonly #ranks = { high: 0, medium: 0, low: 0 };
  readonly #total = { files: 0, checks: 0, proved: 0, cutShort: 0, unmodelled: 0 };

  /** With `counts`, it says how many checks were proved. With `cwe`, text names each message's weakness. */
  constructor(
    private readonly output: Output,
    private readonly counts: boolean,
    private readonly cwe: boolean,
  ) {}

  file({ problems, file }: Result): void {
    const { output } = this;
    for (const problem of problems) output.emit(problem);
    if (!file) return;
    for (const annotation of file.annotations) this.#annotation(annotation);
    for (const message of file.messages) this.message(message);
    if (this.counts && output.format === "ndjson") output.emit(file.counts);
    this.#total.files++;
    for (const key of ["checks", "proved", "cutShort", "unmodelled"] as const) this.#total[key] += file.counts[key];
  }

  message(message: Message): void {
    const { output } = this;
    const { suppression, rank, severity, cwe } = message;
    const text = message.text + (this.cwe && cwe && output.format === "text" ? ` [CWE ${String(cwe)}]` : "");
    if (suppression && output.format === "text")
      return output.emit({
        ...message,
        severity: "info",
        text: `${text} (justified${suppression.reason ? `: ${suppression.reason}` : ""})`,
      });
    output.emit({ ...message, text });
    if (suppression || severity === "info") return;
    output.markFindings();
    if (rank) this.#ranks[rank]++;
  }

  close(): void {
    if (this.output.format !== "text") return;
    const { files, checks, proved, cutShort, unmodelled } = this.#total;
    const found = RANKS.flatMap((rank) => (this.#ranks[rank] > 0 ? `${this.#ranks[rank]} ${rank}` : []));
    const parts = [
      `${found.join(", ") || "nothing found"} in ${plural(files, "file")}`,
      ...(this.counts ? [`${proved} of ${plural(checks, "check")} proved safe`] : []),
      ...(unmodelled > 0 ? [`${plural(unmodelled, "construct")} not modelled`] : []),
      ...(cutShort > 0 ? [`${cutShort} ${cutShort === 1 ? "body" : "bodies"} not analyzed`] : []),
    ];
    this.output.note(parts.join("; "));
  }

  #annotation(record: AnnotationRecord): void {
    const { output } = this;
    if (output.format !== "text") return output.emit(record);
    const { file, line, column, name, inputs, outputs, pre, post, presumptions } = record;
    const rows = [
      ...(inputs.length > 0 ? [["inputs", inputs.join(", ")]] : []),
      ...(outputs.length > 0 ? [["outputs", outputs.join(", ")]] : []),
      ...pre.map((text) => ["pre", text]),
      ...post.map((text) => ["post", text]),
      ...presumptions.map((text) => ["presumes", text]),
    ];
    const lines = rows.map(([label = "", text = ""]) => `  ${output.style.dim(label.padEnd(8))} ${printable(text)}\n`);
    output.write(`${output.style.bold(`${printable(file)}:${line}:${column}`)}: ${printable(name)}\n${lines.join("")}`);
  }
}
