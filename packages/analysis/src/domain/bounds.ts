// The range of a form in a state, and narrowing a state by a condition.
import { INFINITY, type Span } from "@adapipe/flow";
import type { Atom } from "./atoms.ts";
import { highest, isNear, isTight } from "./chains.ts";
import { Form } from "./forms.ts";
import {
  has,
  includes,
  isSameRange,
  isWithin,
  meet,
  point,
  type Range,
  range,
  restricted,
  scaled,
  shifted,
  sum,
  unscaled,
} from "./ranges.ts";
import type { Fact, State } from "./state.ts";

/** Beyond these, the oldest facts are forgotten, and long ones are never learned. */
const MAX_FACTS = 40;
const MAX_TERMS = 5;

/** From the ranges of its atoms alone. */
export function roughBounds(state: State, { constant, terms }: Form): Range {
  let total: Range | undefined;
  for (const { atom, factor } of terms) {
    const own = scaled(state.rangeOf(atom), factor);
    total = total ? sum(total, own) : own;
  }
  return total ? shifted(total, constant) : point(constant);
}

export function boundsOf(state: State, form: Form, depth = state.atoms.depth): Range {
  let best = roughBounds(state, form);
  if (depth === 0 || form.isConstant || best.low === best.high) return best;
  let isChained = false;
  for (const fact of state.facts) {
    if (!form.sharesAtomWith(fact.form)) continue;
    const values = multipleOf(form, fact);
    best = (values && meet(best, values)) ?? best;
    isChained ||= isNear(fact.range.low) || isNear(fact.range.high) || isTight(fact.range);
  }
  if (!isChained) return best;
  const chain = { state, used: [] };
  const [low, high] = [highest(chain, form.times(-1n), depth), highest(chain, form, depth)];
  return meet(best, range(-low.value, high.value, low.isShown, high.isShown)) ?? best;
}

/** The range of a form that is a fact's own, but for a factor and a constant. */
function multipleOf({ constant, terms }: Form, { form, range: values }: Fact): Range | undefined {
  const factor = terms.length === form.terms.length ? (terms[0]?.factor ?? 0n) / (form.terms[0]?.factor ?? 1n) : 0n;
  if (factor === 0n) return undefined;
  for (let at = 0; at < terms.length; at++) {
    const own = form.terms[at];
    if (!own || own.atom !== terms[at]?.atom || own.factor * factor !== terms[at]?.factor) return undefined;
  }
  return shifted(scaled(values, factor), constant);
}

/** Whether the form is sure to lie in the spans. */
export function holds(state: State, form: Form, spans: readonly Span[]): boolean {
  return (
    isWithin(roughBounds(state, form), spans) || (state.facts.length > 0 && isWithin(boundsOf(state, form), spans))
  );
}

/** The same value, with the atoms that have only one left out. */
export function simplified(state: State, form: Form): Form {
  const isFixed = (atom: Atom): boolean => state.rangeOf(atom).low === state.rangeOf(atom).high;
  if (!form.terms.some(({ atom }) => isFixed(atom))) return form;
  return form.substituted((atom) => (isFixed(atom) ? new Form(state.rangeOf(atom).low) : undefined));
}

/** Narrows the state to where the form lies in the spans. False where it cannot, and the state is then to be dropped. */
export function assume(
  state: State,
  form: Form,
  spans: readonly Span[],
  isShown: boolean,
  before = boundsOf(state, form),
): boolean {
  const after = restricted(before, spans, isShown);
  return after !== undefined && learn(state, form, before, after);
}

/** The same for a range that says itself which ends are shown. */
export function assumeRange(state: State, form: Form, values: Range, depth = state.atoms.depth): boolean {
  const before = boundsOf(state, form, depth);
  const after = meet(before, values);
  return after !== undefined && learn(state, form, before, after);
}

function learn(state: State, form: Form, before: Range, after: Range): boolean {
  if (form.isConstant || form.terms.length > MAX_TERMS || isSameRange(before, after)) return true;
  const { form: normal, factor } = form.normalized();
  const { atom } = normal;
  const known = unscaled(shifted(atom ? after : newsIn(before, after), -form.constant), factor);
  if (!known) return false;
  if (atom) state.ranges.set(atom, meet(state.rangeOf(atom), known) ?? known);
  else addFact(state, normal, known);
  return (
    (atom ? settleFactors(state, atom, known) : settleBounds(state, normal, known)) &&
    (state.choices.length === 0 || settleChoices(state, normal))
  );
}

const NOT_ZERO = range(-INFINITY, INFINITY, false, false, [{ low: 0n, high: 0n }]);

/** A product that is not zero has no factor that is. */
function settleFactors(state: State, { source }: Atom, values: Range): boolean {
  if (source.kind !== "operation" || source.computation.operator !== "multiply" || has(values, 0n)) return true;
  return assumeRange(state, source.left, NOT_ZERO, 0) && assumeRange(state, source.right, NOT_ZERO, 0);
}

/** RM 3.6.1(7): both bounds of an array that is not null belong to its index subtype. */
function settleBounds(state: State, { terms: [a, b, more] }: Form, { low, high }: Range): boolean {
  const span = a?.atom.sort.spanUnlessNull;
  if (!span || !b || more || a.factor !== 1n || b.factor !== -1n) return true;
  const [one, other] = [a.atom.source, b.atom.source];
  if (one.kind !== "field" || other.kind !== "field" || one.parent !== other.parent) return true;
  const isAscending = other.field.suffix === one.field.suffix.replace("'First", "'Last") && high <= 0n;
  const isDescending = one.field.suffix === other.field.suffix.replace("'First", "'Last") && low >= 0n;
  return (
    (!isAscending && !isDescending) ||
    [a, b].every(({ atom }) => assumeRange(state, atom.form, range(span.low, span.high), 0))
  );
}

/** An end that follows from other knowledge would only burden a fact. */
function newsIn(before: Range, after: Range): Range {
  const hasLow = after.low !== before.low || after.isLowShown !== before.isLowShown;
  const hasHigh = after.high !== before.high || after.isHighShown !== before.isHighShown;
  return range(
    hasLow ? after.low : -INFINITY,
    hasHigh ? after.high : INFINITY,
    hasLow && after.isLowShown,
    hasHigh && after.isHighShown,
    after.gaps,
  );
}

function addFact(state: State, form: Form, values: Range): void {
  const old = state.facts.find((fact) => fact.form.hasTermsOf(form));
  const others = old ? state.facts.filter((fact) => fact !== old) : state.facts.slice(1 - MAX_FACTS);
  state.facts = [...others, { form, range: (old && meet(old.range, values)) ?? values }];
}

/** A maximum is one of its operands, as soon as it is known that it is not the other. */
function settleChoices(state: State, changed: Form): boolean {
  for (const atom of state.choices) {
    if (atom.source.kind !== "operation" || !state.choices.includes(atom)) continue;
    const { left, right } = atom.source;
    const isAffected = changed.terms.some(
      (term) => term.atom === atom || (left.factorOf(term.atom) ?? right.factorOf(term.atom)),
    );
    if (!isAffected) continue;
    const order = boundsOf(state, left.minus(right), 2);
    const exceeds = (operand: Form): boolean => boundsOf(state, atom.form.minus(operand), 2).low > 0n;
    const chosen = order.low >= 0n || exceeds(right) ? left : order.high <= 0n || exceeds(left) ? right : undefined;
    if (chosen) state.choices = state.choices.filter((other) => other !== atom);
    if (!(chosen ? equate(state, atom, chosen) : excludeSmall(state, atom, left, right))) return false;
  }
  return true;
}

export function equate(state: State, atom: Atom, value: Form): boolean {
  // What is known of the one is stated for the other too, which saves a step in each later search.
  return assumeRange(state, value, state.rangeOf(atom), 1) && assumeRange(state, atom.form.minus(value), point(0n), 1);
}

/** `abs X >= N` leaves a gap in X. */
function excludeSmall(state: State, atom: Atom, left: Form, right: Form): boolean {
  const { low } = state.rangeOf(atom);
  if (low <= 0n || !left.equals(right.times(-1n))) return true;
  const outside = range(-INFINITY, INFINITY, false, false, [{ low: 1n - low, high: low - 1n }]);
  return includes(outside, boundsOf(state, left, 1)) || assumeRange(state, left, outside, 1);
}
