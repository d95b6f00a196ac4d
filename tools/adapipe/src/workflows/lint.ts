import { ANALYZE, CHECK, judge, LINT_TITLE, linters, onlyNews, VERDICT_OPTIONS } from "./findings.ts";
import { assumesPipe, projectInput } from "./input.ts";
import { defineWorkflow } from "./workflow.ts";

export const lint = defineWorkflow({
  name: "lint",
  options: VERDICT_OPTIONS,
  borrows: { "ada-check": CHECK, "ada-analyze": ANALYZE },
  isCheck: true,
  formatsOf: "ada-msg-fmt",
  examples: [
    ["adapipe lint -P app.gpr", "Look for mistakes in a project"],
    ["adapipe lint -P app.gpr --update-baseline", "Accept today's findings, so that only new ones fail"],
    ["git diff --name-only main | adapipe lint", "Look only at the files of a branch"],
  ],
  steps(given) {
    // Unless it sees what they suppress, ada-msg-fmt takes the suppressions for unused.
    const finders = linters(given, projectInput(given), "--show-suppressed");
    const shown = [...onlyNews(given), "--sort", "file", ...given.words("format", "quiet")];
    const verdict = judge(given, finders, ...shown);
    return [{ title: LINT_TITLE, stages: [...finders, verdict], assumesPipe: assumesPipe(given) }];
  },
});
