import { join } from "node:path";
import type { Stage, Step } from "@adapipe/cli";
import {
  ANALYZE,
  CHECK,
  failOn,
  failOnAfterUpdate,
  finder,
  judge,
  LINT_TITLE,
  linters,
  onlyNews,
  VERDICT_OPTIONS,
} from "./findings.ts";
import { unpipedInput } from "./input.ts";
import { asPath, defineWorkflow, EFFORT } from "./workflow.ts";

const LIMITS = ["max", "min"];
const USUAL_LIMIT = ["--max", "cyclomatic_complexity=15"];

export const ci = defineWorkflow({
  name: "ci",
  options: {
    outputDir: {
      type: "string",
      short: "-o",
      value: "DIR",
      default: "ada-ci",
      describe: "Write ada.sarif, junit.xml and each check's records here",
    },
    ...VERDICT_OPTIONS,
  },
  borrows: { "ada-pp": ["changed"], "ada-check": CHECK, "ada-analyze": ANALYZE, "ada-metric": LIMITS },
  isCheck: true,
  prefersText: true,
  formatsOf: "ada-msg-fmt",
  describes: {
    changed: "Check the format of only the lines that differ from a git revision, by default HEAD",
    format: "How to print the findings. The default is text",
  },
  examples: [
    ["adapipe ci", "Check the folder's project"],
    ["adapipe ci --max cyclomatic_complexity=10 --max body:code_lines=60", "Set limits of your own"],
    ["adapipe ci --update-baseline", "Accept today's findings, so that only new ones fail"],
    ["adapipe ci --format github", "Annotate a pull request"],
  ],
  steps(given) {
    const { options, words } = given;
    const input = unpipedInput(given);
    const inFolder = (name: string): string => asPath(join(options.outputDir, name));
    const check = (title: string, file: string, finders: readonly Stage[], ...filter: readonly string[]): Step => {
      return { title, stages: [...finders, judge(given, finders, ...filter)], output: inFolder(file) };
    };
    const limits = words(...LIMITS).length > 0 ? words(...LIMITS) : USUAL_LIMIT;
    const pp = finder("ada-pp", [...input, "--check", ...words("changed", ...EFFORT)]);
    const metric = finder("ada-metric", [...input, ...limits, "--scope", "total", ...words(...EFFORT)]);
    // --tool keeps a check from calling the suppressions unused that another check needs.
    const checks = [
      check("the format check (ada-pp)", "format.ndjson", [pp], "--tool", "ada-pp"),
      check(LINT_TITLE, "lint.ndjson", linters(given, input, "--show-suppressed")),
      check("the check of limits (ada-metric)", "limits.ndjson", [metric], "--tool", "ada-metric"),
    ];

    const results = checks.flatMap(({ output }) => output ?? []);
    const report = (format: string, ...rest: readonly string[]): Stage[] => [
      { program: "ada-msg-fmt", words: [...results, "--dedupe", "--format", format, ...rest] },
    ];
    const never = ["--fail-on", "never"];
    const verdict = options.updateBaseline ? failOnAfterUpdate(given) : failOn(given);
    const shown = [...onlyNews(given), "--sort", "file", ...verdict, ...words("quiet")];
    return [
      ...checks,
      { stages: report("sarif", ...never), output: inFolder("ada.sarif") },
      { stages: report("junit", ...never), output: inFolder("junit.xml") },
      // A log is for people, although it is no terminal.
      { stages: report(options.format ?? "text", ...shown), isSummary: true },
    ];
  },
});
