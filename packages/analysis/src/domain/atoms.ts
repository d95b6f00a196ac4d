// An atom is a value that is not known, but never changes: a parameter at entry, a call's result, a component of either.
// Variables hold expressions over atoms, so an assignment invalidates nothing that is known, and a copy is an equality.
import { type Field, type Operation, type Sort, type Variable, WHOLE } from "@adapipe/flow";
import { Form } from "./forms.ts";
import { EVERYTHING, meet, type Range, range } from "./ranges.ts";

/** How sure it is that a value was never assigned. */
export const Unset = { No: 0, Maybe: 1, OnSomePath: 2, Always: 3 } as const;
export type Unset = (typeof Unset)[keyof typeof Unset];

export function joinUnset(a: Unset, b: Unset): Unset {
  return a === b ? a : a >= Unset.OnSomePath || b >= Unset.OnSomePath ? Unset.OnSomePath : Unset.Maybe;
}

export type Computation = Pick<Operation, "operator" | "sort" | "from">;

export type Source =
  | { readonly kind: "entry"; readonly variable: Variable }
  | { readonly kind: "field"; readonly parent: Atom; readonly field: Field }
  | { readonly kind: "element"; readonly parent: Atom; readonly indexes: readonly Form[] }
  | { readonly kind: "operation"; readonly computation: Computation; readonly left: Form; readonly right: Form }
  /** `changed` is what unknown code has left in a variable, and `counter` a variable that a loop steps evenly. */
  | { readonly kind: "fresh" | "changed" | "allocation" | "merged" | "counter" };

export class Atom {
  /** Of a scalar, what it is sure to lie in. */
  range: Range;
  /** Of an array of scalars, the same for its elements. */
  content: Range | undefined = undefined;
  /** Its parts inherit this. */
  unset: Unset = Unset.No;
  /** The merge of paths that made it, whose other atoms it is related to in ways that are lost. 0 for none. */
  merge = 0;
  children: Map<Field | string, Atom> | undefined = undefined;
  readonly form: Form;

  constructor(
    readonly id: number,
    /** When its value came to exist. That of a part is its whole's, however late it is first named. */
    readonly age: number,
    readonly sort: Sort,
    readonly source: Source,
    /** Whether it follows from the subprogram's inputs alone. */
    readonly isInput: boolean,
  ) {
    this.range = rangeOfSort(sort);
    this.form = new Form(0n, [{ atom: this, factor: 1n }]);
  }
}

export function rangeOfSort({ span }: Sort): Range {
  return span ? range(span.low, span.high) : EVERYTHING;
}

export class BudgetExceeded extends Error {}

/** Makes the atoms of one run over one subprogram, and counts that run's steps. */
export class Atoms {
  steps = 0;
  /** The age of the newest atom. */
  clock = 0;
  hasUnset = false;
  /** How many facts one conclusion may rest on. */
  depth = 3;
  #count = 0;
  readonly #operations = new Map<string, Atom>();

  constructor(private readonly budget: number) {}

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > this.budget) throw new BudgetExceeded();
  }

  entry(variable: Variable): Atom {
    return new Atom(++this.#count, 0, variable.sort, { kind: "entry", variable }, true);
  }

  fresh(
    sort: Sort,
    kind: "fresh" | "changed" | "allocation" | "merged" | "counter" = "fresh",
    age = ++this.clock,
  ): Atom {
    return new Atom(++this.#count, age, sort, { kind }, false);
  }

  field(parent: Atom, field: Field, sort: Sort): Atom {
    const known = parent.children?.get(field);
    if (known && !known.sort.span === !sort.span) return known;
    const atom = this.#part(parent, parent.age, sort, { kind: "field", parent, field }, parent.isInput);
    // The bounds of an array are set even where its elements are not.
    if (field.suffix.startsWith("'")) atom.unset = Unset.No;
    // A generic unit sees as opaque what its instance sees as a scalar. The scalar is the one to remember.
    if (!known?.sort.span) (parent.children ??= new Map()).set(field, atom);
    return atom;
  }

  element(parent: Atom, indexes: readonly Form[], sort: Sort): Atom {
    const key = indexes.map((index) => index.key).join() + (sort.span ? "" : ".");
    let atom = parent.children?.get(key);
    if (atom) return atom;
    const age = Math.max(parent.age, ...indexes.map(({ age: own }) => own));
    atom = this.#part(
      parent,
      age,
      sort,
      { kind: "element", parent, indexes },
      parent.isInput && indexes.every(({ isInput }) => isInput),
    );
    if (parent.content && sort.span) atom.range = meet(atom.range, parent.content) ?? atom.range;
    (parent.children ??= new Map()).set(key, atom);
    return atom;
  }

  /** The same operation on the same values gives the same atom. */
  operation(computation: Computation, left: Form, right: Form): Atom {
    const { operator, sort, from } = computation;
    const scale = ({ format, small }: Sort): string => String(format?.precision ?? small ?? "");
    const key = `${operator} ${sort.kind === "float" ? "f" : ""}${scale(sort)} ${from ? scale(from) : ""} ${left.key} ${right.key}`;
    let atom = this.#operations.get(key);
    if (atom) return atom;
    const source: Source = { kind: "operation", computation, left, right };
    atom = new Atom(++this.#count, Math.max(left.age, right.age), sort, source, left.isInput && right.isInput);
    atom.range = rangeOfSort(WHOLE);
    this.#operations.set(key, atom);
    return atom;
  }

  #part(parent: Atom, age: number, sort: Sort, source: Source, isInput: boolean): Atom {
    const atom = new Atom(++this.#count, age, sort, source, isInput);
    atom.unset = sort.kind === "access" ? Unset.No : parent.unset;
    return atom;
  }
}
