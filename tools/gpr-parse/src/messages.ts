import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "several-projects": {
    severity: "warning",
    category: "project",
    text: "A folder has several project files, so none was used and its units were found by reading its files.",
  },
  "no-units": { severity: "warning", category: "input", text: "A folder has neither a project nor an Ada unit." },
  "not-in-project": { severity: "warning", category: "input", text: "A named file is no source of the -P project." },
  "unusable-input": { severity: "error", category: "input", text: "A line of standard input is no record or name." },
});
