import { LOG_CATALOG } from "@adapipe/logs";
import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  ...LOG_CATALOG,
  "builder-failed": {
    severity: "error",
    category: "build",
    text: "The builder failed, and none of its lines was an error message.",
    remedy: "Read its other output, which is in the output records.",
  },
  "missing-builder": {
    severity: "error",
    category: "build",
    text: "gprbuild, gnatmake or their cleaner is not installed.",
    remedy: "Install the package that the message names.",
  },
  "lost-executable": {
    severity: "error",
    category: "build",
    text: "The build succeeded, but a main's executable is not where the project and the switches put it.",
  },
  "source-kept": {
    severity: "warning",
    category: "clean",
    text: "The cleaner would have deleted a source or a project file.",
    remedy: "Narrow the patterns of package Clean, or give the project an object folder of its own.",
  },
  "not-deleted": { severity: "error", category: "clean", text: "A file that the build made cannot be deleted." },
});
