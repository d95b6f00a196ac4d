// A main program starts in the state that elaboration has left, and so has no caller to hand its needs on to.
import { type Call, type FlowLibrary, isPredefined, type Procedure } from "@adapipe/flow";
import type { Summary } from "./interpret/summary.ts";
import type { Observations } from "./interpret/verdicts.ts";

/** A library procedure that has no parameters, and no declaration by which others would be meant to call it. */
export function isMain({ kind, entity, parameters }: Procedure): boolean {
  const isLibraryBody = entity.unitName !== undefined && entity.declaration.kind === "subprogram_body";
  return kind === "subprogram" && isLibraryBody && parameters.length === 0 && !isPredefined(entity);
}

/** The elaborations that can bear on the variables which a main program uses, in order. */
export function elaborationsFor(library: FlowLibrary, { procedure, variables }: Summary): Procedure[] {
  const units = new Set(
    variables.flatMap(({ scope, isConstant }) => (isConstant ? [] : (scope?.unit.self?.unitName ?? []))),
  );
  return units.size > 0 ? library.elaborations(procedure.entity, units) : [];
}

/** The same body after calls of these, with the summaries of all its calls. */
export function started(
  main: Procedure,
  summaries: ReadonlyMap<Call, Summary>,
  elaborations: readonly (Summary | undefined)[],
): [Procedure, Map<Call, Summary>] {
  const all = new Map(summaries);
  const calls = elaborations.map((summary): Call => {
    const call = {
      kind: "call",
      site: main.site,
      callee: undefined,
      isDirect: false,
      arguments: [],
      effects: "all",
      onFailure: undefined,
    } as const;
    if (summary) all.set(call, { ...summary, outcomes: summary.merged });
    return call;
  });
  const blocks = main.blocks.map((block, at) =>
    at === 0 ? { ...block, instructions: [...calls, ...block.instructions] } : block,
  );
  return [{ ...main, blocks }, all];
}

/** What is seen from the start gives or takes evidence. It proves nothing, since the procedure may be called otherwise too. */
export function takeEvidence(seen: Observations, fromStart: Observations): void {
  // An elaboration that cannot end leaves nothing to go by.
  if (fromStart.reached.size <= 1) return;
  for (const [check, verdict] of seen.verdicts) {
    const other = fromStart.verdicts.get(check);
    // Code that the start cannot reach is there for a later call, so the procedure is more than a main program.
    if (!other || (verdict.mayFail && !verdict.mayPass)) continue;
    const isShown = other.mayFail && (other.isShown || !other.mayPass);
    // A call fails on a variable that is not set only where the caller knows that.
    verdict.mayFail ||= isShown;
    verdict.isShown = isShown;
    verdict.evidence = isShown ? other.evidence : undefined;
  }
}
