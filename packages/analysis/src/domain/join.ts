// Merges two states into one that holds for both. At the head of a loop it also widens, and tells whether anything grew.
import { type Field, type Sort, WHOLE } from "@adapipe/flow";
import { type Atom, joinUnset, rangeOfSort, Unset } from "./atoms.ts";
import { boundsOf } from "./bounds.ts";
import { Form } from "./forms.ts";
import { mergePaths } from "./paths.ts";
import { hull, includes, isSameRange, meet, type Range, range } from "./ranges.ts";
import { relate } from "./relations.ts";
import type { State } from "./state.ts";
import { Composite, joinContent, unsetIn, type Value, weakened, withFixedParts } from "./values.ts";

/** A new atom, with what it stands for in each of the two states. */
export interface Merged {
  readonly atom: Atom;
  readonly left: Form;
  readonly right: Form;
}

/** For a join of a loop's head with the state that comes back to it, which knows all that the head does. */
export interface Looping {
  /** Later atoms were made inside the loop. */
  readonly start: number;
  /** The atoms that earlier joins of this head have made. They stand for the values of any round. */
  readonly own: Set<Atom>;
  /** The bounds to try before giving one up. */
  readonly thresholds: readonly bigint[];
  /** Whether relations that are not yet known may be looked for. */
  readonly isOpen: boolean;
  /** Whether a bound is given up the first time that it moves. */
  readonly isHasty: boolean;
  readonly isLast: boolean;
}

const MAX_BLURRED = 48;

export class Join {
  readonly state: State;
  readonly merged: Merged[] = [];
  /** In a loop: whether the head does not yet cover what comes back. */
  hasGrown = false;
  readonly #id: number;
  readonly #shared = new Map<string, Form>();

  /** `sorts` has one for each slot that still matters. `at` is the block that the paths have come to. */
  constructor(
    readonly left: State,
    readonly right: State,
    sorts: readonly (Sort | undefined)[],
    at: number,
    readonly loop?: Looping,
  ) {
    this.state = left.copy();
    this.#id = ++left.atoms.clock;
    left.atoms.spend(4 + (sorts.length >> 4));
    const { values } = this.state;
    for (let slot = 0; slot < values.length; slot++) {
      const [a, b, sort] = [values[slot], right.values[slot], sorts[slot]];
      if (a !== b) values[slot] = sort && a && b ? this.#value(a, b, sort) : undefined;
    }
    if (!loop) this.#ranges();
    relate(this);
    this.hasGrown = mergePaths(this.state, right, at, loop?.start) || this.hasGrown;
  }

  /** Marks an older atom as one that this merge has lost knowledge of. */
  blur(atoms: readonly Atom[]): void {
    if (atoms.length === 0) return;
    const merges = new Map<Atom, number>();
    if (this.state.merges.size <= MAX_BLURRED) this.state.merges.forEach((merge, atom) => merges.set(atom, merge));
    for (const atom of atoms) merges.set(atom, this.#id);
    this.state.merges = merges;
  }

  #ranges(): void {
    const { left, right, state } = this;
    const blurred: Atom[] = [];
    const merge = (atom: Atom): void => {
      const [a, b] = [left.rangeOf(atom), right.rangeOf(atom)];
      if (isSameRange(a, b)) return;
      const both = hull(a, b);
      if (isSameRange(both, atom.range)) state.ranges.delete(atom);
      else state.ranges.set(atom, both);
      blurred.push(atom);
    };
    for (const atom of left.ranges.keys()) merge(atom);
    for (const atom of right.ranges.keys()) if (!left.ranges.has(atom)) merge(atom);
    this.blur(blurred);
  }

  #value(a: Value, b: Value, sort: Sort | undefined): Value | undefined {
    if (a === b) return a;
    if (a instanceof Form && b instanceof Form) return a.equals(b) ? a : this.#scalar(a, b, sort);
    if (a instanceof Composite && b instanceof Composite) return this.#composite(a, b);
    this.hasGrown = true;
    return undefined;
  }

  #scalar(a: Form, b: Form, sort: Sort | undefined): Form {
    const { left, right, loop } = this;
    if (
      !loop &&
      ((isPlain(left, a) && b.atom?.unset === Unset.No) || (isPlain(right, b) && a.atom?.unset === Unset.No))
    )
      return left.atoms.fresh(sort?.span ? sort : WHOLE, "changed").form;
    const key = loop ? "" : `${a.key} ${b.key}`;
    const known = this.#shared.get(key);
    if (known) return known;
    const old = a.atom && loop?.own.has(a.atom) ? a.atom : undefined;
    const [unsetA, unsetB] = [left.unsetOf(a), right.unsetOf(b)];
    const [before, after] = [old?.range ?? boundsOf(left, a, 2), boundsOf(right, b, 2)];
    const atom = left.atoms.fresh(sort?.span ? sort : WHOLE, loop && this.#counts(a, b) ? "counter" : "merged");
    const both = joinContent(before, after, unsetA === Unset.Always, unsetB === Unset.Always) ?? before;
    atom.range = meet(atom.range, old || loop?.isHasty ? this.#widened(before, both) : both) ?? both;
    atom.unset = joinUnset(unsetA, unsetB);
    atom.merge = atom.source.kind === "merged" ? this.#id : 0;
    if (!old || atom.unset !== unsetA || !includes(before, atom.range)) this.hasGrown = true;
    this.merged.push({ atom, left: a, right: b });
    if (loop) loop.own.add(atom);
    else this.#shared.set(key, atom.form);
    return atom.form;
  }

  #counts(a: Form, b: Form): boolean {
    const [term, ...others] = b.terms;
    const isStepped = term?.atom.source.kind === "counter" && others.length === 0 && b.constant !== 0n;
    // The last join of a loop is with the state before it, and takes over what the earlier ones have found.
    return this.loop?.isLast ? isStepped && term.atom.age > this.loop.start : a.hasTermsOf(b);
  }

  #widened(before: Range, both: Range): Range {
    if (includes(before, both)) return both;
    const thresholds = this.loop?.thresholds ?? [];
    const { low, high } = rangeOfSort(WHOLE);
    const lower = both.low < before.low ? (thresholds.findLast((value) => value <= both.low) ?? low) : both.low;
    const upper = both.high > before.high ? (thresholds.find((value) => value >= both.high) ?? high) : both.high;
    return range(lower, upper, lower === both.low && both.isLowShown, upper === both.high && both.isHighShown);
  }

  #composite(first: Composite, second: Composite): Composite {
    const { loop, left, right } = this;
    const isOwn = loop?.own.has(first.atom) ?? false;
    const isAlike = first.atom === second.atom && first.writes === second.writes && !isOwn;
    // A new atom would not have the bounds or discriminants of the old.
    const [a, b] = isAlike ? [first, second] : [withFixedParts(left, first), withFixedParts(right, second)];
    const fields = new Map<Field, Value>();
    const isKnown = (field: Field): boolean => {
      const value = b.fields.get(field);
      return !isOwn || a.fields.has(field) || (value !== undefined && unsetIn(right, value) !== Unset.No);
    };
    for (const field of [...new Set([...a.fields.keys(), ...b.fields.keys()])].filter(isKnown)) {
      const [x, y] = [a.fields.get(field), b.fields.get(field)];
      const value = this.#value(x ?? this.#implied(a, field, y), y ?? this.#implied(b, field, x), undefined);
      if (value) fields.set(field, value);
    }
    if (isAlike) return new Composite(a.atom, fields, a.writes);
    return new Composite(this.#contents(a, b, isOwn), fields);
  }

  /** A field that only the other value has been assigned. */
  #implied({ atom }: Composite, field: Field, other: Value | undefined): Value {
    const known = atom.children?.get(field);
    const part =
      known ?? this.left.atoms.fresh(other instanceof Composite ? other.atom.sort : WHOLE, "fresh", atom.age);
    if (!known) part.unset = atom.unset;
    return part.sort.span ? part.form : new Composite(part);
  }

  #contents(a: Composite, b: Composite, isOwn: boolean): Atom {
    const [x, y] = [a.contents, b.contents];
    const isChanged = [a, b].every(({ atom, writes }) => !writes && (atom.isInput || atom.source.kind === "changed"));
    const atom = this.left.atoms.fresh(a.atom.sort, isChanged ? "changed" : "merged");
    const both = joinContent(x.content, y.content, x.unset === Unset.Always, y.unset === Unset.Always);
    atom.content = (isOwn || this.loop?.isHasty) && x.content && both ? this.#widened(x.content, both) : both;
    atom.unset = weakened(joinUnset(x.unset, y.unset));
    const isCovered = !x.content || (atom.content !== undefined && includes(x.content, atom.content));
    if (!isOwn || !isCovered || atom.unset !== x.unset) this.hasGrown = true;
    this.loop?.own.add(atom);
    return atom;
  }
}

/** Whether it is what unknown code has left in a variable, and nothing has been learned of it since. */
function isPlain({ ranges, facts }: State, { atom }: Form): boolean {
  if (!atom || atom.unset !== Unset.No || atom.source.kind !== "changed") return false;
  return !ranges.has(atom) && !facts.some(({ form }) => form.factorOf(atom) !== undefined);
}
