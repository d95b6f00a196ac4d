// A cursor that wraps around is kept from one call to the next, so what `mod` leaves in it must suit the next call.
import type { Atom } from "../domain/atoms.ts";
import { assume, boundsOf } from "../domain/bounds.ts";
import type { Form } from "../domain/forms.ts";
import type { State } from "../domain/state.ts";
import { valuesOf } from "./calls.ts";
import { isCredible, witness } from "./evidence.ts";
import { isClaim } from "./failures.ts";
import type { Memory } from "./memory.ts";
import type { Summary } from "./summary.ts";
import { Translation } from "./translation.ts";
import type { Evidence, Observations, Requirement } from "./verdicts.ts";

/** Gives evidence to the checks that fail if the subprogram is called again on what one of its paths has left. */
export function judgeNextCall(memory: Memory, summary: Summary, exit: State, seen: Observations): void {
  if (!isCredible(exit, summary.procedure.blocks.length) || ![...exit.ranges.keys()].some(isRemainder)) return;
  const state = exit.copy();
  const again = new Translation(state, summary, (variable) => memory.get(state, variable));
  for (const requirement of summary.requirements) {
    const verdict = requirement.calls.length === 0 ? seen.verdicts.get(requirement.check) : undefined;
    const evidence = verdict && !verdict.isShown && evidenceIn(again, requirement);
    if (evidence) Object.assign(verdict, { isShown: true, evidence });
  }
}

function evidenceIn(again: Translation, requirement: Requirement): Evidence | undefined {
  const { need, check, form, spans, guards } = requirement;
  if (need !== "range" || isClaim(check) || guards.some((guard) => guard.form.sharesAtomWith(form))) return undefined;
  const next = again.form(form);
  if (hasRemainder(form) || !hasRemainder(next)) return undefined;
  const failing = again.state.copy();
  const value = witness(failing, next, boundsOf(failing, next), spans);
  if (value === undefined || !assume(failing, next, [{ low: value, high: value }], true)) return undefined;
  const values = valuesOf(failing, requirement, again);
  return { trail: undefined, values: values && `${values} after an earlier call` };
}

function hasRemainder({ terms }: Form): boolean {
  return terms.some(({ atom }) => isRemainder(atom));
}

function isRemainder({ source }: Atom): boolean {
  return (
    source.kind === "operation" && (source.computation.operator === "mod" || source.computation.operator === "rem")
  );
}
