// Finds a table of messages in a log, as a tool wrote it or as a spreadsheet has saved it again.
import { MAX_RECORD_BYTES } from "@adapipe/records";
import { type DSV, dsvFormat } from "d3-dsv";
import { ordinal } from "../shapes.ts";
import { type Columns, columnsOf, impliedColumns, rowMessage } from "./csv-row.ts";
import type { Intake, Origin, Reader } from "./reader.ts";

const DELIMITERS = [",", ";", "\t", "|"];
/** Every heading row and every row without one has one of these words, between delimiters. */
const TELLTALE = /[,;\t|][ "']{0,8}(?:line(?:[ _]?(?:number|no\.?))?|added|unchanged|removed)[ "']{0,8}(?:[,;\t|]|$)/i;

interface Table {
  readonly delimiter: string;
  readonly format: DSV;
  readonly columns: Columns;
}

export class CsvReader implements Reader {
  readonly #intake: Intake;
  readonly #origin: Origin;
  #table: Table | undefined;
  /** A row whose quoted cell goes on in the next line. */
  #open: string | undefined;

  constructor(intake: Intake, origin: Origin) {
    this.#intake = intake;
    this.#origin = origin;
  }

  start(line: string): boolean {
    if (/^"?sep=.\s*"?$/.test(line)) return true;
    const heading = TELLTALE.test(line) ? this.#tableOf(line, columnsOf) : undefined;
    if (heading) {
      this.#table = heading;
      if (heading.columns.at.message === undefined)
        this.#intake.problem("bad-log", "the CSV table has no column Message");
      return heading.columns.at.message !== undefined;
    }
    this.#table ??= TELLTALE.test(line) ? this.#tableOf(line, impliedColumns) : undefined;
    return this.#table !== undefined && this.#row(this.#table, line);
  }

  extend(line: string): boolean {
    if (this.#open === undefined || !this.#table || this.#open.length > MAX_RECORD_BYTES) return false;
    const row = `${this.#open}\n${line}`;
    const isClosed = line.split('"').length % 2 === 0;
    this.#open = isClosed ? undefined : row;
    if (isClosed && !this.#row(this.#table, row)) for (const text of row.split("\n")) this.#intake.text(text);
    return true;
  }

  finish(): void {
    if (this.#open === undefined) return;
    this.#intake.problem("bad-log", "a quoted CSV cell is never closed");
    for (const line of this.#open.split("\n")) this.#intake.text(line);
    this.#open = undefined;
  }

  #tableOf(line: string, recognise: (cells: readonly string[]) => Columns | undefined): Table | undefined {
    for (const delimiter of DELIMITERS) {
      if (!line.includes(delimiter)) continue;
      const format = dsvFormat(delimiter);
      const columns = recognise(cellsOf(format, delimiter, line));
      if (columns) return { delimiter, format, columns };
    }
    return undefined;
  }

  #row({ delimiter, format, columns }: Table, row: string): boolean {
    const quotes = quoting(row, delimiter);
    if (quotes === "open") {
      this.#open = row;
      return true;
    }
    if (!row.includes(delimiter) || columns.at.message === undefined) return false;
    const cells = cellsOf(format, delimiter, row);
    if (cells.every((cell) => cell === "")) return true;
    const line = cells[columns.at.line ?? -1] ?? "";
    const hasLine = ordinal(line) !== undefined || line === "0";
    const isFull = cells.length > columns.at.message;
    // A row of totals or a note below the table is no damage.
    if (!hasLine && !cells[columns.at.message]) return false;
    if (quotes === "broken") {
      this.#intake.problem("bad-log", "the CSV row has text after a closing quote");
      return false;
    }
    if (isFull && (hasLine || line === "")) {
      this.#intake.message(rowMessage(cells, columns, this.#origin.tool), "gnat");
      return true;
    }
    this.#intake.problem(
      "bad-log",
      isFull ? `the CSV row has "${line}" for a line number` : "the CSV row ends before its message",
    );
    return false;
  }
}

function cellsOf(format: DSV, delimiter: string, row: string): string[] {
  // People put a space after the comma, which would make a quote there part of the text.
  const tight = row.includes(`${delimiter} `) ? row.replace(/"(?:[^"]|"")*"| +(?=")/g, (piece) => piece.trim()) : row;
  // A quote before `=`, `+`, `-` or `@` only keeps a spreadsheet from running the text.
  return (format.parseRows(tight)[0] ?? []).map((cell) => cell.trim().replace(/^'(?=[=+\-@])/, ""));
}

/** Whether a row ends inside a quoted cell, or goes on after one. A quote in the middle of a bare cell opens nothing. */
function quoting(row: string, delimiter: string): "sound" | "open" | "broken" {
  let [isQuoted, isStart, isAfter] = [false, true, false];
  for (let at = 0; at < row.length; at++) {
    const character = row[at];
    if (isQuoted) {
      if (character === '"' && row[at + 1] === '"') at++;
      else if (character === '"') [isQuoted, isAfter] = [false, true];
    } else if (character === delimiter) [isStart, isAfter] = [true, false];
    else if (character !== " ") {
      if (isAfter) return "broken";
      [isQuoted, isStart] = [isStart && character === '"', false];
    }
  }
  return isQuoted ? "open" : "sound";
}
