import { UsageError } from "@adapipe/cli";
import { ANALYZE, CHECK, judge, LINT_TITLE, linters, onlyNews, VERDICT_OPTIONS } from "./findings.ts";
import { assumesPipe, projectInput } from "./input.ts";
import { defineWorkflow, EFFORT } from "./workflow.ts";

export const lint = defineWorkflow({
  name: "lint",
  options: VERDICT_OPTIONS,
  borrows: { "ada-check": [...CHECK, "fix", "diff"], "ada-analyze": ANALYZE },
  isCheck: true,
  formatsOf: "ada-msg-fmt",
  examples: [
    ["adapipe lint -P app.gpr", "Look for mistakes in a project"],
    ["adapipe lint -P app.gpr --update-baseline", "Accept today's findings, so that only new ones fail"],
    ["adapipe lint --fix", "Mend what can be mended, and show the rest"],
    ["git diff --name-only main | adapipe lint", "Look only at the files of a branch"],
  ],
  steps(given) {
    const input = [...projectInput(given), ...given.words("fix")];
    if (given.words("diff").length > 0) {
      if (given.options.updateBaseline) throw new UsageError("--diff does not go with --update-baseline");
      const words = [...input, ...given.words("diff", ...CHECK, ...EFFORT, "format")];
      return [{ stages: [{ program: "ada-check", words }], assumesPipe: assumesPipe(given) }];
    }
    // Unless it sees what they suppress, ada-msg-fmt takes the suppressions for unused.
    const finders = linters(given, input, "--show-suppressed");
    const shown = [...onlyNews(given), "--sort", "file", ...given.words("format", "quiet")];
    const verdict = judge(given, finders, ...shown);
    return [{ title: LINT_TITLE, stages: [...finders, verdict], assumesPipe: assumesPipe(given) }];
  },
});
