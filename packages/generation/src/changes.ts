// Writing a generated file, or showing what would be written, and saying so.
import { type Context, printable } from "@adapipe/cli";
import { type DiffForm, diffFormOf, diffOf, type Version } from "@adapipe/patch";
import { type ChangeRecord, MAX_RECORD_BYTES, recordPath } from "@adapipe/records";

export interface Change {
  /** Absolute. */
  readonly path: string;
  readonly after: Version;
  /** What the file held when it was read. Without it, a file that exists is not replaced. */
  readonly before?: Version | undefined;
  /** The source that it is made from, as records spell it. */
  readonly from?: string | undefined;
}

export interface Delivery {
  readonly writes: boolean;
  readonly diff: boolean;
  /** Whether text output leaves it out. */
  readonly isSilent?: boolean;
}

const NOTHING: Version = { text: "", bytes: new Uint8Array() };

/** Undefined where the write failed, which has been reported. */
export function deliver(context: Context, change: Change, delivery: Delivery): ChangeRecord["action"] | undefined {
  const { output } = context;
  const { path, before, after, from } = change;
  const isSame = before !== undefined && Buffer.compare(before.bytes, after.bytes) === 0;
  const write = { overwrite: before !== undefined, ...(before && { expected: before.bytes }) };
  const action = isSame ? "unchanged" : delivery.writes ? context.writeFile(path, after.bytes, write) : "would-change";
  if (action === undefined) return undefined;
  const file = recordPath(path);
  const record: ChangeRecord = { type: "change", file, action, ...(from !== undefined && from !== file && { from }) };
  const diff = delivery.diff && !isSame ? diffFor(diffFormOf(context), file, change) : undefined;
  if (output.format === "ndjson") {
    const whole = typeof diff === "string" ? { ...record, diff } : record;
    const fits = Buffer.byteLength(JSON.stringify(whole)) < MAX_RECORD_BYTES;
    if (!fits) output.note(`${printable(file)}: the diff is too long for a record; --format text prints it`);
    output.emit(fits ? whole : record);
  } else if (diff !== undefined) output.write(diff);
  else if (!isSame && !delivery.isSilent) {
    output.write(`${output.style.bold(printable(file))}: ${action.replace("-", " ")}\n`);
  }
  return action;
}

/** `git apply` makes a file only where the patch says that there is none. */
function diffFor(form: DiffForm, file: string, { before, after }: Change): string | Uint8Array {
  const diff = diffOf(form, file, before ?? NOTHING, after);
  if (before || form === "coloured") return diff;
  if (typeof diff === "string") return `--- /dev/null${diff.slice(diff.indexOf("\n"))}`;
  return Buffer.concat([Buffer.from("--- /dev/null"), diff.subarray(diff.indexOf(10))]);
}
