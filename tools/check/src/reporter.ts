// What ada-check prints and writes.
import { type Context, type Input, plural, printable } from "@adapipe/cli";
import { diffFormOf, diffOf } from "@adapipe/patch";
import type { Finding, Instance } from "./engine/finding.ts";
import { messageOf, type Result } from "./job.ts";
import type { Given } from "./options.ts";

export class Reporter {
  readonly #changes: [Input, NonNullable<Result["change"]>][] = [];
  readonly #held: (() => void)[] = [];
  #files = 0;
  #findings = 0;
  #fixable = 0;

  constructor(private readonly context: Context<Given>) {}

  file(input: Input, { messages, findings, count, fixable, change }: Result, instances: readonly Instance[]): void {
    const { output, options } = this.context;
    for (const message of messages) output.emit(message);
    this.#files++;
    if (options.diff) return change && this.#showDiff(input, change);
    this.#whenWritten(() => {
      if (typeof findings === "string") output.write(findings);
      else for (const finding of findings) this.#show(finding, instances);
    });
    if (change) this.#changes.push([input, change]);
    this.#count(count);
    this.#fixable += fixable;
  }

  conclusion(finding: Finding, instances: readonly Instance[]): void {
    if (this.context.options.diff) return;
    this.#whenWritten(() => this.#show(finding, instances));
    if (!finding.message.suppression) this.#count(1);
  }

  close(): void {
    const { output, options } = this.context;
    // Files are written last, so that each is checked against the others as they were, whatever the order.
    const written = this.#changes.flatMap(([{ file, path }, { before, after, count }]) => {
      const action = this.context.writeFile(path, after.bytes, { overwrite: true, expected: before.bytes });
      return action ? { file, action, count } : [];
    });
    for (const print of this.#held) print();
    for (const { file, action, count } of written) {
      if (output.format === "text") output.write(`${printable(file)}: fixed ${plural(count, "finding")}\n`);
      else output.emit({ type: "change", file, action });
    }
    const fixed = written.reduce((sum, { count }) => sum + count, 0);
    if (output.format === "text" && !options.diff) output.note(this.#summary(fixed));
    // The tools that follow drop the change records.
    else if (options.pass && fixed > 0) {
      output.note(`ada-check: fixed ${plural(fixed, "finding")} in ${plural(written.length, "file")}`);
    }
  }

  #summary(fixed: number): string {
    const offer = this.#fixable > 0 ? `; --fix mends ${this.#fixable}` : "";
    const fixes = this.context.options.fix ? `, after fixing ${fixed}` : offer;
    return `${plural(this.#findings, "finding")} in ${plural(this.#files, "file")}${fixes}`;
  }

  /** Under --fix, places are those of the new text. The next tool of a pipe must find that when it looks them up. */
  #whenWritten(print: () => void): void {
    if (this.context.options.fix) this.#held.push(print);
    else print();
  }

  #count(findings: number): void {
    this.#findings += findings;
    if (findings > 0) this.context.output.markFindings();
  }

  #show(finding: Finding, instances: readonly Instance[]): void {
    const { output } = this.context;
    const message = messageOf(finding, instances);
    const { suppression, text } = message;
    if (!suppression) return output.emit(message);
    // An exempted error must not decide the exit status.
    if (output.format !== "text") return output.write(`${JSON.stringify(message)}\n`);
    const reason = suppression.reason === undefined ? "" : `: ${suppression.reason}`;
    output.emit({ ...message, severity: "info", text: `${text} (exempted${reason})` });
  }

  #showDiff({ file }: Input, { before, after }: NonNullable<Result["change"]>): void {
    const { output } = this.context;
    const diff = diffOf(diffFormOf(this.context), file, before, after);
    if (output.format === "text") output.write(diff);
    else output.emit({ type: "change", file, action: "would-change", diff: String(diff) });
  }
}
