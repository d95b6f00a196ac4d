// GitLab's Code Quality report, which is a part of Code Climate's format.
import { isOpen } from "@adapipe/logs";
import type { MessageRecord } from "@adapipe/records";
import type { Report, ReportSetting } from "./report.ts";

export function gitlabReport({ output }: ReportSetting): Report {
  const written = new Set<string | undefined>();
  return {
    message(message) {
      const { tool, id, text, file = ".", line = 1, fingerprint } = message;
      // GitLab compares branches by itself, and wants each fingerprint once.
      if (!isOpen(message) || written.has(fingerprint)) return;
      const location = { path: file, lines: { begin: line } };
      const issue = {
        description: text,
        check_name: id,
        engine_name: tool,
        fingerprint,
        severity: severityOf(message),
        location,
      };
      output.write(`${written.size > 0 ? "," : "["}\n${JSON.stringify(issue)}`);
      written.add(fingerprint);
    },
    end: () => output.write(written.size > 0 ? "\n]\n" : "[]\n"),
  };
}

function severityOf({ severity, rank }: MessageRecord): string {
  if (severity === "warning") return rank === "high" ? "critical" : rank === "low" ? "minor" : "major";
  return { error: "critical", style: "minor", info: "info" }[severity];
}
