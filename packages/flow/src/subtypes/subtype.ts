// RM 3.2: what lowering needs to know of a subtype, always by its full view.
import type { Entity, FileModel, Type } from "@adapipe/semantics";
import { UNKNOWN } from "@adapipe/semantics/inspection";
import type { Node } from "@adapipe/syntax";
import { type Field, type FieldStep, OPAQUE, type Sort, type Span, type Variable, WHOLE } from "../form/data.ts";

/** A bound or a discriminant's value: static, kept in a constant since its elaboration, or that of a discriminant. */
export type Limit = bigint | Variable | FieldStep;

export interface Limits {
  readonly first: Limit;
  readonly last: Limit;
}

/** A piece of source with its names resolved. */
export interface Fragment {
  readonly node: Node;
  readonly model: () => FileModel;
}

export interface Predicate extends Fragment {
  /** The subtype whose name stands for the value in it. */
  readonly owner: Entity;
}

export interface Subtype extends Sort {
  readonly type: Type;
  /** Of a scalar. */
  readonly range?: Limits;
  /** Of a scalar: the range in which its operators compute. */
  readonly baseRange?: Limits;
  /** The span of that range. */
  readonly baseSpan?: Span;
  readonly indexes?: readonly Subtype[];
  /** Of a constrained array. */
  readonly bounds?: readonly Limits[] | undefined;
  /** That of an array's components, or the designated subtype. */
  readonly element?: () => Subtype;
  /** Of a constrained record. */
  readonly discriminants?: ReadonlyMap<Field, Limit> | undefined;
  readonly excludesNull?: boolean;
  /** Of an access subtype: whether it constrains what it designates. */
  readonly constrainsDesignated?: boolean;
  readonly predicates?: readonly Predicate[];
  /** Its Default_Value or Default_Component_Value. */
  readonly defaultValue?: Fragment | undefined;
  readonly isVolatile?: boolean;
}

export const UNKNOWN_SUBTYPE: Subtype = { ...OPAQUE, type: UNKNOWN };

/** No machine has wider integers. */
export const WIDEST: Span = { low: -(1n << 128n), high: 1n << 128n };
const WIDEST_RANGE = { first: WIDEST.low, last: WIDEST.high };

/** That of `'Length` and `'Pos`, whose operators never overflow. */
export const UNIVERSAL: Subtype = {
  ...WHOLE,
  type: UNKNOWN,
  span: WIDEST,
  range: WIDEST_RANGE,
  baseRange: WIDEST_RANGE,
  baseSpan: WIDEST,
};

export function isScalar({ span, kind }: Sort): boolean {
  return span !== undefined && kind !== "access";
}

export function isReal({ kind }: Sort): boolean {
  return kind === "float" || kind === "fixed";
}

const bases = new WeakMap<Subtype, Subtype>();

/** `S'Base`, and for other types than scalars the subtype without its constraint and predicates. */
export function baseOf(subtype: Subtype): Subtype {
  const { baseRange, baseSpan } = subtype;
  let base = bases.get(subtype);
  if (base) return base;
  const own = baseRange && baseSpan ? { range: baseRange, span: baseSpan } : {};
  base = {
    ...subtype,
    ...own,
    bounds: undefined,
    discriminants: undefined,
    excludesNull: false,
    constrainsDesignated: false,
    predicates: [],
  };
  bases.set(subtype, base).set(base, base);
  return base;
}

/** The narrowest span that is known to hold a scalar range. */
export function spanOf({ first, last }: Limits, outer: Span): Span {
  const low = typeof first === "bigint" ? first : outer.low;
  const high = typeof last === "bigint" ? last : outer.high;
  // A null range has no values, and nothing can be said of an object of it.
  return low <= high ? { low, high } : outer;
}

/** Computes once. A question that comes back to itself, as illegal code can make it, gets the fallback. */
export function once<Answer>(fallback: Answer, compute: () => Answer): () => Answer {
  let answer = fallback;
  let isAsked = false;
  return () => {
    if (isAsked) return answer;
    isAsked = true;
    return (answer = compute());
  };
}

/** The same for each key. */
export function onceEach<Key extends object, Answer>(
  compute: (key: Key) => Answer,
  fallback?: Answer,
): (key: Key) => Answer {
  const answers = new WeakMap<Key, Answer>();
  return (key) => {
    if (answers.has(key)) return answers.get(key) as Answer;
    if (fallback !== undefined) answers.set(key, fallback);
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}
