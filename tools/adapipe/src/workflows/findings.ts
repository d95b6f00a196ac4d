// The stages that lint, ci and report share.
import { existsSync } from "node:fs";
import type { Options, OptionValues, Stage } from "@adapipe/cli";
import { asPath, EFFORT, type Given } from "./workflow.ts";

const USUAL_BASELINE = "ada.baseline";

/** Without GNAT every project lacks units. That limits what can be found, and is no fault of the code. */
const MISSING_IS_A_NOTE = ["--rerank", "id=missing-unit:info"];

export const CHECK = ["rule", "preset", "ruleFile", "skip", "load"];
export const ANALYZE = ["level", "minRank", "steps", "races"];
export const LINT_TITLE = "lint (ada-check, ada-analyze)";

export const VERDICT_OPTIONS = {
  baseline: {
    type: "string",
    value: "FILE",
    describe: `Accept these known findings. The default is ${USUAL_BASELINE}, if there is one`,
  },
  updateBaseline: { type: "flag", describe: "Accept today's findings, and forget those that are gone" },
  failOn: {
    type: "list",
    value: "LEVELS",
    commas: true,
    describe: "Fail from this severity or rank up, or never. The default is style",
  },
} as const satisfies Options;

type Judging = Given<OptionValues<typeof VERDICT_OPTIONS>>;

/** `input` are words for the first alone, and `shared` for both. */
export function linters(given: Given, input: readonly string[], ...shared: readonly string[]): Stage[] {
  return [
    finder("ada-check", [...input, ...given.words(...CHECK, ...EFFORT), ...shared]),
    finder("ada-analyze", [...given.words(...ANALYZE, ...EFFORT), ...shared]),
  ];
}

/** The sources are passed on with the findings, so that a baseline learns which files were looked at. */
export function finder(program: string, words: readonly string[]): Stage {
  return { program, words: [...words, "--pass"], isJudgedLater: true };
}

function baselineOf({ options }: Judging): string | undefined {
  const isUsual = options.updateBaseline || existsSync(USUAL_BASELINE);
  return options.baseline === undefined ? (isUsual ? USUAL_BASELINE : undefined) : asPath(options.baseline);
}

export function failOn({ options, words }: Judging): string[] {
  return options.failOn.length > 0 ? words("failOn") : ["--fail-on", "style"];
}

/** What fails a run whose findings have just been accepted: only the errors that no baseline takes. */
export function failOnAfterUpdate({ options: { failOn } }: Judging): string[] {
  const isNever = failOn.length > 0 && failOn.every((level) => /^(?:never|none)$/i.test(level));
  return ["--fail-on", isNever ? "never" : "unchecked"];
}

/** The stage that decides whether the findings of some stages are a failure. */
export function judge(given: Judging, finders: readonly Stage[], ...words: readonly string[]): Stage {
  const baseline = baselineOf(given);
  const tools = finders.map(({ program }) => program).join(",");
  const known =
    baseline === undefined ? [] : ["--baseline", baseline, "--ran", tools, ...given.words("updateBaseline")];
  return { program: "ada-msg-fmt", words: ["--dedupe", ...MISSING_IS_A_NOTE, ...known, ...failOn(given), ...words] };
}

/** The words that leave out the findings which the baseline has accepted before. */
export function onlyNews(given: Judging): string[] {
  if (baselineOf(given) === undefined) return [];
  return ["--history", given.options.updateBaseline ? "added,removed" : "added"];
}
