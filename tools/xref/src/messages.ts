import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "nothing-found": {
    severity: "warning",
    category: "query",
    text: "A query matches nothing.",
    remedy: "Check the name or place, and that the input holds the files that matter. -U takes imported projects too.",
  },
  "unfollowed-call": {
    severity: "warning",
    category: "query",
    text: "A call may be made that the call graph does not have.",
    remedy: "Follow the access value, the formal subprogram or the overridden operation with --find.",
  },
  "nothing-unused": { severity: "info", category: "query", text: "Everything that the input declares is used." },
  "stale-ali": {
    severity: "warning",
    category: "input",
    text: "A source has changed since its .ali file was written.",
    remedy: "Build again, or use --from source.",
  },
  "no-ali": {
    severity: "error",
    category: "input",
    text: "A source has no .ali file with cross-references.",
    remedy: "Build it without -gnatx, name the build's folder with --object-dir, or use --from source.",
  },
  "bad-ali": { severity: "error", category: "input", text: "An .ali file is damaged.", remedy: "Build again." },
});
