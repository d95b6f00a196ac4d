// The messages about code that cannot fail, but hardly does what was meant.
import { type Arm, type Decision, type Procedure, type Site, textAt } from "@adapipe/flow";
import type { Summary } from "../interpret/summary.ts";
import type { Observations } from "../interpret/verdicts.ts";
import type { Finding, LogicKind, Rank } from "./finding.ts";

const finding = (kind: LogicKind, rank: Rank, site: Site, text: string): Finding => ({
  kind,
  rank,
  site,
  text,
  related: [],
});

/** Tests with one outcome, and the code that they cut off. */
export function branchFindings({ decisions, arms }: Procedure, seen: Observations): Finding[] {
  const { reached } = seen;
  const guardsDefence = new Set(
    arms.filter(({ isDefensive, block }) => isDefensive && !reached.has(block)).map(({ decision }) => decision),
  );
  const tests = decisions.flatMap((decision) =>
    decisionFindings(decision, seen, guardsDefence.has(decision) ? "low" : "medium"),
  );
  return [...tests, ...arms.flatMap((arm) => deadCode(arm, seen))];
}

function deadCode({ site, block, from, decision, isDefensive }: Arm, { reached, taken }: Observations): Finding[] {
  const isDecided = decision ? reached.has(decision.yes) || reached.has(decision.no) : !from || taken.has(from);
  if (reached.has(block) || !isDecided) return [];
  const ofTest = decision && `${textAt(decision.site)} is always ${reached.has(decision.yes) ? "True" : "False"}`;
  const cause = ofTest ?? (from ? "the selector never has this value" : "the statement before it leaves the sequence");
  // Where a test is the cause, its own message says the same.
  return [finding("dead-code", isDefensive || decision ? "low" : "medium", site, `dead code because ${cause}`)];
}

function decisionFindings({ site, yes, no, parts }: Decision, { reached, taken }: Observations, rank: Rank): Finding[] {
  if (!reached.has(yes) && !reached.has(no)) return [];
  if (reached.has(yes) !== reached.has(no)) {
    const [kind, value] = reached.has(yes)
      ? (["test-always-true", "true"] as const)
      : (["test-always-false", "false"] as const);
    return [finding(kind, rank, site, `test always ${value}: ${textAt(site)}`)];
  }
  return parts.flatMap((block) => {
    const [ways, { ending }] = [taken.get(block), block];
    if (ending.kind !== "branch" || !ending.site || (ways !== 1 && ways !== 2)) return [];
    const value = (ways === 1) !== (ending.isNegated ?? false) ? "True" : "False";
    return finding(
      "condition-predetermined",
      rank,
      ending.site,
      `condition predetermined: ${textAt(ending.site)} is always ${value}`,
    );
  });
}

/** Loops and subprograms that never get to their end. */
export function endingFindings(
  procedure: Procedure,
  seen: Observations,
  { outcomes }: Summary,
  hasFailure: boolean,
): Finding[] {
  const { kind, site, name, isNoReturn, loops, entity, parameters } = procedure;
  const endless = loops.filter(({ head }) => seen.completes.get(head) === false);
  // A task or a main program is often meant to run for ever, and an exception is a way out too.
  const isMain = entity.unitName !== undefined && parameters.length === 0;
  const mayRunOn =
    kind !== "subprogram" ||
    isNoReturn ||
    isMain ||
    seen.mayRaise ||
    procedure.blocks.some(({ ending }) => ending.kind === "fork");
  const findings = endless.map(({ site: at, hasExit }) => {
    const text = hasExit ? "once it goes round, no exit is ever taken" : "it has no exit";
    return finding(
      "loop-does-not-complete-normally",
      hasExit || !mayRunOn ? "medium" : "low",
      at,
      `loop does not complete normally: ${text}`,
    );
  });
  if (outcomes.length > 0 || kind !== "subprogram" || isNoReturn) return findings;
  if (hasFailure && endless.length === 0 && !seen.hasRaised)
    return [...findings, finding("subp-always-fails", "high", site, `${name} always fails`)];
  const isMeant = endless.length === 0 || mayRunOn;
  return [...findings, finding("subp-never-returns", isMeant ? "low" : "medium", site, `${name} never returns`)];
}
