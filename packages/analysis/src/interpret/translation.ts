// Says in the caller's terms what a summary says in the callee's.
import { type Call, HEAP, inInstance, type Variable, WHOLE } from "@adapipe/flow";
import { operate } from "../domain/arithmetic.ts";
import { type Atom, Unset } from "../domain/atoms.ts";
import { simplified } from "../domain/bounds.ts";
import { Form } from "../domain/forms.ts";
import type { State } from "../domain/state.ts";
import {
  asComposite,
  Composite,
  elementOf,
  fieldOf,
  freshValue,
  type Value,
  valueOfAtom,
  withElement,
  type Write,
} from "../domain/values.ts";
import type { Summary } from "./summary.ts";

export class Translation {
  readonly #values = new Map<Atom, Value>();
  readonly #composites = new Map<Composite, Value>();
  /** The callee's own atoms keep their order of age, after all of the caller's. */
  readonly #epoch: number;

  /** `before` gives the value of a variable as the call begins. The state learns what the translation's operations imply. */
  constructor(
    readonly state: State,
    private readonly summary: Summary,
    private readonly before: (variable: Variable) => Value,
  ) {
    this.#epoch = state.atoms.clock;
    state.atoms.clock += summary.age + 1;
  }

  form(form: Form): Form {
    return form.substituted((atom) => {
      const value = this.#atom(atom);
      return value instanceof Form ? value : this.state.atoms.fresh(WHOLE).form;
    });
  }

  value(value: Value): Value {
    if (value instanceof Form) return value.atom ? this.#atom(value.atom) : this.form(value);
    let result = this.#composites.get(value);
    if (!result) this.#composites.set(value, (result = this.#composite(value)));
    return result;
  }

  /** Does to an array what the callee has done to its own. */
  replay(array: Composite, { at, value, trace }: Write): Composite {
    const where = typeof at === "string" ? at : this.#indexes(at);
    return withElement(this.state, array, where, value && this.value(value), trace);
  }

  #indexes(indexes: readonly Form[]): Form[] {
    return indexes.map((index) => simplified(this.state, this.form(index)));
  }

  #composite({ atom, fields, writes }: Composite): Value {
    const base = this.#atom(atom);
    if (fields.size === 0 && !writes) return base;
    let result = asComposite(this.state, base, atom.sort);
    for (const write of inOrder(writes)) result = this.replay(result, write);
    // The elements of an aggregate are all there are, which its first write does not say again.
    if (writes && !atom.isInput)
      Object.assign(result.contents, { content: writes.after.content, unset: writes.after.unset });
    return result.with(Array.from(fields, ([field, value]) => [field, this.value(value)]));
  }

  #atom(atom: Atom): Value {
    let value = this.#values.get(atom);
    if (!value) this.#values.set(atom, (value = this.#translated(atom)));
    return value;
  }

  #translated(atom: Atom): Value {
    const { state } = this;
    const { source, sort } = atom;
    state.atoms.spend(1);
    switch (source.kind) {
      case "entry":
        return this.before(source.variable);
      case "field":
        return fieldOf(state, this.#atom(source.parent), { field: source.field, sort });
      case "element": {
        const array = this.#atom(source.parent);
        return array instanceof Composite
          ? elementOf(state, array, this.#indexes(source.indexes), sort)
          : freshValue(state, sort);
      }
      case "operation":
        return operate(state, source.computation, this.form(source.left), this.form(source.right));
      default: {
        const { range, content, unset, merge } = atom;
        const copy = state.atoms.fresh(sort, source.kind === "counter" ? "fresh" : source.kind, this.#epoch + atom.age);
        if (unset !== Unset.No) state.atoms.hasUnset = true;
        return valueOfAtom(Object.assign(copy, { range, content, unset, merge: merge && this.#epoch + merge }));
      }
    }
  }
}

/** The earliest first. */
export function inOrder(last: Write | undefined): Write[] {
  const writes: Write[] = [];
  for (let write = last; write; write = write.earlier) writes.push(write);
  return writes.reverse();
}

/** The caller's variable for one that the callee's body names. */
export function atCall(variable: Variable, { callee }: Call): Variable {
  return callee && variable !== HEAP ? inInstance(variable, callee) : variable;
}
