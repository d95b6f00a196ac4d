// A postcondition must hold for all the values that the parameters may have, so any that break it are evidence.
import { complement, imageOf } from "@adapipe/flow";
import type { Atom } from "../domain/atoms.ts";
import { assume, boundsOf } from "../domain/bounds.ts";
import { Form } from "../domain/forms.ts";
import { abs, has, isIn, spansOf } from "../domain/ranges.ts";
import type { State } from "../domain/state.ts";
import { nameOf } from "./names.ts";
import type { Constraint } from "./verdicts.ts";

const MAX_ATOMS = 6;

/** As in "A is 0 and B is 2". There is none unless scalar parameters alone decide both the path and the condition. */
export function counterexample(state: State, { form, spans }: Constraint): string | undefined {
  const failing = { form, spans: complement(spans) };
  const wanted: Constraint[] = [
    failing,
    ...state.facts.map((fact) => ({ form: fact.form, spans: spansOf(fact.range) })),
  ];
  for (let guard = state.guards; guard; guard = guard.earlier) wanted.push(guard);
  const atoms = [...new Set(wanted.flatMap((one) => one.form.terms.map(({ atom }) => atom)))].sort(
    (a, b) => a.id - b.id,
  );
  if (state.isInexact || atoms.length === 0 || atoms.length > MAX_ATOMS || !atoms.every(isParameter)) return undefined;
  const chosen = choose(state.copy(), failing, atoms);
  const holds = (one: Constraint): boolean =>
    isIn(one.form.substituted((atom) => new Form(chosen?.get(atom) ?? 0n)).constant, one.spans);
  if (!chosen || !wanted.every(holds)) return undefined;
  return Array.from(chosen, ([atom, value]) => `${nameOf(atom)} is ${imageOf(value, atom.sort)}`).join(" and ");
}

function isParameter({ source, sort }: Atom): boolean {
  return source.kind === "entry" && source.variable.entity?.kind === "parameter" && sort.kind !== "float";
}

/** Each atom in turn takes the value nearest to zero that is left to it. */
function choose(state: State, { form, spans }: Constraint, atoms: readonly Atom[]): Map<Atom, bigint> | undefined {
  const chosen = new Map<Atom, bigint>();
  if (!assume(state, form, spans, false)) return undefined;
  for (const atom of atoms) {
    const values = boundsOf(state, atom.form);
    const ends = spansOf(values).flatMap(({ low, high }) => [high, low]);
    const value = has(values, 0n) ? 0n : ends.reduce((a, b) => (abs(b) < abs(a) ? b : a));
    if (!assume(state, atom.form, [{ low: value, high: value }], false)) return undefined;
    chosen.set(atom, value);
  }
  return chosen;
}
