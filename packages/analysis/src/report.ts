// Analyzes one procedure, given the summaries of its callees.
import type { Call, Procedure } from "@adapipe/flow";
import { BudgetExceeded } from "./domain/atoms.ts";
import { checkFindings, checksOf, findingFor } from "./findings/checks.ts";
import { endingFindings, endlessRecursion } from "./findings/endings.ts";
import type { Finding } from "./findings/finding.ts";
import { blameLateTests, branchFindings } from "./findings/logic.ts";
import { unusedAssignments } from "./findings/unused.ts";
import { type Effort, Interpreter, type Summaries } from "./interpret/interpreter.ts";
import type { Summary } from "./interpret/summary.ts";
import type { Observations } from "./interpret/verdicts.ts";
import { started, takeEvidence } from "./start.ts";

export interface Report {
  readonly procedure: Procedure;
  /** In source order. */
  readonly findings: readonly Finding[];
  readonly checks: number;
  /** Those that hold on every path, or that no path reaches. */
  readonly proved: number;
  /** Absent where the budget ran out. Nothing is proved then. */
  readonly summary: Summary | undefined;
  /** The calls of the source for which no summary was at hand. */
  readonly unfollowed: readonly Call[];
}

interface Run {
  readonly seen: Observations;
  readonly summary: Summary;
}

/** For a main program, the summaries of what is elaborated before it. One is missing where its budget ran out. */
export type Elaborated = (main: Summary) => readonly (Summary | undefined)[];

export function reportOn(
  procedure: Procedure,
  summaries: Summaries,
  effort: Effort,
  wantsLow: boolean,
  elaborated?: Elaborated,
): Report {
  const checks = checksOf(procedure);
  const done = interpret(procedure, summaries, effort);
  if (!done) {
    const findings = wantsLow ? checks.map((check) => findingFor(check, "low", undefined)) : [];
    return { procedure, findings, checks: checks.length, proved: 0, summary: undefined, unfollowed: [] };
  }
  const { seen, summary } = done;
  const proved = checks.filter((check) => !seen.verdicts.get(check)?.mayFail).length;
  const before = elaborated?.(summary) ?? [];
  const fromStart = before.length > 0 ? interpret(...started(procedure, summaries, before), effort) : undefined;
  if (fromStart) takeEvidence(seen, fromStart.seen);
  const findings = findingsOf(procedure, done, { summaries, effort, wantsLow });
  return {
    procedure,
    findings,
    checks: checks.length,
    proved,
    summary,
    unfollowed: unfollowedIn(procedure, summaries),
  };
}

function findingsOf(
  procedure: Procedure,
  { seen, summary }: Run,
  { summaries, effort, wantsLow }: { summaries: Summaries; effort: Effort; wantsLow: boolean },
): Finding[] {
  // Code that is not understood may read any value, and leave by any way.
  const isUnderstood = procedure.gaps.length === 0;
  const late = isUnderstood ? blameLateTests(procedure, seen) : undefined;
  const failures = checkFindings(new Set(checksOf(procedure)), seen, wantsLow);
  const logic = late
    ? [
        ...confirmed(branchFindings(procedure, seen, late), procedure, summaries, effort),
        ...endingFindings(
          procedure,
          seen,
          summary,
          failures.find(({ rank }) => rank === "high"),
        ),
        ...endlessRecursion(procedure),
        ...unusedAssignments(procedure, seen.reached),
      ]
    : [];
  return [...failures, ...logic.filter(({ rank }) => wantsLow || rank !== "low")].sort(
    (a, b) => a.site.first - b.site.first,
  );
}

function unfollowedIn({ blocks, site }: Procedure, summaries: Summaries): Call[] {
  const calls = blocks.flatMap(({ instructions }) => instructions.filter((one) => one.kind === "call"));
  return calls.filter((call) => call.callee && call.site.tree === site.tree && !summaries.has(call));
}

function interpret(procedure: Procedure, summaries: Summaries, effort: Effort): Run | undefined {
  const run = new Interpreter(procedure, summaries, effort);
  try {
    return { seen: run.observations, summary: run.run() };
  } catch (error) {
    if (error instanceof BudgetExceeded) return undefined;
    throw error;
  }
}

/** A test that only a callee's present body decides is how a caller stays independent of that body, and ranks low. */
function confirmed(
  findings: readonly Finding[],
  procedure: Procedure,
  summaries: Summaries,
  effort: Effort,
): readonly Finding[] {
  if (summaries.size === 0 || findings.every(({ rank }) => rank === "low")) return findings;
  const alone = interpret(procedure, new Map(), effort);
  const own = alone ? branchFindings(procedure, alone.seen, new Set()) : [];
  return findings.map((one) =>
    own.some(({ site, kind }) => site === one.site && kind === one.kind) ? one : { ...one, rank: "low" },
  );
}
