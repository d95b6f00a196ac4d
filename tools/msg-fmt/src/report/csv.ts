// CodePeer's columns, and after them what it takes to read the table back without loss.
import { CODEPEER_COLUMNS, codepeerKind, cwesOf } from "@adapipe/logs";
import { stringify } from "csv-stringify/sync";
import { compilerPlace } from "./gnu.ts";
import type { Report, ReportSetting } from "./report.ts";
import { noteText } from "./words.ts";

const COLUMNS = [...CODEPEER_COLUMNS, "Tool", "Rule", "Severity", "Block", "Backtrace"];

export function csvReport({ output, sources }: ReportSetting): Report {
  const write = (row: readonly unknown[]): void => output.write(stringify([row], { escape_formulas: true }));
  let hasHeading = false;
  const head = (names: readonly string[]): void => {
    if (!hasHeading) write(names);
    hasHeading = true;
  };
  return {
    message(message) {
      const { review, suppression, related = [] } = message;
      const { file, line, column } = compilerPlace(message, sources);
      const cells: Record<string, unknown> = {
        File: file,
        Line: line,
        Column: column,
        Category: message.category,
        History: message.history,
        Has_Review: review ? "TRUE" : "FALSE",
        Ranking: suppression ? "suppressed" : message.rank,
        Kind: codepeerKind(message.id) ?? message.severity,
        Message: message.text,
        Classification: review?.status.replaceAll("-", " ") ?? "uncategorized",
        CWE: cwesOf(message).join(" "),
        Subp: message.within,
        Timestamp: review?.date,
        "Approved By": review?.reviewer,
        Comment: review?.comment ?? suppression?.reason,
        // Without a prefix, a spreadsheet would round one that looks like a number.
        Message_Id: message.fingerprint && `#${message.fingerprint}`,
        Tool: message.tool,
        Rule: message.id,
        Severity: message.severity,
        Block: message.block,
        Backtrace: related.map((note) => noteText({ ...note, ...compilerPlace(note, sources) })).join("\n"),
      };
      head(COLUMNS);
      write(COLUMNS.map((name) => cells[name]));
    },
    counts(records) {
      head([...Object.keys(records[0]?.by ?? {}), "count"]);
      for (const { by, count } of records) write([...Object.values(by), count]);
    },
    end: () => head(COLUMNS),
  };
}
