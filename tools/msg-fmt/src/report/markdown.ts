// A table for a pull request or a job's summary.
import { printable } from "@adapipe/cli";
import type { Report, ReportSetting } from "./report.ts";
import { detailLines, placeText, Tally } from "./words.ts";

export function markdownReport({ output }: ReportSetting): Report {
  const tally = new Tally();
  let [hasTable, hasCounts] = [false, false];
  const row = (cells: readonly string[]): void => output.write(`| ${cells.join(" | ")} |\n`);
  const head = (names: readonly string[]): void => {
    row(names);
    row(names.map(() => "---"));
    hasTable = true;
  };
  return {
    message(message) {
      const { tool, id, severity, rank, history, text } = message;
      if (!hasTable) head(["Place", "Severity", "Message", "Id"]);
      const level = [severity, rank, history].filter(Boolean).join(", ");
      row([
        escaped(placeText(message)),
        level,
        [text, ...detailLines(message)].map(escaped).join("<br>"),
        escaped(`${tool} ${id}`),
      ]);
      tally.add(message);
    },
    group(name, count) {
      output.write(`${hasTable ? "\n" : ""}### ${escaped(name)} (${count})\n\n`);
      hasTable = false;
    },
    counts(records) {
      head([...Object.keys(records[0]?.by ?? {}), "count"]);
      for (const { by, count } of records)
        row([...Object.values(by).map((value) => escaped(value ?? "")), String(count)]);
      hasCounts = true;
    },
    end: () => (hasCounts ? undefined : output.write(`${hasTable ? "\n" : ""}**${tally.text()}**\n`)),
  };
}

/** An underscore inside a word means nothing to Markdown, and Ada has many. */
function escaped(text: string): string {
  return printable(text).replace(/[\\`*[\]<>|&~$#@]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, "\\$&");
}
