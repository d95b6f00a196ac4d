// Which messages make the exit status 1.
import { isOpen, RANKS, SEVERITIES } from "@adapipe/logs";
import type { MessageRecord } from "@adapipe/records";
import { choose } from "@adapipe/triage";

const LEVELS = [...SEVERITIES, ...RANKS, "unchecked", "never", "none"] as const;

/** Each level stands for itself and all that is graver. A rank also stands for errors, which have none. */
export function failureTest(levels: readonly string[], hasBaseline: boolean): (message: MessageRecord) => boolean {
  const given = levels.map((level) => choose("--fail-on", LEVELS, level));
  const chosen = given.length > 0 ? given : [hasBaseline ? "style" : "error"];
  const upTo = <Word extends string>(words: readonly Word[]): Word[] =>
    words.slice(0, words.findLastIndex((word) => chosen.includes(word)) + 1);
  const ranks = new Set<string | undefined>(upTo(RANKS));
  const severities = new Set([...upTo(SEVERITIES), ...(ranks.size > 0 ? ["error"] : [])]);
  const mustCheckAll = chosen.includes("unchecked");
  return (message) => {
    const isGrave =
      severities.has(message.severity) || ranks.has(message.rank) || (mustCheckAll && leavesUnchecked(message));
    return isGrave && isOpen(message) && !(hasBaseline && message.history === "unchanged");
  };
}

/** Whether a message says that a tool or a build did not do its work. */
export function isBreakdown({ id, severity, category }: MessageRecord): boolean {
  return severity === "error" && (category === "build" || id === "cannot-run" || id === "internal-error");
}

/** The categories in which an error of our tools, or of a builder, is about the run and no finding in the code. */
const ABOUT_THE_RUN = /^(?:syntax|project|input|output|limit|settings|tool|internal)$/;

/** Whether a message says that some input was not checked. A baseline that accepted it would hide what is in there. */
export function leavesUnchecked(message: MessageRecord): boolean {
  const { tool, id, severity, category = "", history } = message;
  if (severity !== "error" || history === "removed") return false;
  if (isBreakdown(message)) return true;
  // The compiler goes on after a warning that was made an error.
  return tool === "gnat" ? !id.startsWith("-gnat") : /^(?:ada-|gpr)/.test(tool) && ABOUT_THE_RUN.test(category);
}
