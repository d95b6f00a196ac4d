// What the control-flow form computes with. Every scalar is an integer: an enumeration value is its position, a fixed point
// value its count of smalls, a floating point value its ordinal (see floats.ts), and an access value 0 where it is null.
import type { Entity, Rational, Scope, Type } from "@adapipe/semantics";
import type { Site } from "./control.ts";
import type { FloatFormat } from "./floats.ts";

/** From `low` to `high`, both included. */
export interface Span {
  readonly low: bigint;
  readonly high: bigint;
}

/** Beyond every value, and beyond every product of two. */
export const INFINITY = 1n << 300n;

/** Two objects can be one and the same only if they are of one family. */
export type Family = object;
/** The family of a type whose structure is hidden. It may be, or hold, anything. */
export const ANY_FAMILY: Family = {};

export type SortKind =
  "integer" | "modular" | "enumeration" | "float" | "fixed" | "access" | "array" | "record" | "opaque";

/** As much of a subtype as is left once its checks are explicit. */
export interface Sort {
  readonly kind: SortKind;
  readonly type?: Type;
  /** It holds every value of a scalar or access subtype, and is absent for any other. */
  readonly span?: Span | undefined;
  /** Of a bound of an array: the span of the index subtype, which it lies in unless the array is null. */
  readonly spanUnlessNull?: Span | undefined;
  /** Absent for a formal type, of whose values only the order and the sign are known. */
  readonly format?: FloatFormat | undefined;
  readonly small?: Rational | undefined;
  /** The name of an enumeration value. */
  readonly image?: ((position: bigint) => string | undefined) | undefined;
  /** The bounds or discriminants that no assignment can change. */
  readonly fixedParts: () => readonly FieldStep[];
  readonly family: Family;
  /** Whether a part of it can be named on its own as an object of that family. */
  readonly holds: (family: Family) => boolean;
}

/** A component, a discriminant, or a bound of an array. The bounds are also fields of an access value to the array. */
export interface Field {
  /** As it follows the name of an object: `.Count` or `'First`. */
  readonly suffix: string;
}

export interface Variable {
  /** Empty for one that holds an intermediate result. */
  readonly name: string;
  readonly sort: Sort;
  readonly entity?: Entity | undefined;
  /** Where it is declared, if it outlives one statement. */
  readonly scope?: Scope | undefined;
  readonly isConstant?: boolean;
  /** Whether an access value may lead to it. */
  readonly isAliased?: boolean;
  /** Whether it may change between any two reads. */
  readonly isVolatile?: boolean;
  /** Whether it is declared without a value. */
  readonly startsUnset?: boolean;
}

export interface FieldStep {
  readonly field: Field;
  readonly sort: Sort;
}

export interface IndexStep {
  readonly indexes: readonly Expression[];
  readonly sort: Sort;
}

export type Step = FieldStep | IndexStep;

/** An object or a part of one. `P.all` is the element of the variable `HEAP` at `P`. */
export interface Place {
  readonly variable: Variable;
  readonly steps: readonly Step[];
  /** The name that it starts with, where the body itself names it. */
  readonly site?: Site | undefined;
}

/**
 * All are exact on integers, and never wrap or fail: the checks stand apart. On a float sort they round as the machine does.
 * `length` is a `max` that the language takes and not the source, and `wrap` is `mod` by a modulus. `scale` is a division
 * that may round either way, and `round` one that gives the nearest, with halves away from zero. `width` is the length
 * of the image of its left operand.
 */
export type Operator =
  | "add"
  | "subtract"
  | "multiply"
  | "divide"
  | "mod"
  | "rem"
  | "power"
  | "max"
  | "length"
  | "wrap"
  | "scale"
  | "round"
  | "and"
  | "or"
  | "xor"
  | "width"
  | "convert";

export interface Operation {
  readonly kind: "operation";
  readonly operator: Operator;
  readonly left: Expression;
  readonly right: Expression;
  readonly sort: Sort;
  /** For `convert`, the sort of `left`. */
  readonly from?: Sort;
}

/** The elements of an array value: those at one index, all of them, or some that are not known. Later ones prevail. */
export interface Elements {
  readonly at: Expression | "all" | "some";
  readonly value: Expression;
}

/** An expression has no effect, and cannot fail. */
export type Expression =
  | { readonly kind: "constant"; readonly value: bigint }
  | { readonly kind: "read"; readonly place: Place }
  /** Any value of the sort, and another each time. */
  | { readonly kind: "unknown"; readonly sort: Sort }
  /** What an object holds before anything is assigned to it. */
  | { readonly kind: "unset"; readonly sort: Sort }
  /** An access value that differs from all earlier ones. */
  | { readonly kind: "allocation" }
  | Operation
  | { readonly kind: "update"; readonly base: Expression; readonly fields: readonly (readonly [Field, Expression])[] }
  /** Without `base`, there are no other elements. */
  | { readonly kind: "array"; readonly sort: Sort; readonly base?: Expression; readonly elements: readonly Elements[] }
  /** The same elements, each moved up by the distance of its dimension. */
  | { readonly kind: "slide"; readonly sort: Sort; readonly array: Expression; readonly by: readonly Expression[] }
  /** Any value with the same fixed parts. */
  | { readonly kind: "changed"; readonly sort: Sort; readonly base: Expression };

/** That a value lies in one of some spans, which are in order and apart. */
export interface Condition {
  readonly value: Expression;
  readonly spans: readonly Span[];
}

/** A sort that has no parts. */
export function plainSort(kind: SortKind, span?: Span): Sort {
  return { kind, span, fixedParts: () => [], family: span ? {} : ANY_FAMILY, holds: () => !span };
}

/** The integers of mathematics, as far as any Ada value or product of two goes. */
export const WHOLE = plainSort("integer", { low: -(1n << 260n), high: 1n << 260n });
export const POINTER = plainSort("access", { low: 0n, high: 1n << 64n });
export const OPAQUE = plainSort("opaque");
export const HEAP: Variable = { name: "", sort: plainSort("array"), isAliased: true };
