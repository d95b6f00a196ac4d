import { defineCatalog } from "@adapipe/records";

export const LOG_CATALOG = {
  "bad-log": {
    severity: "error",
    category: "input",
    text: "A log, CSV row or JSON document is damaged or is not text, so messages may be missing.",
    remedy: "Produce it again. Save a workbook as CSV, and unpack a compressed log.",
  },
  "assumed-encoding": {
    severity: "info",
    category: "input",
    text: "A log is not in UTF-8 or UTF-16, and was read as Windows-1252.",
    remedy: "Name its code page with --input-encoding, such as cp850 or windows-1251.",
  },
} as const;

export const messages = defineCatalog(LOG_CATALOG);
