// The checks that a scalar has been assigned, and that an access value leads to no freed object.
import type { UseInstruction } from "@adapipe/flow";
import { type Atom, Unset } from "../domain/atoms.ts";
import { Form } from "../domain/forms.ts";
import { type Freed, MAX_FREED, type State } from "../domain/state.ts";
import { isCoherent, isCredible } from "./evidence.ts";
import { guardsOf } from "./failures.ts";
import type { Moment } from "./moment.ts";
import type { Requirement, Verdict } from "./verdicts.ts";

export function runUse(moment: Moment, { check, place, need }: UseInstruction, states: readonly State[]): void {
  const { memory, seen } = moment;
  const verdict = check && seen?.verdictOn(check);
  const values = states.map((state) => memory.read(state, place));
  const isUniform = values.every((value) => value === values[0]);
  for (const [index, state] of states.entries()) {
    const form = values[index];
    if (!(form instanceof Form)) continue;
    const isSure = judgeUse(moment, state, form, need, verdict, undefined);
    if (verdict && !isSure) verdict.mayPass = true;
    const { atom } = form;
    const isParameter =
      atom?.source.kind === "entry" && atom.source.variable.entity?.kind === "parameter" && need === "set";
    const guards =
      check && seen && atom?.isInput && !isParameter ? guardsOf(state, moment.block, isUniform) : undefined;
    if (check && guards) seen?.require({ form, spans: [], need, guards, check, calls: [] });
    if (atom && need === "set" && state.unsetOf(form) !== Unset.No) state.reported = [...state.reported, atom];
  }
}

/** Gives whether the use is sure to be wrong. */
export function judgeUse(
  moment: Moment,
  state: State,
  form: Form,
  need: "set" | "alive",
  verdict: Verdict | undefined,
  requirement: Requirement | undefined,
): boolean {
  const { atom } = form;
  if (!atom) return false;
  const freed = need === "alive" ? state.freed.find(({ pointer }) => pointer === atom) : undefined;
  const wrong = need === "set" ? state.unsetOf(form) : dangling(state, atom, freed);
  const isSure = wrong === Unset.Always;
  if (wrong === Unset.No || !verdict) return isSure;
  verdict.mayFail = true;
  const isTrusted = freed?.isCertain === false ? state.consulted.length === 0 : isCoherent(state, [atom]);
  const isShown = wrong >= Unset.OnSomePath && isTrusted && isCredible(state, moment.block);
  if ((isShown && !verdict.isShown) || (isSure && !verdict.evidence)) {
    verdict.evidence = { trail: state.trail, values: undefined, cause: freed?.site, requirement };
    verdict.isShown = isShown;
  }
  return isSure;
}

/** How sure it is that an access value's object is freed, in the degrees of being unset. */
function dangling({ freed }: State, atom: Atom, own: Freed | undefined): Unset {
  if (own) return own.isCertain ? Unset.Always : Unset.OnSomePath;
  const mayBeSame = ({ pointer }: Freed): boolean =>
    (pointer.age > atom.age ? pointer : atom).source.kind !== "allocation";
  return freed.length >= MAX_FREED || freed.some(mayBeSame) ? Unset.Maybe : Unset.No;
}
