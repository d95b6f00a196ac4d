// Results as records and messages, or in gnattest's words.
import { basename } from "node:path";
import { type Context, printable } from "@adapipe/cli";
import type { Message, TestRecord } from "@adapipe/records";
import { messages } from "../messages.ts";
import type { Values } from "../options.ts";

export type Wording = "ada-testgen" | "gnattest";

export class Report {
  readonly #counts = { passed: 0, failed: 0, error: 0, timeout: 0 };

  constructor(
    private readonly context: Context<Values>,
    private readonly wording: Wording,
  ) {}

  add(test: TestRecord): void {
    const { output, options } = this.context;
    this.#counts[test.status]++;
    if (output.format === "ndjson") output.emit(test);
    else if (test.status === "passed" && options.passedTests === "hide") return;
    if (this.wording === "gnattest") {
      output.write(`${printable(olderLine(test))}\n`);
      if (test.status !== "passed" && options.exitStatus) output.markFindings();
      return;
    }
    output.emit(messageOf(test));
    const printed = output.format === "text" ? (test.output?.trimEnd().split("\n") ?? []) : [];
    for (const line of printed) output.write(`${output.style.dim(`  | ${printable(line)}`)}\n`);
  }

  finish(): void {
    const { output } = this.context;
    const { passed, failed, error, timeout } = this.#counts;
    const total = `${passed + failed + error + timeout} tests run: ${passed} passed; ${failed} failed`;
    if (this.wording === "gnattest") output.write(`${total}; ${error + timeout} crashed.\n`);
    else if (output.format === "text")
      output.note(`${total}; ${error} crashed${timeout > 0 ? `; ${timeout} timed out` : ""}`);
  }
}

function messageOf({ name, status, text, file, line, column, failedAt, subject, driver }: TestRecord): Message {
  const place = failedAt ?? { file: file ?? driver, line: line ?? 1, column: column ?? 1 };
  const related =
    subject && status !== "passed" ? { related: [{ ...subject, text: "the subprogram under test" }] } : {};
  return messages.create(`test-${status}`, status === "passed" ? `${name} passed` : `${name}: ${text}`, {
    ...place,
    within: name,
    ...related,
  });
}

function olderLine(test: TestRecord): string {
  const { file = test.driver, line = 1, column = 1 } = test.subject ?? test;
  const place = `${basename(file)}:${line}:${column}`;
  if (test.status === "passed") return `${place}: info: corresponding test PASSED`;
  const where = test.failedAt ? ` (${basename(test.failedAt.file)}:${test.failedAt.line})` : "";
  return `${place}: error: corresponding test ${test.status === "failed" ? "FAILED" : "CRASHED"}: ${test.text}${where}`;
}
