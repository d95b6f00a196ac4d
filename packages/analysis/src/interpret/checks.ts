// Judges one condition on one path: proved, failing at a value that the code shows, or a matter for the caller.
import {
  type Check, type CheckInstruction, complement,
  imageOf,
  INFINITY,
  type Span,
  type Subject,
  type UseInstruction,
} from "@adapipe/flow";
import { Unset } from "../domain/atoms.ts";
import { assume, assumeRange, boundsOf, holds, roughBounds } from "../domain/bounds.ts";
import { Form } from "../domain/forms.ts";
import { isWithin, type Range, range, restricted } from "../domain/ranges.ts";
import { MAX_FREED, type State } from "../domain/state.ts";
import { isCoherent, isCredible, witness } from "./evidence.ts";
import type { Memory } from "./memory.ts";
import type { Constraint, Evidence, Observations, Requirement, Verdict } from "./verdicts.ts";

/** Where the run is. */
export interface Moment {
  readonly memory: Memory;
  /** Absent while a loop's invariant is still being looked for. */
  readonly seen: Observations | undefined;
  readonly block: number;
  /** The block at which the ways on from this one meet again. */
  readonly meeting: number;
  /** Whether paths would be merged at once. */
  readonly isHasty: boolean;
  /** Sends a path to a handler. */
  readonly fail: (state: State, instruction: Pick<CheckInstruction, "onFailure">) => void;
}

/** One way for a check to fail. */
export interface Failure extends Constraint {
  readonly verdict: Verdict;
  /** Absent where a failure is handled, so that the caller need not prevent it. */
  readonly passOn: Pick<Requirement, "check" | "calls"> | undefined;
  /** Whether every path here has the same form, so that it does not matter which way the finished branches went. */
  readonly isUniform: boolean;
  /** Whether the source asks for the check, and not the language. */
  readonly isClaim: boolean;
  readonly explain: (state: State) => Evidence;
}

const MAX_GUARDS = 6;

export function isClaim(check: Check | undefined): boolean {
  return check?.kind === "assertion" || check?.kind === "precondition" || check?.kind === "postcondition";
}

export function guardsOf(state: State, block: number, isUniform: boolean): Constraint[] | undefined {
  if (block < state.opaqueUntil || state.isDoubtful) return undefined;
  const guards: Constraint[] = [];
  for (let guard = state.guards; guard; guard = guard.earlier) {
    if (guard.until > block || !isUniform) guards.push(guard);
    if (guards.length > MAX_GUARDS) return undefined;
  }
  return guards;
}

/** For a form that is not known to lie in its spans. */
export function judge({ seen, block }: Moment, state: State, failure: Failure, values: Range): void {
  const { form, spans, verdict, passOn } = failure;
  verdict.mayFail = true;
  const isSure = !restricted(values, spans, false);
  const isWorthSeeking = isCredible(state, block) && (isSure || !failure.isClaim || !isEquation(failure));
  const shown = isWorthSeeking ? witness(state, form, values, spans) : undefined;
  if ((shown !== undefined && !verdict.isShown) || (isSure && !verdict.evidence)) {
    const failing = state.copy();
    if (shown !== undefined) assume(failing, form, [{ low: shown, high: shown }], true);
    verdict.evidence = failure.explain(failing);
    verdict.isShown = shown !== undefined;
  }
  const guards = shown === undefined && passOn ? guardsOf(state, block, failure.isUniform) : undefined;
  if (!guards || !passOn) return;
  const [last, ...earlier] = guards;
  for (const needed of form.isInput ? [{ form, spans }] : overInputs(state, form, spans)) {
    if (!needed.form.isConstant) seen?.require({ ...needed, ...passOn, need: "range", guards });
    // Where the path itself is the failure, what is needed is not to take its last turn.
    else if (last) seen?.require({ form: last.form, spans: complement(last.spans), ...passOn, need: "range", guards: earlier });
  }
}

/** Whoever asserts that a number has one value knows that its type has others. */
function isEquation({ form, spans: [span, other] }: Constraint): boolean {
  return !other && span?.low === span?.high && form.terms.some(({ atom }) => atom.sort.kind !== "enumeration");
}

/** A loop's counter reaches its bound. So what must hold in every round must hold for that bound, which may be an input. */
function overInputs(state: State, form: Form, spans: readonly Span[]): Constraint[] {
  const [counter, ...others] = form.terms.filter(({ atom }) => !atom.isInput);
  const [span] = spans;
  if (!counter || others.length > 0 || counter.atom.source.kind !== "counter" || !span || spans.length > 1) return [];
  return state.facts.flatMap(({ form: fact, range }) => {
    const factor = fact.factorOf(counter.atom);
    if (
      factor === undefined ||
      factor * factor !== 1n ||
      !fact.terms.every(({ atom }) => atom.isInput || atom === counter.atom)
    )
      return [];
    const times = counter.factor * factor;
    const ends = [range.isLowShown ? range.low : undefined, range.isHighShown ? range.high : undefined];
    return ends.flatMap((end, isHigh) => {
      const needed =
        (isHigh === 1) === times > 0n ? { low: -INFINITY, high: span.high } : { low: span.low, high: INFINITY };
      const atEnd = end === undefined ? undefined : form.plus(fact.shifted(-end), -times);
      return atEnd && !holds(state, atEnd, [needed]) ? [{ form: atEnd, spans: [needed] }] : [];
    });
  });
}

export function describe(
  state: State,
  value: Form,
  { text, sort }: Pick<Subject, "text" | "sort">,
): string | undefined {
  const { low, high, isLowShown, isHighShown } = boundsOf(state, value);
  const name = text();
  if (low === high) return name === imageOf(low, sort) ? undefined : `${name} is ${imageOf(low, sort)}`;
  if (sort.kind === "access") return undefined;
  if (isLowShown === isHighShown)
    return isLowShown ? `${name} is in ${imageOf(low, sort)} .. ${imageOf(high, sort)}` : undefined;
  return isLowShown ? `${name} is at least ${imageOf(low, sort)}` : `${name} is at most ${imageOf(high, sort)}`;
}

/** Gives the paths that pass. */
export function runCheck(moment: Moment, instruction: CheckInstruction, states: readonly State[]): State[] {
  const { memory, seen } = moment;
  const { check, conditions, isPartial } = instruction;
  const verdict = check && seen?.verdictOn(check);
  const forms = states.map((state) => conditions.map(({ value }) => memory.scalar(state, value)));
  const isUniform = conditions.map((_, at) => forms.every((own) => own[at] && forms[0]?.[at]?.equals(own[at])));
  const passed = states.filter((state, index) =>
    passes(moment, instruction, state, forms[index] ?? [], isUniform, verdict),
  );
  if (verdict && passed.length > 0 && !isPartial) verdict.mayPass = true;
  return passed;
}

function passes(
  moment: Moment,
  instruction: CheckInstruction,
  state: State,
  forms: readonly Form[],
  isUniform: readonly boolean[],
  verdict: Verdict | undefined,
): boolean {
  const { memory } = moment;
  const { check, conditions, when, implied, subject, onFailure } = instruction;
  if (conditions.every(({ spans }, at) => forms[at] && isWithin(roughBounds(state, forms[at]), spans))) return true;
  const guard = when && memory.scalar(state, when.value);
  const tested = guard && when && !holds(state, guard, when.spans) ? state.copy() : state;
  if (guard && when && tested !== state && !assume(tested, guard, when.spans, false)) return true;
  if (guard?.isInput && when && tested !== state)
    tested.guards = { form: guard, spans: when.spans, until: Infinity, earlier: state.guards };
  const explain = (failing: State): Evidence => ({
    trail: state.trail,
    values: subject && describe(failing, memory.scalar(failing, subject.value), subject),
  });
  const passOn = check && !onFailure ? { check, calls: [] } : undefined;
  const isStated = check?.kind === "assertion";
  const hint = implied && { form: memory.scalar(state, implied.value), spans: implied.spans };
  const hinted = hint && verdict && roughBounds(tested, hint.form);
  if (hinted && isCredible(tested, moment.block) && witness(tested, hint.form, boundsOf(tested, hint.form), hint.spans) !== undefined)
    judge(moment, tested, { ...hint, verdict, passOn: undefined, isUniform: false, isClaim: false, explain }, boundsOf(tested, hint.form));
  for (const [at, { spans }] of conditions.entries()) {
    const form = forms[at] ?? new Form(0n);
    const values = boundsOf(tested, form);
    if (isWithin(values, spans)) continue;
    if (verdict)
      judge(moment, tested, { form, spans, verdict, passOn, isUniform: isUniform[at] ?? false, isClaim: isClaim(check), explain }, values);
    const failing = onFailure && tested.copy();
    if (failing && assume(failing, form, complement(spans), false, values)) moment.fail(failing, instruction);
    if (!assume(tested, form, spans, isStated, values))
      return (
        guard !== undefined &&
        when !== undefined &&
        tested !== state &&
        assume(state, guard, complement(when.spans), false));
  }
  return !hint || tested !== state || assumeRange(state, hint.form, range(hint.spans[0]?.low ?? -INFINITY, hint.spans[0]?.high ?? INFINITY), 0);
}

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
  const freed = need === "alive" ? state.freed.find(({ pointer }) => pointer === atom) : undefined;
  const unset =
    need === "set"
      ? state.unsetOf(form)
      : freed
        ? freed.isCertain
          ? Unset.Always
          : Unset.OnSomePath
        : mayBeFreed(state, form)
          ? Unset.Maybe
          : Unset.No;
  const isSure = unset === Unset.Always;
  if (unset === Unset.No || !verdict || !atom) return isSure;
  verdict.mayFail = true;
  const isTrusted = freed?.isCertain === false ? state.consulted.length === 0 : isCoherent(state, [atom]);
  const isShown = unset >= Unset.OnSomePath && isTrusted && isCredible(state, moment.block);
  if ((isShown && !verdict.isShown) || (isSure && !verdict.evidence)) {
    verdict.evidence = { trail: state.trail, values: undefined, cause: freed?.site, requirement };
    verdict.isShown = isShown;
  }
  return isSure;
}

function mayBeFreed({ freed }: State, { atom }: Form): boolean {
  if (freed.length >= MAX_FREED) return true;
  return (atom !== undefined && freed.some(({ pointer }) => (pointer.age > atom.age ? pointer : atom).source.kind !== "allocation")
  );
}
