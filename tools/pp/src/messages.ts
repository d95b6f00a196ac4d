import { settingMessages } from "@adapipe/format-settings";
import { type Catalog, defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "not-formatted": { severity: "style", category: "format", text: "Formatting would change the file." },
  "unsafe-format": {
    severity: "error",
    category: "tool",
    text: "The formatted text failed its check against the input, so the file was left alone.",
  },
  "ignored-marker": {
    severity: "warning",
    category: "format",
    text: "A comment after code switches formatting off, and none switches it on again, so it has no effect.",
  },
  "charset-mismatch": {
    severity: "warning",
    category: "settings",
    text: "A file is not in the encoding that its settings name. It keeps the one that it has.",
  },
  "output-clash": {
    severity: "error",
    category: "output",
    text: "An output would replace an input, another output or a backup, and was not written.",
  },
  "diff-too-long": { severity: "error", category: "limit", text: "A diff does not fit in a record of 16 MiB." },
});

export const allMessages: Catalog = {
  ...messages,
  records: (tool) => [...messages.records(tool), ...settingMessages.records(tool)],
};
