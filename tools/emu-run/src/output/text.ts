// The tool's records as text for people.
import { type Output, printable } from "@adapipe/cli";
import type { BoardRecord, ExitRecord, OutputRecord, Signal, SizeRecord, StepRecord } from "@adapipe/records";
import type { RunRecord } from "../run/settings.ts";

export class Printer {
  readonly #output: Output;
  /** Whether each program gets a heading and a verdict. One alone that passes prints only its own words. */
  readonly #namesPrograms: boolean;
  #current: string | undefined;
  #isLineOpen = false;

  constructor(output: Output, namesPrograms: boolean) {
    this.#output = output;
    this.#namesPrograms = namesPrograms;
  }

  readonly print = (record: RunRecord): void => {
    const output = this.#output;
    if (output.format !== "text") return output.emit(record);
    if (record.type !== "output") this.#endLine();
    if (record.type === "message") return output.emit(record);
    if (this.#namesPrograms && record.file !== this.#current)
      output.write(`${output.style.bold(printable(record.file ?? ""))}\n`);
    this.#current = record.type === "exit" ? undefined : record.file;
    output.write(
      record.type === "output" ? this.#line(record) : record.type === "step" ? stepText(record) : this.#verdict(record),
    );
  };

  #endLine(): void {
    if (this.#isLineOpen) this.#output.write("\n");
    this.#isLineOpen = false;
  }

  #line({ text, partial = false }: OutputRecord): string {
    this.#isLineOpen = partial;
    return printable(text) + (partial ? "" : "\n");
  }

  #verdict({ status, reason, board, steps }: ExitRecord): string {
    if (!this.#namesPrograms && steps === undefined) return "";
    const { green, red } = this.#output.style;
    const details = [
      board && `on ${printable(board)}`,
      steps !== undefined && `after ${steps} steps`,
      status !== 0 && `(${reason}, status ${status})`,
    ];
    return `${[status === 0 ? green("passed") : red("failed"), ...details.filter(Boolean)].join(" ")}\n`;
  }
}

function stepText({ step, inputs, values }: StepRecord): string {
  const list = (signals: Record<string, Signal>): string[] =>
    Object.entries(signals).map(([name, value]) => `${name}=${JSON.stringify(value)}`);
  return `${printable([`${step}:`, ...list(inputs), "->", ...list(values)].join(" "))}\n`;
}

/** Columns that start with a digit are set to the right. */
function table(rows: readonly (readonly string[])[], output: Output): string {
  const [head = [], first = []] = rows;
  const widths = head.map((_, column) => rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0));
  const lines = rows.map((row) => {
    const cells = row.map((cell, column) =>
      column > 0 && /^\d/.test(first[column] ?? "")
        ? cell.padStart(widths[column] ?? 0)
        : cell.padEnd(widths[column] ?? 0),
    );
    return printable(cells.join("  ").trimEnd());
  });
  return rows.length < 2
    ? ""
    : lines.map((line, index) => `${index === 0 ? output.style.bold(line) : line}\n`).join("");
}

export function sizeText(records: readonly SizeRecord[], output: Output): string {
  const number = (value: number | undefined): string => value?.toLocaleString("en") ?? "";
  const rows = (scope: SizeRecord["scope"], head: string[], cells: (record: SizeRecord) => string[]): string => {
    const chosen = records.filter((record) => record.scope === scope);
    const budgets = chosen.some(({ budget }) => budget !== undefined);
    const body = chosen.map((record) => [record.name, number(record.bytes), ...cells(record), number(record.budget)]);
    return table([[...head, budgets ? "Budget" : ""], ...body], output);
  };
  const share = ({ bytes, capacity = 0 }: SizeRecord): string =>
    `${(capacity && (100 * bytes) / capacity).toFixed(1)}%`;
  return [
    `${output.style.bold(printable(records[0]?.file ?? ""))}\n`,
    rows("section", ["Section", "Bytes", "Address"], ({ address = "" }) => [address]),
    rows("total", ["Total", "Bytes"], () => []),
    rows("region", ["Region", "Bytes", "Length", "Used"], (record) => [number(record.capacity), share(record)]),
    rows("symbol", ["Symbol", "Bytes", "Section"], ({ section = "" }) => [section]),
  ]
    .filter(Boolean)
    .join("\n");
}

export function boardsText(boards: readonly BoardRecord[], output: Output): string {
  return table(
    [
      ["Board", "Emulator", "Description"],
      ...boards.map(({ name, emulator, description }) => [name, emulator ?? "", description]),
    ],
    output,
  );
}
