// A subprogram that refuses some arguments by raising an exception, and a call that gives it just those.
import { type Check, complement } from "@adapipe/flow";
import type { Atom } from "../domain/atoms.ts";
import { boundsOf, holds } from "../domain/bounds.ts";
import { restricted } from "../domain/ranges.ts";
import type { State } from "../domain/state.ts";
import { atomsOf, isCoherent, isCredible } from "./evidence.ts";
import { guardsOf } from "./failures.ts";
import type { Translation } from "./translation.ts";
import type { Observations, Requirement } from "./verdicts.ts";

export function noteRaise(seen: Observations | undefined, state: State, check: Check | undefined): void {
  if (!seen) return;
  seen.hasRaised = seen.mayRaise = true;
  const [last, ...guards] = (check && !state.isInexact && guardsOf(state, 0, false)) || [];
  if (check && last && atomsOf(last.form).every(isArgument))
    seen.require({ form: last.form, spans: complement(last.spans), need: "return", guards, check, calls: [] });
}

/** A flag or a level asks for the exception, as in `Log (Text, Fatal)`, and the state of an object is the callee's to judge. */
function isArgument({ sort, source }: Atom): boolean {
  if (source.kind === "field") return source.field.suffix.startsWith("'") && isArgument(source.parent);
  if (source.kind === "operation") return true;
  return source.kind === "entry" && source.variable.entity?.kind === "parameter" && sort.kind !== "enumeration";
}

/** That a call may raise is the callee's normal way to answer. Only one that is sure to counts. */
export function isSureToRaise(
  translation: Translation,
  { form: own, spans, guards }: Requirement,
  block: number,
): boolean {
  const { state } = translation;
  const form = translation.form(own);
  if (
    restricted(boundsOf(state, form), spans, false) ||
    state.isInexact ||
    !isCredible(state, block) ||
    !isCoherent(state, atomsOf(form))
  )
    return false;
  return guards.every((guard) => holds(state, translation.form(guard.form), guard.spans));
}
