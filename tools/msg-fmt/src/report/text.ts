// For a person at a terminal: each message with its source line and a caret.
import { printable, type Style } from "@adapipe/cli";
import { RULERS, toRuler } from "@adapipe/logs";
import type { CountRecord, MessageRecord, Severity } from "@adapipe/records";
import type { Report, ReportSetting } from "./report.ts";
import { detailLines, placeText, Tally } from "./words.ts";

const COLOURS: Readonly<Record<Severity, keyof Style>> = {
  error: "red",
  warning: "yellow",
  style: "green",
  info: "cyan",
};
/** The most characters of a source line that are shown on each side of the caret. */
const SIDE = 120;

export function textReport({ output, sources }: ReportSetting): Report {
  const { style } = output;
  const tally = new Tally();
  let groups = 0;
  return {
    message(message) {
      const { file, line, column, history, fingerprint, severity } = message;
      const code =
        file === undefined || line === undefined || history === "removed" ? undefined : sources.lineText(file, line);
      const margin = " ".repeat(Math.max(5, String(line ?? "").length));
      const details = [
        ...detailLines(message),
        ...(history && fingerprint ? [`${history}, fingerprint ${fingerprint}`] : []),
      ];
      const rows = [
        heading(message, style),
        ...(code === undefined ? [] : excerpt(code, String(line).padStart(5), column, style[COLOURS[severity]], style)),
        ...details.map((detail) => `${style.dim(`${margin} =`)} ${printable(detail)}`),
      ];
      tally.add(message);
      output.write(`${rows.join("\n")}\n`);
    },
    text: (line) => output.write(`${printable(line)}\n`),
    group: (name, count) => output.write(`${groups++ > 0 ? "\n" : ""}${style.bold(`${printable(name)} (${count})`)}\n`),
    counts: (records) => output.write(countTable(records)),
    end: () => (tally.isEmpty ? undefined : output.write(`\n${style.bold(tally.text())}\n`)),
  };
}

function heading(message: MessageRecord, style: Style): string {
  const { tool, id, severity, rank, text } = message;
  const level = style[COLOURS[severity]](rank ? `${severity} (${rank})` : severity);
  const tag = id === severity ? "" : ` ${style.dim(`[${printable(id)}]`)}`;
  return `${style.bold(printable(placeText(message) || tool))}: ${level}: ${printable(text)}${tag}`;
}

function excerpt(
  code: string,
  number: string,
  column: number | undefined,
  paint: (text: string) => string,
  style: Style,
): string[] {
  const characters = Array.from(code.slice(0, 2 * ((column ?? 1) + SIDE)));
  const at = Math.min((column ?? 1) - 1, characters.length);
  const before = (at > SIDE ? "..." : "") + printable(characters.slice(Math.max(0, at - SIDE), at).join(""));
  const after = printable(characters.slice(at, at + SIDE).join("")) + (characters.length > at + SIDE ? "..." : "");
  const row = `${style.dim(`${number} |`)} ${withoutTabs(before + after)}`.trimEnd();
  if (column === undefined) return [row];
  const word = /^[\p{L}\p{N}_]+/u.exec(after)?.[0] ?? "^";
  const caret = " ".repeat(widthOf(before)) + paint("^".padEnd(widthOf(word), "~"));
  return [row, `${style.dim(`${" ".repeat(number.length)} |`)} ${caret}`];
}

function widthOf(text: string): number {
  return toRuler(text, Array.from(text).length + 1, RULERS.display) - 1;
}

/** The margin would move the terminal's own tab stops. */
function withoutTabs(text: string): string {
  return text.split("\t").reduce((done, piece) => done + " ".repeat(8 - (widthOf(done) % 8)) + piece);
}

function countTable(records: readonly CountRecord[]): string {
  const rows = records.map(({ by, count }) => [
    String(count),
    ...Object.values(by).map((value) => printable(value ?? "-")),
  ]);
  const widths = (rows[0] ?? []).map((_, index) =>
    rows.reduce((width, row) => Math.max(width, row[index]?.length ?? 0), 0),
  );
  const padded = (cell: string, index: number): string =>
    index === 0 ? cell.padStart(widths[0] ?? 0) : cell.padEnd(widths[index] ?? 0);
  return rows.map((row) => `${row.map(padded).join("  ").trimEnd()}\n`).join("");
}
