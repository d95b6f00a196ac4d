import { PROJECT_CATALOG, type ProjectDiagnostic } from "@adapipe/project";
import { type CatalogEntry, defineCatalog, type Message, recordPath } from "@adapipe/records";

/** What the shell itself can say, under the name of whichever tool runs in it. */
export const shellMessages = defineCatalog({
  "unreadable-file": { severity: "error", category: "input", text: "A file or folder cannot be found or read." },
  "no-match": { severity: "error", category: "input", text: "A pattern matches no file." },
  "no-sources": { severity: "warning", category: "input", text: "A folder, project or stream holds no Ada source." },
  "unused-external": {
    severity: "warning",
    category: "input",
    text: "No project reads a variable of -X, but one reads a variable with a similar name.",
    remedy: "Correct the name. ada-gpr-parse --scenarios lists those that are read.",
  },
  "deleted-file": { severity: "info", category: "input", text: "A listed file was skipped: git knows it as deleted." },
  "bad-record": { severity: "error", category: "input", text: "A line of standard input is no usable record." },
  "record-too-long": { severity: "error", category: "limit", text: "A record is longer than 16 MiB." },
  "lost-context": { severity: "warning", category: "input", text: "The project of a source record cannot be loaded." },
  "missing-unit": {
    severity: "warning",
    category: "input",
    text: "A unit is not found, so what it depends on is unknown.",
    remedy: "Name the project with -P, or the unit's folder with -I.",
  },
  "unknown-target": {
    severity: "warning",
    category: "input",
    text: "The processor of a target is not known, so the sizes of the predefined types are a guess.",
    remedy: "Correct the name, or give the sizes with -gnateT=target.atp.",
  },
  "broken-unit": {
    severity: "warning",
    category: "input",
    text: "A file that the input needs has syntax errors, so some of its declarations may be unknown.",
    remedy: "Give that file to the tool to see its errors.",
  },
  "bad-target-file": { severity: "error", category: "input", text: "The file of -gnateT cannot be read, or is wrong." },
  "ambiguous-unit": {
    severity: "warning",
    category: "input",
    text: "Two files hold one unit, and no project says which counts.",
    remedy: "Name the project with -P, or leave one out with --exclude.",
  },
  "unwritable-file": { severity: "error", category: "output", text: "A file cannot be written, and is as it was." },
  "cannot-run": { severity: "error", category: "tool", text: "The tool had to stop." },
  "internal-error": { severity: "error", category: "tool", text: "A fault in the tool itself." },
});

export const projectMessages = defineCatalog<string>(
  Object.fromEntries(
    Object.entries(PROJECT_CATALOG).map(([id, entry]): [string, CatalogEntry] => [
      id,
      { category: "project", ...entry },
    ]),
  ),
);

export function projectMessage({ id, severity, text, file, line, column }: ProjectDiagnostic): Message {
  return projectMessages.create(id, text, { severity, file: recordPath(file), line, column });
}

/** The place of a message about a whole file. Editors and reports want a line and column even so. */
export function startOf(file: string): { file: string; line: number; column: number } {
  return { file, line: 1, column: 1 };
}
