// What the lines of a console say about the run.
import type { Failure } from "./verdict.ts";

const RAISED = /^raised ([A-Z][\w.]*)(?: : (.*))?$/;
const LAST_CHANCE =
  /^(?:In last chance handler|Unhandled Ada Exception\b.*|Execution (?:of .* )?terminated by unhandled exception)$/;
const PLACE = /([^\s:]+\.ad[abs]):(\d+)/i;

/** The exception that a line tells of, in the words of GNAT's run-time libraries. */
export function exceptionIn(line: string, earlier: Failure | undefined): Failure | undefined {
  const text = line.trim();
  const [raised, , detail = ""] = RAISED.exec(text) ?? [];
  if (raised !== undefined) return { reason: "exception", text, source: sourceIn(detail) };
  if (LAST_CHANCE.test(text)) return { reason: "exception", text: "unhandled exception" };
  // The small libraries give the place on a line of its own.
  const source =
    earlier && !earlier.source && /^(?:Predefined exception raised at|Message:) /.test(text) && sourceIn(text);
  return earlier && source ? { ...earlier, source } : undefined;
}

export function sourceIn(text: string): Failure["source"] {
  const [, file, line] = PLACE.exec(text) ?? [];
  return file === undefined || Number(line) < 1 ? undefined : { file, line: Number(line) };
}
