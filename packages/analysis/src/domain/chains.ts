// The upper bound that a chain of facts gives a form. Each step takes a multiple of a fact from the form, wherever that
// leaves no more atoms than before, and bounds what is left.
import type { Form, Term } from "./forms.ts";
import { abs, floorDivide, type Range } from "./ranges.ts";
import type { Fact, State } from "./state.ts";

export interface End {
  value: bigint;
  isShown: boolean;
}

export interface Chain {
  readonly state: State;
  readonly used: Fact[];
}

/** A fact that only says that a sum does not overflow is of no use in a chain, and there are many. */
const FAR = 1n << 30n;
const FAR_BELOW = -FAR;

export function isNear(bound: bigint): boolean {
  return bound < FAR && bound > FAR_BELOW;
}

/** A quotient lies within its divisor of the dividend, however large the constants in that are. */
export function isTight({ low, high }: Range): boolean {
  return isNear(high - low);
}

export function highest(chain: Chain, form: Form, depth: number): End {
  const { state, used } = chain;
  const best = roughHighest(state, form);
  if (depth === 0 || form.isConstant) return best;
  const limit = Math.max(form.terms.length, 2);
  for (const fact of state.facts) {
    const pivot = (form.mask & fact.form.mask) === 0 ? undefined : pivotOf(form, fact.form, limit);
    if (!pivot || used.includes(fact)) continue;
    // `scale * form` is `times * fact + rest`.
    const own = form.factorOf(pivot.atom) ?? 0n;
    const scale = abs(pivot.factor);
    const times = pivot.factor > 0n ? own : -own;
    const bound = times > 0n ? fact.range.high : fact.range.low;
    if (!isNear(bound) && !isTight(fact.range)) continue;
    const rest = form.times(scale).plus(fact.form, -times);
    if (rest.terms.length > limit) continue;
    state.atoms.spend(1);
    used.push(fact);
    const inner = highest(chain, rest, depth - 1);
    used.pop();
    const value = scale === 1n ? times * bound + inner.value : floorDivide(times * bound + inner.value, scale);
    if (value > best.value) continue;
    const isShown = inner.isShown && (times > 0n ? fact.range.isHighShown : fact.range.isLowShown);
    best.isShown = isShown || (value === best.value && best.isShown);
    best.value = value;
  }
  return best;
}

function roughHighest(state: State, { constant, terms }: Form): End {
  const end = { value: constant, isShown: true };
  for (const { atom, factor } of terms) {
    const { low, high, isLowShown, isHighShown } = state.rangeOf(atom);
    if (factor === 1n) end.value += high;
    else if (factor === -1n) end.value -= low;
    else end.value += factor * (factor > 0n ? high : low);
    end.isShown &&= factor > 0n ? isHighShown : isLowShown;
  }
  return end;
}

function pivotOf(form: Form, fact: Form, limit: number): Term | undefined {
  let pivot: Term | undefined;
  let shared = 0;
  for (const term of fact.terms) {
    for (const own of form.terms) {
      if (own.atom !== term.atom) continue;
      pivot = term;
      shared++;
    }
  }
  return form.terms.length + fact.terms.length - 2 * shared <= limit ? pivot : undefined;
}
