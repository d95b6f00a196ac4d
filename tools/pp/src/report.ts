// Tells what happened, or would happen, to each file.
import { type Context, type Input, plural, printable, startOf } from "@adapipe/cli";
import { type DiffForm, diffFormOf } from "@adapipe/patch";
import { type ChangeRecord, MAX_RECORD_BYTES } from "@adapipe/records";
import type { Destination } from "./destinations.ts";
import { messages } from "./messages.ts";
import type { Values } from "./options.ts";
import type { Formatted } from "./task.ts";

export class Report {
  readonly diffForm: DiffForm | undefined;
  private readonly context: Context<Values>;
  private readonly destination: Destination | undefined;
  private readonly counts = { changed: 0, unchanged: 0, refused: 0 };

  constructor(context: Context<Values>, destination: Destination | undefined) {
    this.context = context;
    this.destination = destination;
    this.diffForm = context.options.diff ? diffFormOf(context) : undefined;
  }

  add(input: Input, formatted: Formatted | undefined): void {
    const record = formatted && this.deliver(input, formatted);
    this.counts[!record ? "refused" : formatted.change ? "changed" : "unchanged"]++;
    if (!record) return;
    const { options, output } = this.context;
    const { change, diff } = formatted;
    if (options.check && change) {
      const text = "the file is not formatted; this is the first difference";
      output.emit(messages.create("not-formatted", text, { file: input.file, ...change }));
      output.markFindings();
    }
    if (output.format === "ndjson") output.emit(typeof diff === "string" ? this.withDiff(record, diff) : record);
    else if (diff !== undefined) output.write(diff);
    else if (record.action !== "unchanged" && !options.check) {
      output.write(`${output.style.bold(printable(record.file))}: ${record.action.replace("-", " ")}\n`);
    }
  }

  /** A last line, for a person. */
  finish(): void {
    const { options, output } = this.context;
    const { changed, unchanged } = this.counts;
    const refused = this.counts.refused + this.context.faults;
    if (output.format !== "text") return;
    const parts = [
      `${plural(changed, "file")} ${this.destination ? "formatted" : "would change"}`,
      `${unchanged} unchanged`,
      ...(refused > 0 ? [`${refused} left alone after errors`] : []),
    ];
    const hasMode = this.destination !== undefined || options.check || options.diff;
    const hint = changed > 0 && !hasMode ? ". --diff shows the changes, and --write makes them." : "";
    output.note(parts.join(", ") + hint);
  }

  private deliver(input: Input, formatted: Formatted): ChangeRecord | undefined {
    const { file } = input;
    if (!this.destination) return { type: "change", file, action: formatted.change ? "would-change" : "unchanged" };
    const written = this.destination(input, formatted);
    return written && { type: "change", ...written, ...(written.file !== file && { from: file }) };
  }

  private withDiff(record: ChangeRecord, diff: string): ChangeRecord {
    const whole = { ...record, diff };
    if (Buffer.byteLength(JSON.stringify(whole)) < MAX_RECORD_BYTES) return whole;
    const text = "the diff is longer than the limit of 16 MiB for a record; --format text prints it";
    this.context.output.emit(messages.create("diff-too-long", text, startOf(record.file)));
    return record;
  }
}
