// Records and arrays. They never change: an assignment to a part makes a new value that shares the rest.
import { ANY_FAMILY, type Family, type Field, type FieldStep, type Sort } from "@adapipe/flow";
import { type Atom, joinUnset, Unset } from "./atoms.ts";
import { assumeRange, boundsOf, roughBounds } from "./bounds.ts";
import { Form } from "./forms.ts";
import { has, hull, type Range, unshown } from "./ranges.ts";
import type { State } from "./state.ts";

export type Value = Form | Composite;

/** The way from an object to the part of it that was written. It tells what else may have changed with it. */
export interface Trace {
  readonly root: Sort;
  /** Each object on the way, with the component that was selected from it, if it was no element. */
  readonly steps: readonly { readonly family: Family; readonly selected: FieldStep | undefined }[];
  readonly last: Sort;
}

/** One change to the elements of an array, or to the heap. */
export interface Write {
  /** `some` is any number of them, at places that are not known. */
  readonly at: readonly Form[] | "all" | "some";
  /** The whole element. Absent where a write to another object may have changed it. */
  readonly value: Value | undefined;
  /** Absent in an aggregate. */
  readonly trace: Trace | undefined;
  /** Stands for the array as it is afterwards, wherever the writes do not tell. */
  readonly after: Atom;
  readonly earlier: Write | undefined;
  readonly count: number;
}

const NO_FIELDS: ReadonlyMap<Field, Value> = new Map();
const MAX_WRITES = 48;

export class Composite {
  constructor(
    /** It has all parts that the others do not give. */
    readonly atom: Atom,
    readonly fields = NO_FIELDS,
    readonly writes: Write | undefined = undefined,
  ) {}

  /** The atom that knows what all the elements have in common. */
  get contents(): Atom {
    return this.writes?.after ?? this.atom;
  }

  with(fields: Iterable<readonly [Field, Value]>): Composite {
    const all = new Map(this.fields);
    for (const [field, value] of fields) all.set(field, value);
    return new Composite(this.atom, all, this.writes);
  }
}

export function valueOfAtom(atom: Atom): Value {
  return atom.sort.span ? atom.form : new Composite(atom);
}

export function freshValue(state: State, sort: Sort, kind?: "changed"): Value {
  return valueOfAtom(state.atoms.fresh(sort, kind));
}

/** A type can be opaque in one place and a scalar in another, and broken code can be anything. */
export function fitted(state: State, value: Value | undefined, sort: Sort): Value {
  const isFit = value && (sort.span ? value instanceof Form : sort.kind === "opaque" || value instanceof Composite);
  return isFit ? value : freshValue(state, sort);
}

export function asComposite(state: State, value: Value, sort: Sort): Composite {
  return value instanceof Composite ? value : new Composite(state.atoms.fresh({ ...sort, span: undefined }));
}

/** An access value has the bounds of what it designates as fields. */
export function fieldOf(state: State, value: Value, { field, sort }: FieldStep): Value {
  const given = value instanceof Composite ? value.fields.get(field) : undefined;
  if (given) return fitted(state, given, sort);
  const { atom } = value;
  return atom ? valueOfAtom(state.atoms.field(atom, field, sort)) : freshValue(state, sort);
}

/** Any value that has the same bounds or discriminants. */
export function changed(state: State, old: Value, sort: Sort, fresh = freshValue(state, sort, "changed")): Value {
  const parts = sort.fixedParts();
  if (parts.length === 0 || !(fresh instanceof Composite)) return fresh;
  return fresh.with(parts.map((step) => [step.field, fieldOf(state, old, step)]));
}

/** The same value, with its bounds or discriminants as fields of its own. */
export function withFixedParts(state: State, value: Composite): Composite {
  const missing = value.atom.sort.fixedParts().filter(({ field }) => !value.fields.has(field));
  return missing.length === 0 ? value : value.with(missing.map((step) => [step.field, fieldOf(state, value, step)]));
}

/** What is left of a value after a write to another object, which may overlap it. */
export function clobbered(
  state: State,
  value: Value,
  sort: Sort,
  { root, steps, last }: Trace,
  fresh: () => Value,
): Value {
  const { family } = sort;
  if (family === ANY_FAMILY || family === last.family || last.holds(family) || sort.holds(root.family))
    return changed(state, value, sort, fresh());
  let result = value;
  for (const { family: own, selected } of steps) {
    if (own !== family && own !== ANY_FAMILY) continue;
    if (!selected || !(result instanceof Composite)) return changed(state, value, sort, fresh());
    result = result.with([[selected.field, fieldOf(state, fresh(), selected)]]);
  }
  return result;
}

function areApart(state: State, left: Form, right: Form): boolean {
  const [a, b] = [left.atom, right.atom];
  if (a && b && a !== b && (a.age > b.age ? a : b).source.kind === "allocation") return true;
  const difference = left.minus(right);
  return difference.isConstant ? difference.constant !== 0n : !has(boundsOf(state, difference, 1), 0n);
}

export function elementOf(state: State, array: Composite, indexes: readonly Form[], sort: Sort): Value {
  const doubtful: Write[] = [];
  let write = array.writes;
  for (; write && write.at !== "all"; write = write.earlier) {
    const { at } = write;
    if (at !== "some" && at.every((index, dimension) => indexes[dimension]?.equals(index))) break;
    if (at === "some" || !at.some((index, dimension) => areApart(state, index, indexes[dimension] ?? index)))
      doubtful.push(write);
  }
  state.atoms.spend(1 + ((array.writes?.count ?? 0) >> 2));
  const from = (atom: Atom): Value => valueOfAtom(state.atoms.element(atom, indexes, sort));
  if (doubtful[0] && doubtful.every(({ trace }) => !trace))
    return amongGiven(state, from(doubtful[0].after), doubtful, write);
  let value = write ? fitted(state, write.value, sort) : from(array.atom);
  for (const { trace, after } of doubtful.reverse())
    value = trace ? clobbered(state, value, sort, trace, () => from(after)) : from(after);
  return value;
}

/** An element of an aggregate is one of the values that its index can select, and the source shows each of them. */
function amongGiven(state: State, element: Value, writes: readonly Write[], rest: Write | undefined): Value {
  if (!(element instanceof Form) || writes.some(({ at }) => at === "some")) return element;
  const ranges = writes.map(({ value }) => (value instanceof Form ? roughBounds(state, value) : undefined));
  if (rest) ranges.push(rest.value instanceof Form ? unshown(roughBounds(state, rest.value)) : undefined);
  const all = ranges.reduce((a, b) => a && b && hull(a, b));
  if (all) assumeRange(state, element, all, 0);
  return element;
}

/** Without `array`, it is the first part of an aggregate. */
export function withElement(
  state: State,
  array: Composite | Sort,
  at: Write["at"],
  value: Value | undefined,
  trace?: Trace,
): Composite {
  const old = array instanceof Composite ? array : undefined;
  const after = state.atoms.fresh(array instanceof Composite ? array.atom.sort : array);
  const before = at === "all" ? undefined : old?.contents;
  const own = value instanceof Form ? unshown(boundsOf(state, value, 1)) : undefined;
  after.content = before
    ? joinContent(
        before.content,
        own,
        before.unset === Unset.Always,
        value instanceof Form && state.unsetOf(value) === Unset.Always,
      )
    : own;
  const unset = value ? unsetIn(state, value) : Unset.No;
  after.unset = before ? weakened(joinUnset(before.unset, unset)) : unset;
  const base =
    old && (old.writes?.count ?? 0) >= MAX_WRITES
      ? new Composite(old.contents, withFixedParts(state, old).fields)
      : old;
  const earlier = at === "all" ? undefined : withoutSame(base?.writes, at, trace);
  const write = { at, value, trace, after, earlier, count: (earlier?.count ?? 0) + 1 };
  return new Composite(base?.atom ?? state.atoms.fresh(after.sort), base?.fields, write);
}

/** An element that is written whole twice in a row needs only the later write. */
function withoutSame(
  top: Write | undefined,
  at: readonly Form[] | "some",
  trace: Trace | undefined,
): Write | undefined {
  const isSame =
    top &&
    typeof top.at !== "string" &&
    at !== "some" &&
    top.at.every((index, dimension) => at[dimension]?.equals(index));
  return isSame && trace?.steps.length === 0 && top.trace ? top.earlier : top;
}

export function joinContent(
  a: Range | undefined,
  b: Range | undefined,
  isAUnset: boolean,
  isBUnset: boolean,
): Range | undefined {
  return isAUnset ? b : isBUnset ? a : a && b && hull(a, b);
}

/** That some element is unset does not show that the one which is read is. */
export function weakened(unset: Unset): Unset {
  return unset === Unset.OnSomePath ? Unset.Maybe : unset;
}

/** For a composite value it is never more than `Maybe`, since some of its parts may be set. */
export function unsetIn(state: State, value: Value): Unset {
  if (value instanceof Form) return state.unsetOf(value);
  if (!state.atoms.hasUnset) return Unset.No;
  const isAny =
    value.contents.unset !== Unset.No || [...value.fields.values()].some((part) => unsetIn(state, part) !== Unset.No);
  return isAny ? Unset.Maybe : Unset.No;
}
