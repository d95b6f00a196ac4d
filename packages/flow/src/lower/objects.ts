// RM 3.3: reading and writing objects, and what their constraints say.
import type { Node } from "@adapipe/syntax";
import type { Expression, Field, FieldStep, Place } from "../form/data.ts";
import {
  compare,
  constant,
  minus,
  ONE,
  operation,
  part,
  plus,
  read,
  unknown,
  updated,
  valueOf,
  whole,
  ZERO,
} from "../form/terms.ts";
import { boundSteps } from "../subtypes/composites.ts";
import { isScalar, type Limit, type Limits, type Subtype, UNIVERSAL } from "../subtypes/subtype.ts";
import type { Bounds, Constraint, Lowering, Named, Operand } from "./lowering.ts";
import { assumePredicates } from "./predicates.ts";

/** The value of a discriminant of the record around a component. */
export type Discriminants = (step: FieldStep) => Expression;

export function limitValue(limit: Limit, discriminants?: Discriminants): Expression {
  if (typeof limit === "bigint") return constant(limit);
  return "field" in limit ? (discriminants?.(limit) ?? unknown(limit.sort)) : valueOf(limit);
}

export function boundsFrom({ first, last }: Limits, discriminants?: Discriminants): Bounds {
  return { first: limitValue(first, discriminants), last: limitValue(last, discriminants) };
}

export function constraintOf({ bounds, discriminants }: Subtype, outer?: Discriminants): Constraint {
  return {
    bounds: bounds?.map((limits) => boundsFrom(limits, outer)),
    discriminants:
      discriminants && new Map(Array.from(discriminants, ([field, limit]) => [field, limitValue(limit, outer)])),
  };
}

export function objectAt(place: Place, subtype: Subtype, outer?: Discriminants): Named {
  return { place, subtype, ...constraintOf(subtype, outer), isVolatile: subtype.isVolatile };
}

/** For a variable of the form's own, which has been given a value. */
export function valueAt(place: Place, subtype: Subtype): Named {
  return { ...objectAt(place, subtype), isVolatile: false, isSet: true };
}

/** An object that holds a value. */
export function holding(l: Lowering, value: Expression, subtype: Subtype, constraint?: Constraint): Named {
  return { ...valueAt(whole(l.keep(value, subtype)), subtype), ...constraint };
}

export function boundsOf({ bounds, pointer, place, subtype }: Named): readonly Bounds[] {
  if (bounds) return bounds;
  return (subtype.indexes ?? []).map((_, dimension) => {
    const [first, last] = boundSteps(subtype, dimension);
    return { first: read(part(pointer ?? place, first)), last: read(part(pointer ?? place, last)) };
  });
}

export function lengthOf({ first, last }: Bounds): Expression {
  const length = plus(minus(last, first), ONE);
  if (length.kind === "constant") return length.value < 0n ? ZERO : length;
  return operation("length", length, ZERO, UNIVERSAL);
}

/** RM 4.6(37): an array must be as long as the one that it stands for, in each dimension. */
export function checkLengths(
  l: Lowering,
  given: readonly Bounds[],
  wanted: readonly Bounds[],
  node: Node,
  name?: () => string,
): void {
  for (const [dimension, bounds] of wanted.entries()) {
    const own = given[dimension];
    if (!own || (isSame(own.first, bounds.first) && isSame(own.last, bounds.last))) continue;
    const [length, needed] = [lengthOf(own), lengthOf(bounds)];
    const text = (): string => `the length of ${l.text(node)}`;
    const other = (): string =>
      needed.kind === "constant" ? String(needed.value) : `that of ${name?.() ?? "its target"}`;
    const subject =
      needed.kind === "constant"
        ? { value: length, sort: UNIVERSAL, text }
        : { value: minus(length, needed), sort: UNIVERSAL, text: () => "the difference" };
    l.check(
      () => l.checking("length-check", node, () => `${text()} to be ${other()}`),
      [compare(length, "=", needed)],
      { subject },
    );
  }
}

/** Whether two bounds are one by their subtypes. */
export function isSame(left: Expression, right: Expression): boolean {
  if (left.kind !== "read" || right.kind !== "read") return left === right;
  return left.place.variable === right.place.variable && left.place.steps.length + right.place.steps.length === 0;
}

export function discriminantOf({ discriminants, place }: Named, step: FieldStep): Expression {
  return discriminants?.get(step.field) ?? read(part(place, step));
}

/** A value together with its bounds or discriminants, as it must be wherever no subtype tells them. */
export function described(value: Expression, subtype: Subtype, { bounds, discriminants }: Constraint): Expression {
  const fields = (bounds ?? []).flatMap(({ first, last }, dimension): [Field, Expression][] => {
    const [low, high] = boundSteps(subtype, dimension);
    return [
      [low.field, first],
      [high.field, last],
    ];
  });
  return updated(value, [...fields, ...(discriminants ?? [])]);
}

/** The whole value of an object, with no check that it is set. */
export function contentsOf(object: Named): Expression {
  const { place, subtype, isVolatile, discriminants } = object;
  if (subtype.span) return isVolatile ? unknown(subtype) : read(place);
  const value: Expression = isVolatile ? { kind: "changed", sort: subtype, base: read(place) } : read(place);
  return described(value, subtype, { bounds: object.pointer ? boundsOf(object) : object.bounds, discriminants });
}

/** Reads a scalar or access value. */
export function load(l: Lowering, object: Named, node: Node): Operand {
  const { place, subtype, isVolatile, isSet } = object;
  if (isSet && place.steps.length === 0 && place.variable.name === "") return { value: read(place), subtype };
  if (isScalar(subtype) && !isSet && !isVolatile) {
    const checking = l.checking("validity-check", node, () => `${l.text(node)} to be initialized`);
    l.out.emit({ kind: "use", place, need: "set", ...checking, onFailure: undefined });
  }
  const target = l.temporary(subtype);
  l.out.emit({ kind: "load", target, place, site: l.site(node) });
  if (isVolatile) l.assign(whole(target), unknown(subtype));
  const operand = { value: valueOf(target), subtype };
  assumeValid(l, operand);
  return operand;
}

/** What a subtype says of a value beyond its span. */
export function assumeValid(l: Lowering, operand: Operand): void {
  const { value, subtype } = operand;
  const { range, baseRange, predicates } = subtype;
  if (range && range !== baseRange) {
    const { first, last } = boundsFrom(range);
    if (first.kind === "read") l.assume(compare(value, ">=", first));
    if (last.kind === "read") l.assume(compare(value, "<=", last));
  }
  if (predicates?.length) assumePredicates(l, holding(l, value, subtype));
}

/** The value has been converted to the object's subtype. */
export function store(l: Lowering, target: Named, value: Expression, node?: Node): void {
  const { place, subtype, isSlice } = target;
  const site = node && l.site(node);
  if (!isSlice) return l.assign(place, value, site);
  const element = subtype.element?.() ?? subtype;
  const some = read({ variable: l.keep(value, subtype), steps: [{ indexes: [unknown(UNIVERSAL)], sort: element }] });
  l.assign(place, { kind: "array", sort: subtype, base: read(place), elements: [{ at: "some", value: some }] }, site);
}

/** For what may have been written to in a way that is not followed. */
export function forget(l: Lowering, { place, subtype }: Named): void {
  if (place.variable.isConstant) return;
  l.assign(place, subtype.span ? unknown(subtype) : { kind: "changed", sort: subtype, base: read(place) });
}
