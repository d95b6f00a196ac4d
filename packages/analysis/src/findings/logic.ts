// The messages about code that cannot fail, but hardly does what was meant.
import { type Arm, type Decision, type Procedure, type Site, successorsOf, textAt } from "@adapipe/flow";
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

/** Tests with one outcome, and the code that they cut off. */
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

/** Loops and subprograms that never get to their end. */
export function endingFindings(
  procedure: Procedure,
  seen: Observations,
  { outcomes }: Summary,
  failure: Finding | undefined,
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
  if (endless.length > 0)
    return [...findings, finding("subp-never-returns", mayRunOn ? "low" : "medium", site, `${name} never returns`)];
  if (!failure || seen.hasRaised)
    return [finding("subp-always-fails", "low", site, `${name} always ends in an exception`)];
  const related = [{ site: failure.site, text: "this check fails" }];
  return [{ ...finding("subp-always-fails", "high", site, `${name} always fails`), related }];
}

/** A subprogram that calls itself on every path. */
export function endlessRecursion({ blocks, entity, name, site }: Procedure): Finding[] {
  const reached = new Set(blocks.slice(0, 1));
  const calls: Site[] = [];
  for (const block of reached) {
    const call = block.instructions.find((one) => one.kind === "call" && one.isDirect && one.callee === entity);
    const { kind } = block.ending;
    if (call?.kind === "call") calls.push(call.site);
    else if (kind === "return" || kind === "raise") return [];
    for (const next of call ? [] : successorsOf(block)) reached.add(next);
    if (block.instructions.some((one) => one.kind === "check" && one.onFailure)) return [];
  }
  const related = calls.map((at) => ({ site: at, text: "it calls itself here" }));
  return calls.length > 0
    ? [
        {
          ...finding("subp-never-returns", "medium", site, `${name} never returns: it calls itself on every path`),
          related,
        },
      ]
    : [];
}
