import type { Report, ReportSetting } from "./report.ts";

export function ndjsonReport({ output }: ReportSetting): Report {
  const write = (record: object): void => output.write(`${JSON.stringify(record)}\n`);
  return {
    message: write,
    text: (text) => (text.trim() === "" ? undefined : write({ type: "output", text })),
    counts: (records) => records.forEach(write),
  };
}
