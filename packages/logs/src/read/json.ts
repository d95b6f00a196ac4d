// Finds JSON values in a log: one a line, spread over lines, or several back to back as GNAT prints them.
import { MAX_RECORD_BYTES } from "@adapipe/records";
import { isObject, parseJson } from "../shapes.ts";
import { isGccDiagnostic, readGccDiagnostics } from "./gcc-json.ts";
import { isDocument, MAX_DOCUMENT_LENGTH } from "./lines.ts";
import type { Intake, Reader } from "./reader.ts";
import { readRecord } from "./records.ts";
import { readSarif } from "./sarif.ts";

/** Not `[INFO]`, `[1/3]` or `{standard input}:`. */
const STARTS_JSON = /^\s*(?:\{\s*(?:"|$)|\[\s*(?:\{|\]|$))/;
const CONTINUES_JSON = /^\s*(?:["{}[\],:]|-?\d[\d.eE+-]*\s*(?:[,\]}]|$)|(?:true|false|null)\b|$)/;
/** What is left of a record whose start was cut off. */
const TAIL_OF_RECORD = /"(?:severity|text|column)":.*\}$/;

export class JsonReader implements Reader {
  readonly #intake: Intake;
  /** The lines of a value that is still open. */
  #lines: string[] = [];
  #length = 0;
  #depth = 0;
  #leftOver: string | undefined;

  constructor(intake: Intake) {
    this.#intake = intake;
  }

  start(line: string): boolean {
    if (!STARTS_JSON.test(line)) {
      if (!line.endsWith("}") || !TAIL_OF_RECORD.test(line.slice(-4096))) return false;
      this.#damaged([line]);
      return true;
    }
    const value = line.endsWith("}") ? parseJson(line) : undefined;
    if (value === undefined) this.#scan(line);
    else this.#take(value, [line]);
    return true;
  }

  extend(line: string): boolean {
    if (this.#depth === 0 || !CONTINUES_JSON.test(line) || line.startsWith('{"type"')) return false;
    this.#scan(line);
    return true;
  }

  leftOver(): string | undefined {
    const text = this.#leftOver;
    this.#leftOver = undefined;
    return text;
  }

  finish(): void {
    if (this.#depth > 0) this.#damaged(this.#close());
  }

  #close(): string[] {
    const lines = this.#lines;
    [this.#lines, this.#length, this.#depth] = [[], 0, 0];
    return lines;
  }

  /** Follows the brackets of a line, and takes each value that ends on it. */
  #scan(line: string): void {
    let start = 0;
    for (let at = 0; at < line.length; at++) {
      const character = line[at];
      if (character === '"') at = endOfString(line, at);
      else if (character === "{" || character === "[") this.#depth++;
      else if ((character === "}" || character === "]") && --this.#depth === 0) {
        const lines = [...this.#close(), line.slice(start, at + 1)];
        const value = parseJson(lines.join("\n"));
        if (value === undefined) this.#damaged(lines);
        else this.#take(value, lines);
        start = at + 1;
        const rest = line.slice(start, start + 64);
        if (STARTS_JSON.test(rest)) continue;
        if (rest.trim() !== "") this.#leftOver = line.slice(start);
        return;
      }
    }
    this.#lines.push(line.slice(start));
    this.#length += line.length - start;
    if (this.#length > MAX_DOCUMENT_LENGTH) {
      this.#close();
      this.#intake.problem("record-too-long", "the JSON document is longer than the limit of 256 MiB");
    }
  }

  #take(value: unknown, lines: readonly string[]): void {
    const intake = this.#intake;
    if (isObject(value) && typeof value.type === "string") {
      if (lines.reduce((sum, line) => sum + line.length, 0) <= MAX_RECORD_BYTES) readRecord(value, intake);
      else intake.problem("record-too-long", "the record is longer than the limit of 16 MiB");
    } else if (isObject(value) && "runs" in value) readSarif(value, intake);
    else if (isGccDiagnostic(value)) readGccDiagnostics([value], intake);
    else if (Array.isArray(value) && value.every(isGccDiagnostic)) readGccDiagnostics(value, intake);
    else if (Array.isArray(value) && value.every((item) => isObject(item) && typeof item.type === "string")) {
      for (const item of value) this.#take(item, []);
    } else {
      const isMeantAsMessage = isObject(value) && "severity" in value && "text" in value;
      if (isMeantAsMessage) intake.problem("bad-record", 'the record has no "type"');
      for (const line of lines) intake.text(line);
    }
  }

  /** A lone brace in a log is just text. Broken JSON that would have held messages must not pass for a clean run. */
  #damaged(lines: readonly string[]): void {
    const head = lines.slice(0, 100).join("").slice(0, 4096);
    if (/"[\w$]+"\s*:|^\s*\{"/.test(head)) {
      const start = lines.length > 1 ? `, which starts ${lines.length - 1} lines earlier,` : "";
      if (isDocument(head)) this.#intake.problem("bad-log", `the JSON document${start} is damaged or cut short`);
      else this.#intake.problem("bad-record", `the record${start} is not valid JSON`);
    }
    for (const line of lines) this.#intake.text(line);
  }
}

/** The index of the quote that closes a string, or the end of the line. */
function endOfString(line: string, open: number): number {
  let at = open + 1;
  while (at < line.length && line[at] !== '"') at += line[at] === "\\" ? 2 : 1;
  return at;
}
