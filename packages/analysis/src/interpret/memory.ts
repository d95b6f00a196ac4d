// Evaluates expressions, and reads and writes places, with care for the objects that a write may overlap.
import {
  type Effects,
  type Expression,
  HEAP,
  type Place,
  POINTER,
  type Sort,
  sortAt,
  type Step,
  type Variable,
  WHOLE,
} from "@adapipe/flow";
import { operate } from "../domain/arithmetic.ts";
import { Unset } from "../domain/atoms.ts";
import { simplified } from "../domain/bounds.ts";
import { Form } from "../domain/forms.ts";
import { moreEffects } from "../domain/paths.ts";
import { range } from "../domain/ranges.ts";
import type { State } from "../domain/state.ts";
import {
  asComposite,
  changed,
  clobbered,
  Composite,
  elementOf,
  fieldOf,
  fitted,
  freshValue,
  type Trace,
  type Value,
  valueOfAtom,
  withElement,
  type Write,
} from "../domain/values.ts";
import type { Frame } from "./frame.ts";

export class Memory {
  constructor(readonly frame: Frame) {}

  get(state: State, variable: Variable): Value {
    const slot = this.frame.slotOf(variable);
    const value = fitted(state, state.values[slot], variable.sort);
    if (slot < this.frame.size) state.values[slot] = value;
    const isExposed =
      this.frame.procedure.sharing.exposed.has(variable) && !variable.isConstant && variable.name !== "";
    return isExposed ? changed(state, value, variable.sort) : value;
  }

  set(state: State, variable: Variable, value: Value): void {
    const slot = this.frame.slotOf(variable);
    if (slot < this.frame.size) state.values[slot] = value;
  }

  scalar(state: State, expression: Expression): Form {
    const value = this.evaluate(state, expression);
    return value instanceof Form ? value : state.atoms.fresh(WHOLE).form;
  }

  evaluate(state: State, expression: Expression): Value {
    switch (expression.kind) {
      case "constant":
        return new Form(expression.value);
      case "read":
        return this.read(state, expression.place);
      case "operation":
        return operate(state, expression, this.scalar(state, expression.left), this.scalar(state, expression.right));
      case "unknown":
        return freshValue(state, expression.sort);
      case "unset":
        state.atoms.hasUnset = true;
        return valueOfAtom(Object.assign(state.atoms.fresh(expression.sort), { unset: Unset.Always }));
      case "allocation": {
        const atom = state.atoms.fresh(POINTER, "allocation");
        atom.range = range(1n, atom.range.high);
        return atom.form;
      }
      case "update": {
        const base = this.evaluate(state, expression.base);
        const fields = expression.fields.map(([field, value]) => [field, this.evaluate(state, value)] as const);
        return base instanceof Composite ? base.with(fields) : base;
      }
      case "array":
        return this.#array(state, expression);
      case "slide":
        return this.#slid(
          state,
          asComposite(state, this.evaluate(state, expression.array), expression.sort),
          expression.by,
        );
      case "changed":
        return changed(state, this.evaluate(state, expression.base), expression.sort);
    }
  }

  read(state: State, { variable, steps }: Place): Value {
    let value = this.get(state, variable);
    for (const step of steps) value = this.#part(state, value, step);
    return value;
  }

  write(state: State, place: Place, value: Value): void {
    const { variable, steps } = place;
    const replaced = (whole: Value, depth: number): Value => {
      const step = steps[depth];
      if (!step) return value;
      const composite = asComposite(state, whole, step.sort);
      const part = depth === steps.length - 1 ? value : replaced(this.#part(state, composite, step), depth + 1);
      if ("field" in step) return composite.with([[step.field, part]]);
      return withElement(
        state,
        composite,
        this.#indexes(state, step.indexes),
        part,
        traceOf(step.sort, steps.slice(depth + 1)),
      );
    };
    this.set(state, variable, steps.length === 0 ? value : replaced(this.get(state, variable), 0));
    if (variable.name === "" && variable !== HEAP) return;
    const [first, ...rest] = steps;
    this.disturb(state, variable, () =>
      variable === HEAP && first ? traceOf(first.sort, rest) : traceOf(variable.sort, steps),
    );
  }

  /** Takes from all other variables what a write to this one may have changed. */
  disturb(state: State, written: Variable, describe: () => Trace): void {
    const { byReference, reachable, outer } = this.frame;
    const isParameter = byReference.includes(written);
    const isReachable = written === HEAP || reachable.includes(written);
    if (!isParameter && !isReachable) return;
    const trace = describe();
    const named = written === HEAP ? reachable : isParameter ? reachable.filter((variable) => outer.has(variable)) : [];
    for (const variable of isParameter || written === HEAP || outer.has(written)
      ? new Set([...byReference, ...named])
      : []) {
      const old = variable === written ? undefined : state.values[this.frame.slotOf(variable)];
      if (old)
        this.set(
          state,
          variable,
          clobbered(state, old, variable.sort, trace, () => freshValue(state, variable.sort, "changed")),
        );
    }
    if (written !== HEAP) this.set(state, HEAP, withElement(state, this.heap(state), "some", undefined, trace));
  }

  heap(state: State): Composite {
    return asComposite(state, this.get(state, HEAP), HEAP.sort);
  }

  /** What code that is not followed may have done. */
  suffer(state: State, effects: Effects): void {
    if (effects === "none") return;
    const { byReference, reachable, assignable, outer } = this.frame;
    const pointed =
      effects === "all" ? reachable : reachable.filter((variable) => variable.isAliased || !outer.has(variable));
    state.effects = moreEffects(state.effects, effects);
    for (const variables of [[HEAP], byReference, pointed, effects === "all" ? assignable : []]) {
      state.atoms.spend(variables.length >> 2);
      for (const variable of variables) {
        const old = state.values[this.frame.slotOf(variable)];
        if (old) this.set(state, variable, changed(state, old, variable.sort));
      }
    }
  }

  forget(state: State, place: Place): void {
    this.write(state, place, changed(state, this.read(state, place), sortAt(place)));
  }

  #indexes(state: State, indexes: readonly Expression[]): Form[] {
    return indexes.map((index) => simplified(state, this.scalar(state, index)));
  }

  #part(state: State, whole: Value, step: Step): Value {
    if ("field" in step) return fieldOf(state, whole, step);
    return elementOf(state, asComposite(state, whole, HEAP.sort), this.#indexes(state, step.indexes), step.sort);
  }

  #array(state: State, { sort, base, elements }: Expression & { kind: "array" }): Value {
    let array: Composite | Sort = base ? asComposite(state, this.evaluate(state, base), sort) : sort;
    for (const { at, value } of elements) {
      const where: Write["at"] = typeof at === "string" ? at : this.#indexes(state, [at]);
      array = withElement(state, array, where, this.evaluate(state, value));
    }
    return array instanceof Composite ? array : freshValue(state, sort);
  }

  /** Which element is where is kept only if none has moved, or all are alike. */
  #slid(state: State, array: Composite, by: readonly Expression[]): Value {
    const isInPlace = this.#indexes(state, by).every(({ isConstant, constant }) => isConstant && constant === 0n);
    if (isInPlace || array.writes?.at === "all") return array;
    const { content, unset } = array.contents;
    return new Composite(Object.assign(state.atoms.fresh(array.atom.sort), { content, unset }));
  }
}

function traceOf(root: Sort, steps: readonly Step[]): Trace {
  const owners = [root, ...steps.map(({ sort }) => sort)];
  return {
    root,
    steps: steps.map((step, at) => ({
      family: (owners[at] ?? root).family,
      selected: "field" in step ? step : undefined,
    })),
    last: owners.at(-1) ?? root,
  };
}
