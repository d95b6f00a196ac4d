import { defineCatalog } from "@adapipe/records";

export const messages = defineCatalog({
  "foreign-file": {
    severity: "error",
    category: "output",
    text: "A file that ada-html did not write, or that has been edited since, stands where a page belongs.",
    remedy: "Move it away, or choose another folder with --output-dir.",
  },
  "site-kept": {
    severity: "warning",
    category: "input",
    text: "The input has no source, so the site of an earlier run stays as it was.",
    remedy: "See whether a tool before this one failed, or lacks --pass.",
  },
  "stale-records": {
    severity: "warning",
    category: "input",
    text: "A source does not have the names that its records place in it, so some links are missing or wrong.",
    remedy: "Run ada-xref again.",
  },
  "unusable-record": {
    severity: "error",
    category: "input",
    text: "Records lack a file, a place or a name, and are left out of the site.",
  },
  "unmerged-totals": {
    severity: "warning",
    category: "input",
    text: "The input has several totals of metrics, so the front page shows none.",
    remedy: "Put ada-metric --merge before ada-html.",
  },
});
