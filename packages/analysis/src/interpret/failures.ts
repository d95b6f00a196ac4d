// Judges a condition that one path does not prove: it fails at a value that the code shows, or is a matter for the caller.
import { type Check, complement, imageOf, INFINITY, type Span, type Subject } from "@adapipe/flow";
import { assume, boundsOf, holds } from "../domain/bounds.ts";
import type { Form } from "../domain/forms.ts";
import { type Range, restricted } from "../domain/ranges.ts";
import type { State } from "../domain/state.ts";
import { counterexample } from "./counterexamples.ts";
import { isCredible, witness } from "./evidence.ts";
import type { Moment } from "./moment.ts";
import type { Constraint, Evidence, Requirement, Verdict } from "./verdicts.ts";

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
  // A guess about something unknown decides a contract, even after its two ways have met again.
  if (block < state.opaqueUntil || state.isDoubtful || (block < state.guessedUntil && state.isInexact))
    return undefined;
  const guards: Constraint[] = [];
  for (let guard = state.guards; guard; guard = guard.earlier) {
    if (guard.until > block || !isUniform) guards.push(guard);
    if (guards.length > MAX_GUARDS) return undefined;
  }
  return guards;
}

/** For a form that is not known to lie in its spans. */
export function judge(moment: Moment, state: State, failure: Failure, values: Range): void {
  const { verdict } = failure;
  verdict.mayFail = true;
  const isSure = !restricted(values, failure.spans, false);
  const shown = isWorthSeeking(state, moment.block, failure, isSure)
    ? evidenceFor(state, failure, values, isSure)
    : undefined;
  if (shown ? !verdict.isShown : isSure && !verdict.evidence) {
    verdict.evidence = shown?.() ?? failure.explain(state.copy());
    verdict.isShown = shown !== undefined;
  }
  if (!shown) handOn(moment, state, failure);
}

function isWorthSeeking(state: State, block: number, failure: Failure, isSure: boolean): boolean {
  // Whoever asserts something of a loop's or a callee's result may well know more than is known here.
  const isBeyondAnalysis = state.isBlended && failure.passOn?.check.kind === "assertion";
  return isCredible(state, block) && !isBeyondAnalysis && (isSure || !failure.isClaim || !isEquation(failure));
}

/** Undefined where the code shows no failure. The words are made on demand. */
function evidenceFor(state: State, failure: Failure, values: Range, isSure: boolean): (() => Evidence) | undefined {
  const { form, spans, passOn, explain } = failure;
  const value = witness(state, form, values, spans);
  // The only path there is may pass in some rounds of a loop, and be sure to fail in the next.
  const isInevitable = isSure && !state.guards && !state.isInexact;
  if (value !== undefined || isInevitable) {
    return () => {
      const failing = state.copy();
      if (value !== undefined && !isSure) assume(failing, form, [{ low: value, high: value }], true);
      return explain(failing);
    };
  }
  const example = passOn?.calls.length === 0 && passOn.check.kind === "postcondition" && counterexample(state, failure);
  return example ? () => ({ trail: state.trail, values: example }) : undefined;
}

/** Makes the condition a requirement for the callers, where the inputs decide it. */
function handOn({ seen, block }: Moment, state: State, { form, spans, passOn, isUniform }: Failure): void {
  const guards = passOn && guardsOf(state, block, isUniform);
  if (!guards) return;
  const [last, ...earlier] = guards;
  for (const needed of form.isInput ? [{ form, spans }] : overInputs(state, form, spans)) {
    if (!needed.form.isConstant) seen?.require({ ...needed, ...passOn, need: "range", guards });
    // Where the path itself is the failure, what is needed is not to take its last turn.
    else if (last)
      seen?.require({ form: last.form, spans: complement(last.spans), ...passOn, need: "range", guards: earlier });
  }
}

/** Whoever asserts that a number has one value knows that its type has others. */
function isEquation({ form, spans: [span, other] }: Constraint): boolean {
  return !other && span?.low === span?.high && form.terms.some(({ atom }) => atom.sort.kind !== "enumeration");
}

/** A loop's counter reaches its bound. So what must hold in every round must hold for that bound, which may be an input. */
function overInputs(state: State, form: Form, [span, other]: readonly Span[]): Constraint[] {
  const [counter, second] = form.terms.filter(({ atom }) => !atom.isInput);
  if (counter?.atom.source.kind !== "counter" || second || !span || other) return [];
  const bounds = state.facts.filter((fact) =>
    fact.form.terms.every(({ atom }) => atom.isInput || atom === counter.atom),
  );
  return bounds.flatMap(({ form: fact, range }) => {
    const factor = fact.factorOf(counter.atom);
    if (factor !== 1n && factor !== -1n) return [];
    const times = counter.factor * factor;
    const at = (end: bigint, isHighest: boolean): Constraint => ({
      form: form.plus(fact.shifted(-end), -times),
      spans: [isHighest ? { low: -INFINITY, high: span.high } : { low: span.low, high: INFINITY }],
    });
    const ends = [
      ...(range.isLowShown ? [at(range.low, times < 0n)] : []),
      ...(range.isHighShown ? [at(range.high, times > 0n)] : []),
    ];
    return ends.filter((end) => !holds(state, end.form, end.spans));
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
