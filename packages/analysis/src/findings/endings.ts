// The messages about loops and subprograms that never get to their end.
import { type Procedure, type Site, successorsOf } from "@adapipe/flow";
import type { Summary } from "../interpret/summary.ts";
import type { Observations } from "../interpret/verdicts.ts";
import { type Finding, finding } from "./finding.ts";

/** `failure` is a check that is sure to fail. */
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
