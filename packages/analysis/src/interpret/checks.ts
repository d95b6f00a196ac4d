// A check of ranges: judges it on each path, and narrows the paths that pass.
import { type CheckInstruction, complement, type Condition } from "@adapipe/flow";
import { assume, assumeRange, boundsOf, holds, roughBounds } from "../domain/bounds.ts";
import { isWithin, range } from "../domain/ranges.ts";
import type { State } from "../domain/state.ts";
import { isCredible, witness } from "./evidence.ts";
import { describe, type Failure, isClaim, judge } from "./failures.ts";
import { noteNarrowing } from "./late-tests.ts";
import type { Moment } from "./moment.ts";
import type { Constraint, Evidence, Verdict } from "./verdicts.ts";

type Demand = Pick<Failure, "form" | "spans" | "isUniform">;

/** Gives the paths that pass. */
export function runCheck(moment: Moment, instruction: CheckInstruction, states: readonly State[]): State[] {
  const checking = new Checking(moment, instruction);
  const all = states.map((state) => instruction.conditions.map((condition) => checking.evaluate(state, condition)));
  const isUniform = instruction.conditions.map((_, at) =>
    all.every((own) => own[at] && all[0]?.[at]?.form.equals(own[at].form)),
  );
  const passed = states.filter((state, index) => {
    const demands = (all[index] ?? []).map(({ form, spans }, at) => ({
      form,
      spans,
      isUniform: isUniform[at] ?? false,
    }));
    return (
      demands.every(({ form, spans }) => isWithin(roughBounds(state, form), spans)) || checking.passes(state, demands)
    );
  });
  if (checking.verdict && passed.length > 0 && !instruction.isPartial) checking.verdict.mayPass = true;
  return passed;
}

class Checking {
  readonly verdict: Verdict | undefined;

  constructor(
    private readonly moment: Moment,
    private readonly instruction: CheckInstruction,
  ) {
    this.verdict = instruction.check && moment.seen?.verdictOn(instruction.check);
  }

  evaluate(state: State, { value, spans }: Condition): Constraint {
    return { form: this.moment.memory.scalar(state, value), spans };
  }

  passes(state: State, demands: readonly Demand[]): boolean {
    const guard = this.instruction.when && this.evaluate(state, this.instruction.when);
    if (!guard || holds(state, guard.form, guard.spans)) return this.#meets(state, demands);
    // What the check proves holds only under its guard, so the path itself learns nothing unless the guard is ruled out.
    const guarded = state.copy();
    if (!assume(guarded, guard.form, guard.spans, false)) return true;
    if (guard.form.isInput) guarded.guards = { ...guard, until: Infinity, earlier: state.guards };
    return this.#meets(guarded, demands) || assume(state, guard.form, complement(guard.spans), false);
  }

  #meets(state: State, demands: readonly Demand[]): boolean {
    const implied = this.instruction.implied && this.evaluate(state, this.instruction.implied);
    if (implied) this.#judgeImplied(state, implied);
    if (!demands.every((demand) => this.#meetsOne(state, demand))) return false;
    const span = implied?.spans[0];
    return !implied || !span || assumeRange(state, implied.form, range(span.low, span.high), 0);
  }

  #meetsOne(state: State, demand: Demand): boolean {
    const { moment, instruction, verdict } = this;
    const { check, onFailure } = instruction;
    const { form, spans } = demand;
    const values = boundsOf(state, form);
    if (isWithin(values, spans)) return true;
    const passOn = check && !onFailure ? { check, calls: [] } : undefined;
    if (verdict)
      judge(moment, state, { ...demand, verdict, passOn, isClaim: isClaim(check), explain: this.#explain }, values);
    if (passOn && moment.seen && !isClaim(check) && !form.isConstant)
      noteNarrowing(moment.seen, passOn.check, demand, values);
    const failing = onFailure && state.copy();
    if (failing && assume(failing, form, complement(spans), false, values)) moment.fail(failing, instruction);
    // A bound that a loop asserts of itself does not show that the next round gets there.
    return assume(state, form, spans, check?.kind === "assertion" && moment.seen !== undefined, values);
  }

  /** Index 0 is outside every String, whatever its bounds are. That this is unproved says nothing, so only evidence counts. */
  #judgeImplied(state: State, implied: Constraint): void {
    const { moment, verdict } = this;
    if (!verdict || !isCredible(state, moment.block)) return;
    const values = boundsOf(state, implied.form);
    if (witness(state, implied.form, values, implied.spans) === undefined) return;
    judge(
      moment,
      state,
      { ...implied, verdict, passOn: undefined, isUniform: false, isClaim: false, explain: this.#explain },
      values,
    );
  }

  readonly #explain = (failing: State): Evidence => {
    const { subject } = this.instruction;
    return {
      trail: failing.trail,
      values: subject && describe(failing, this.moment.memory.scalar(failing, subject.value), subject),
    };
  };
}
