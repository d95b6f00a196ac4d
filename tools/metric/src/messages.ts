import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "metric-limit": { severity: "error", category: "metric", text: "A metric is beyond a limit of --max or --min." },
  "duplicate-unit": { severity: "warning", category: "input", text: "Two files hold one unit, which blurs coupling." },
  "duplicate-file": { severity: "warning", category: "input", text: "Two shards measured the same file." },
  "shard-mismatch": { severity: "warning", category: "input", text: "Shards' totals and file records disagree." },
  "cannot-merge": { severity: "error", category: "input", text: "Shards lack what was asked for, or are damaged." },
  "output-clash": { severity: "error", category: "output", text: "A report would overwrite a source or a report." },
});
