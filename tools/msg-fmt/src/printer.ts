// The end of the line: puts messages in order, hands them to the report, and sets the exit status.
import { type Output, printable, UsageError } from "@adapipe/cli";
import { TOOL } from "@adapipe/logs";
import type { Message, MessageRecord } from "@adapipe/records";
import { choose } from "@adapipe/triage";
import type { Settings } from "./options.ts";
import { FORMATS } from "./report/formats.ts";
import type { Format, Report } from "./report/report.ts";
import { templateFormat } from "./report/template.ts";
import { placeText } from "./report/words.ts";
import { byKeys, Counter, type Key, KEYS, valueOf } from "./triage/order.ts";

export function formatOf(options: Settings, output: Output): Format {
  const format = options.template === undefined ? FORMATS[output.format] : templateFormat(options.template);
  if (!format || (isCounting(options) && !format.canCount))
    throw new UsageError(`--format ${output.format} cannot show counts`);
  if (!options.diff || output.format === "ndjson") return format;
  if (output.format !== "text") throw new UsageError(`--diff does not go with --format ${output.format}`);
  // Standard output is the patch.
  return { open: () => ({ message: (message) => output.note(oneLine(message)) }) };
}

function isCounting({ count, countBy }: Settings): boolean {
  return count || countBy.length > 0;
}

function oneLine(message: MessageRecord): string {
  return printable(`${placeText(message) || message.tool}: ${message.severity}: ${message.text} [${message.id}]`);
}

export class Printer {
  readonly #options: Settings;
  readonly #output: Output;
  readonly #report: Report;
  readonly #fails: (message: MessageRecord) => boolean;
  readonly #keys: readonly Key[];
  readonly #counter: Counter | undefined;
  /** Only when they must be sorted. */
  readonly #held: MessageRecord[] = [];

  constructor(options: Settings, output: Output, report: Report, fails: (message: MessageRecord) => boolean) {
    [this.#options, this.#output, this.#report, this.#fails] = [options, output, report, fails];
    const keys = (names: readonly string[]): Key[] =>
      names.map((name) => choose("a key", KEYS, name === "path" ? "file" : name));
    const group = options.groupBy ? [options.groupBy] : [];
    this.#keys = keys([...group, ...options.sort]);
    this.#counter = isCounting(options) ? new Counter(keys([...group, ...options.countBy])) : undefined;
  }

  message(message: MessageRecord): void {
    if (this.#fails(message)) this.#output.markFindings();
    if (this.#counter) this.#counter.add(message);
    else if (this.#keys.length > 0) this.#held.push(message);
    else this.#report.message(message);
  }

  /** A message about this run itself. No filter hides it, and an error always fails. */
  own({ type, ...rest }: Message): void {
    const message = { type, tool: TOOL, ...rest };
    const isError = message.severity === "error";
    if (isError) this.#output.markFindings();
    const isInline =
      /^(?:ndjson|text|gnu)$/.test(this.#output.format) && this.#options.template === undefined && !this.#counter;
    if (!isInline) this.#output.note(oneLine(message));
    // A report that lacks some of its input must say so itself.
    if (isInline ? isError || !this.#options.quiet : isError && !this.#counter) this.#report.message(message);
  }

  text(line: string): void {
    if (this.#options.quiet) return;
    if (this.#report.text && !this.#counter) this.#report.text(line);
    else this.#output.note(printable(line));
  }

  /** Says something about the run, as a record where those are printed. */
  announce(record: object, words: string): void {
    const isRecords = this.#output.format === "ndjson" && this.#options.template === undefined;
    if (isRecords) this.#output.write(`${JSON.stringify(record)}\n`);
    else this.#output.note(printable(words));
  }

  end(): void {
    if (this.#counter) this.#report.counts?.(this.#counter.records());
    const key = this.#options.groupBy;
    const groups = new Map<string, MessageRecord[]>();
    for (const message of this.#held.sort(byKeys(this.#keys))) {
      const name = key ? (valueOf(message, key) ?? `no ${key}`) : "";
      if (groups.get(name)?.push(message) === undefined) groups.set(name, [message]);
    }
    for (const [name, messages] of groups) {
      if (key) this.#report.group?.(name, messages.length);
      for (const message of messages) this.#report.message(message);
    }
    this.#report.end?.();
  }
}
