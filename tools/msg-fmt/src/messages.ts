import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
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
    remedy: "Name its code page with --encoding, such as cp850 or windows-1251.",
  },
  "unused-suppression": {
    severity: "warning",
    category: "suppression",
    text: "A comment or pragma suppresses a message that was not given.",
    remedy:
      "Remove it or correct its id. A tool that honours a pragma itself must be asked to print what it suppressed.",
  },
  "patterns-ignored": {
    severity: "warning",
    category: "input",
    text: "The message patterns that the project names for CodePeer cannot be applied.",
    remedy: "Correct the file, or write the rules that you need in a file for --rules.",
  },
  "fix-skipped": {
    severity: "info",
    category: "fix",
    text: "A fix was not applied: it is stale, overlaps another, or would add a syntax error.",
    remedy: "Run the tool that gave the message again, then --fix again. Otherwise make the change by hand.",
  },
});
