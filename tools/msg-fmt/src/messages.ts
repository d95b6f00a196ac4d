import { LOG_CATALOG } from "@adapipe/logs";
import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  ...LOG_CATALOG,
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
  "review-outdated": {
    severity: "warning",
    category: "review",
    text: "A review in the input was not stored, since the baseline has a later one.",
    remedy: "To replace the later one, use --review, or edit a spreadsheet that is written afresh.",
  },
  "review-in-doubt": {
    severity: "warning",
    category: "review",
    text: "The number of some alike messages has changed, so a review may have passed from one to another.",
    remedy: "Look at each of them, and review it again.",
  },
  "fix-skipped": {
    severity: "info",
    category: "fix",
    text: "A fix was not applied: it is stale, overlaps another, or would add a syntax error.",
    remedy: "Run the tool that gave the message again, then --fix again. Otherwise make the change by hand.",
  },
});
