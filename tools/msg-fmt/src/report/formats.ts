import { csvReport } from "./csv.ts";
import { githubReport } from "./github.ts";
import { gitlabReport } from "./gitlab.ts";
import { gnuReport } from "./gnu.ts";
import { htmlReport } from "./html/html.ts";
import { junitReport } from "./junit.ts";
import { markdownReport } from "./markdown.ts";
import { ndjsonReport } from "./ndjson.ts";
import type { Format } from "./report.ts";
import { sarifReport } from "./sarif.ts";
import { textReport } from "./text.ts";

export const FORMATS: Readonly<Record<string, Format>> = {
  ndjson: { open: ndjsonReport, canCount: true },
  text: { open: textReport, canCount: true },
  gnu: { open: gnuReport },
  csv: { open: csvReport, canCount: true },
  sarif: { open: sarifReport, needsFingerprints: true },
  junit: { open: junitReport },
  github: { open: githubReport },
  gitlab: { open: gitlabReport, needsFingerprints: true },
  markdown: { open: markdownReport, canCount: true },
  html: { open: htmlReport },
};
