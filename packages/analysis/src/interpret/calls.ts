// A call: checks what the callee's summary requires, and goes on once for each way in which the callee can return.
import { type Call, HEAP, imageOf, type Variable } from "@adapipe/flow";
import { assume, assumeRange, boundsOf, roughBounds } from "../domain/bounds.ts";
import { Form } from "../domain/forms.ts";
import { isWithin, restricted, unshown } from "../domain/ranges.ts";
import type { State } from "../domain/state.ts";
import { changed, fitted, freshValue, type Value } from "../domain/values.ts";
import { noteChoice, noteGuess, noteOpaque, noteOutcome, saysNull } from "./evidence.ts";
import { describe, isClaim, judge } from "./failures.ts";
import type { Memory } from "./memory.ts";
import type { Moment } from "./moment.ts";
import { nameOf } from "./names.ts";
import { applyOutcome } from "./outcomes.ts";
import { isSureToRaise } from "./raises.ts";
import type { Outcome, Summary } from "./summary.ts";
import { atCall, Translation } from "./translation.ts";
import { judgeUse } from "./uses.ts";
import type { Constraint, Evidence, Requirement, Verdict } from "./verdicts.ts";

/** How many calls up a requirement is handed on. */
const MAX_CHAIN = 24;

export function runCall(moment: Moment, call: Call, summary: Summary | undefined, states: readonly State[]): State[] {
  const { memory, seen } = moment;
  const verdict = summary && call.check && seen?.verdictOn(call.check);
  if (seen && !call.onFailure && call.effects !== "none" && (summary?.mayRaise ?? true)) seen.mayRaise = true;
  const after = states.flatMap((state) => {
    const actuals = call.arguments.map(({ value }) => memory.evaluate(state, value));
    if (call.onFailure) moment.fail(interrupted(memory, state.copy(), call, summary), call);
    if (!summary) return [unfollowed(memory, state, call, actuals)];
    const calling = new Calling(moment, call, summary, state, actuals);
    if (verdict)
      for (const requirement of summary.requirements) calling.check(requirement, verdict, states.length === 1);
    const outcomes = moment.isHasty ? summary.merged : summary.outcomes;
    return outcomes.flatMap((outcome, index) => calling.after(outcome, index, outcomes.length) ?? []);
  });
  if (verdict && after.length > 0) verdict.mayPass = true;
  return after;
}

/** An exception may come at any point of the callee. */
function interrupted(memory: Memory, state: State, call: Call, summary: Summary | undefined): State {
  memory.suffer(state, call.effects);
  for (const { place } of call.arguments) if (place) memory.forget(state, place);
  // That a call may raise is evidence only where the callee says so, or where a failure leaves a parameter unset.
  if (!summary?.hasRaised && !call.arguments.some(({ result, place }) => result && !place)) state.isDoubtful = true;
  return state;
}

function unfollowed(memory: Memory, state: State, call: Call, actuals: readonly Value[]): State {
  memory.suffer(state, call.effects);
  // What a contract asks of such a call rules out inputs, and there is no telling which.
  state.isInexact ||= call.isAsserted ?? false;
  for (const [index, { result }] of call.arguments.entries()) {
    const actual = actuals[index];
    if (result && actual) memory.set(state, result, changed(state, actual, result.sort));
  }
  if (call.result) memory.set(state, call.result, freshValue(state, call.result.sort));
  return state;
}

class Calling {
  readonly #inputs = new Map<Variable, Value>();
  #translation: Translation | undefined;

  constructor(
    private readonly moment: Moment,
    private readonly call: Call,
    private readonly summary: Summary,
    private readonly state: State,
    private readonly actuals: readonly Value[],
  ) {
    const { memory } = moment;
    for (const variable of [HEAP, ...summary.variables])
      this.#inputs.set(variable, memory.get(state, atCall(variable, call)));
    for (const [index, { variable }] of summary.procedure.parameters.entries())
      this.#inputs.set(variable, fitted(state, actuals[index], variable.sort));
  }

  check(requirement: Requirement, verdict: Verdict, isUniform: boolean): void {
    const { moment, call, summary } = this;
    const { need, spans } = requirement;
    if (need === "set" ? !this.state.atoms.hasUnset : need === "alive" && this.state.freed.length === 0) return;
    const translation = (this.#translation ??= this.#translate(this.state));
    if (need === "return") return this.#checkRaise(requirement, translation, verdict);
    const form = translation.form(requirement.form);
    if (need === "range" && isWithin(roughBounds(this.state, form), spans)) return;
    const state = this.#underGuards(requirement, translation);
    if (!state) return;
    if (need !== "range") return void judgeUse(moment, state, form, need, verdict, requirement);
    const values = boundsOf(state, form);
    if (isWithin(values, spans)) return;
    const calls = [{ site: call.site, name: summary.procedure.name }, ...requirement.calls];
    const passOn = call.onFailure || calls.length > MAX_CHAIN ? undefined : { check: requirement.check, calls };
    const explain = (failing: State): Evidence => ({
      trail: state.trail,
      values: valuesOf(failing, requirement, translation),
      requirement,
    });
    judge(
      moment,
      state,
      { form, spans, verdict, passOn, isUniform, isClaim: isClaim(requirement.check), explain },
      values,
    );
  }

  #checkRaise(requirement: Requirement, translation: Translation, verdict: Verdict): void {
    const { state, call, moment } = this;
    const canReturn = this.summary.outcomes.length > 0;
    if (!canReturn || call.onFailure || verdict.isShown || !isSureToRaise(translation, requirement, moment.block))
      return;
    verdict.mayFail = verdict.isShown = true;
    verdict.evidence = { trail: state.trail, values: valuesOf(state, requirement, translation), requirement };
  }

  #underGuards({ guards }: Requirement, translation: Translation): State | undefined {
    const forms = guards.map(({ form }) => translation.form(form));
    let { state } = this;
    for (const [index, { spans }] of guards.entries()) {
      const form = forms[index] ?? new Form(0n);
      const values = boundsOf(state, form);
      if (isWithin(values, spans)) continue;
      if (form.isConstant) return undefined;
      // The more that has to come together by chance, the less the caller's code shows it.
      const isChance = state !== this.state || form.terms.some(({ atom }) => atom.merge !== 0);
      if (state === this.state) state = state.copy();
      if (isChance) state.guessedUntil = Infinity;
      if (!assume(state, form, spans, false, values)) return undefined;
      if (form.isInput) state.guards = { form, spans, until: Infinity, earlier: state.guards };
      else state.opaqueUntil = Infinity;
    }
    return state;
  }

  after(outcome: Outcome, index: number, count: number): State | undefined {
    const { call, summary } = this;
    const state = index === count - 1 ? this.state : this.state.copy();
    const translation = this.#translate(state);
    const sort = summary.procedure.result?.sort;
    // A Boolean function is called to be tested, so its caller expects either answer and what leads to it.
    const isAnswer = sort?.span?.high === 1n && sort.kind === "enumeration" && !call.isAsserted;
    const open = count > 1 ? this.#openGuards(outcome, translation) : [];
    if (!open) return undefined;
    for (const { form, range } of outcome.facts)
      if (!assumeRange(state, translation.form(form), form.isInput && !isAnswer ? unshown(range) : range, 2))
        return undefined;
    // That the callee allows for null does not show that this caller passes it.
    state.isDoubtful ||= outcome.isDoubtful || (!isAnswer && open.some(saysNull));
    state.isBlended ||= outcome.isBlended;
    state.origin = index;
    applyOutcome(this.moment.memory, call, summary, outcome, translation, this.actuals);
    if (open.length > 0 || (!outcome.isExact && (count > 1 || call.result))) this.#noteWay(state, outcome, index, open);
    else if (count > 1 && call.result) noteOutcome(state, call.site, index);
    return state;
  }

  /** Those that the caller's path does not decide. Undefined where it rules one out. */
  #openGuards({ guards }: Outcome, translation: Translation): Constraint[] | undefined {
    const open: Constraint[] = [];
    for (const { form: own, spans } of guards) {
      const form = translation.form(own);
      const values = boundsOf(translation.state, form, 1);
      if (!restricted(values, spans, false)) return undefined;
      if (!isWithin(values, spans)) open.push({ form, spans });
    }
    return open;
  }

  #noteWay(state: State, { isExact }: Outcome, index: number, open: readonly Constraint[]): void {
    const { call, summary, moment } = this;
    // The ways of returning go on together, unless the result is tested at once or some of them raise instead.
    const tested = call.isAsserted || moment.meeting > moment.block + 1 ? moment.meeting : 0;
    const until = summary.hasRaised ? Infinity : tested;
    for (const guard of open) noteChoice(state, guard, until);
    if (summary.outcomes.length > 1 && !isExact) noteOpaque(state, tested);
    if (call.isAsserted) noteGuess(state, Infinity);
    const { result } = call;
    const value = result?.sort.span ? moment.memory.get(state, result) : undefined;
    if (!result || !(value instanceof Form)) return;
    const detail = value.isConstant ? () => `returns ${imageOf(value.constant, result.sort)}` : undefined;
    const { atom } = value;
    // Where the same call is made again, the first one's result has most likely been tested.
    if (noteOutcome(state, call.site, index, detail) && atom && !atom.isInput)
      state.ranges.set(atom, unshown(state.rangeOf(atom)));
  }

  #translate(state: State): Translation {
    return new Translation(
      state,
      this.summary,
      (variable) => this.#inputs.get(variable) ?? freshValue(state, variable.sort),
    );
  }
}

/** What the caller gives for the values that a requirement names. */
export function valuesOf(failing: State, { form }: Requirement, translation: Translation): string | undefined {
  const texts = form.terms.flatMap(
    ({ atom }) => describe(failing, translation.form(atom.form), { text: () => nameOf(atom), sort: atom.sort }) ?? [],
  );
  return texts.length > 0 ? texts.join(" and ") : undefined;
}
