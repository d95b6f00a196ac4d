// The messages about tests with one outcome, and the code that they cut off.
import { type Arm, type Decision, type Procedure, textAt } from "@adapipe/flow";
import type { Observations } from "../interpret/verdicts.ts";
import { type Finding, finding, type Rank } from "./finding.ts";

/**
 * Gives the checks that a later test shows to fail their evidence. Such a test then needs no message of its own, and nor
 * does one that holds a failing check.
 */
export function blameLateTests(
  { decisions }: Procedure,
  { forestalled, taken, verdicts }: Observations,
): Set<Decision> {
  const failing = [...verdicts].flatMap(([{ site }, { isShown }]) => (isShown ? site : []));
  const holdsFailure = ({ site: { tree, first, last } }: Decision): boolean =>
    failing.some((site) => site.tree === tree && first <= site.first && site.last <= last);
  const late = new Set(decisions.filter(holdsFailure));
  for (const decision of forestalled.size > 0 ? decisions : []) {
    for (const block of decision.parts) {
      const check = taken.get(block) === 3 ? undefined : forestalled.get(block);
      const verdict = check && !check.isExpected ? verdicts.get(check) : undefined;
      if (!verdict) continue;
      late.add(decision);
      const evidence = verdict.isShown ? verdict.evidence : undefined;
      verdict.evidence = { trail: undefined, values: undefined, ...evidence, doubt: decision.site };
      verdict.isShown = true;
    }
  }
  return late;
}

/** The tests in `late` rank low. */
export function branchFindings(
  { decisions, arms }: Procedure,
  seen: Observations,
  late: ReadonlySet<Decision>,
): Finding[] {
  const { reached } = seen;
  const guardsDefence = new Set(
    arms
      .filter(
        ({ isDefensive, isRefusal, block, decision }) =>
          (isDefensive && !reached.has(block)) ||
          (isRefusal && decision && reached.has(decision.yes) && reached.has(decision.no)),
      )
      .map(({ decision }) => decision),
  );
  const tests = decisions.flatMap((decision) =>
    decisionFindings(decision, seen, guardsDefence.has(decision) || late.has(decision) ? "low" : "medium"),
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
