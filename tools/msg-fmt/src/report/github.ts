// Workflow commands, which GitHub Actions turns into annotations on the code.
import { printable } from "@adapipe/cli";
import { isOpen } from "@adapipe/logs";
import type { Severity } from "@adapipe/records";
import type { Report, ReportSetting } from "./report.ts";
import { detailLines } from "./words.ts";

const COMMANDS: Readonly<Record<Severity, string>> = {
  error: "error",
  warning: "warning",
  style: "notice",
  info: "notice",
};

export function githubReport({ output }: ReportSetting): Report {
  return {
    message(message) {
      // GitHub shows only a few annotations for a step, so they go to what is new.
      if (!isOpen(message) || message.history === "unchanged") return;
      const { tool, id, severity, text, file, line, column } = message;
      const properties = Object.entries({ file, line, col: column, title: `${tool} ${id}` }).flatMap(
        ([name, value]) => {
          return value === undefined ? [] : `${name}=${escaped(String(value)).replace(/[:,]/g, encodeURIComponent)}`;
        },
      );
      output.write(
        `::${COMMANDS[severity]} ${properties.join(",")}::${escaped([text, ...detailLines(message)].join("\n"))}\n`,
      );
    },
    // A line of the log must not be able to give the runner a command.
    text: (line) =>
      output.write(
        `${printable(line)
          .replace(/^(\s*):(?=:)/, "$1: ")
          .replaceAll("##[", "## [")}\n`,
      ),
  };
}

function escaped(text: string): string {
  return printable(text.replace(/[%\r\n]/g, encodeURIComponent));
}
