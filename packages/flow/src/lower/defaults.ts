// RM 3.3.1: the value of an object that is given none.
import { firstDeclaration } from "@adapipe/semantics";
import type { Expression, Field } from "../form/data.ts";
import { read, undecided, unknown, updated, whole, ZERO } from "../form/terms.ts";
import { isPredefined } from "../subtypes/aspects.ts";
import { type Component, componentsIn, discriminantsIn, isControlled } from "../subtypes/components.ts";
import type { Fragment, Subtype } from "../subtypes/subtype.ts";
import { valueFor } from "./conversions.ts";
import { checkDependents } from "./indications.ts";
import { type Constraint, type Lowering, type Surroundings, worded } from "./lowering.ts";
import { constraintOf, described, type Discriminants, holding } from "./objects.ts";
import { hasSize, SIZE } from "./sizes.ts";
import { isSureToExist, mayExist, wherePresent } from "./variants.ts";

/** Beyond these, the parts of an object are taken to hold some valid value. */
const MAX_DEPTH = 4;
const MAX_COMPONENTS = 64;

export function defaultValue(l: Lowering, subtype: Subtype, constraint: Constraint, depth = 0): Expression {
  const { kind, defaultValue: given } = subtype;
  if (kind === "access") return subtype.excludesNull ? refusedNull(l, subtype) : ZERO;
  if (subtype.span) return given ? foreignValue(l, given, subtype, {}) : { kind: "unset", sort: subtype };
  if (hasSize(l, subtype)) return described(updated(unknown(subtype), [[SIZE.field, ZERO]]), subtype, constraint);
  const element = kind === "array" && depth < MAX_DEPTH ? subtype.element?.() : undefined;
  if (!element)
    return described(
      isOpen(l, subtype, depth) ? recordValue(l, subtype, constraint, depth) : unknown(subtype),
      subtype,
      constraint,
    );
  const value = given
    ? foreignValue(l, given, element, {})
    : defaultValue(l, element, constraintOf(element), depth + 1);
  const array: Expression = isFixed(value)
    ? { kind: "array", sort: subtype, elements: [{ at: "all", value }] }
    : unknown(subtype);
  return described(array, subtype, constraint);
}

/** It fails unless the part does not exist, as in another variant or a null array. */
function refusedNull(l: Lowering, subtype: Subtype): Expression {
  const { statement } = l.out;
  const requirement = (): string => "an initial value for each part that excludes null";
  if (statement && !l.around.isForeign)
    l.check(() => l.checking("access-check", statement, requirement), [undecided()]);
  return unknown(subtype);
}

/** Whether a default is the same for every object, so that all the elements of an array start equal. */
export function isFixed(value: Expression): boolean {
  if (value.kind === "update")
    return value.fields.every(([, part]) => isFixed(part)) && (value.base.kind !== "array" || isFixed(value.base));
  if (value.kind === "array") return value.elements.every((one) => isFixed(one.value));
  return (
    value.kind === "constant" ||
    value.kind === "unset" ||
    (value.kind === "read" && value.place.variable.isConstant === true)
  );
}

/** Whether the declaration of a record tells what its objects start with. */
function isOpen(l: Lowering, subtype: Subtype, depth: number): boolean {
  const { entity } = subtype.type;
  if (subtype.kind !== "record" || !entity || depth >= MAX_DEPTH || isControlled(subtype.type)) return false;
  const isHidden =
    isPredefined(entity) && entity.tree !== l.model.tree && entity.declaration.kind !== "full_type_declaration";
  return !isHidden && componentsIn(subtype).length <= MAX_COMPONENTS;
}

function recordValue(l: Lowering, subtype: Subtype, constraint: Constraint, depth: number): Expression {
  const values = new Map(constraint.discriminants);
  const discriminants: Discriminants = ({ field, sort }) => values.get(field) ?? unknown(sort);
  for (const component of componentsIn(subtype)) {
    if (values.has(component.step.field) || !mayExist(component, values)) continue;
    const lower = (inner: Lowering): Expression =>
      componentDefault(inner, component, subtype, discriminants, depth + 1);
    const isPlain = isSureToExist(component, values) || isInert(component.subtype, component.initial, depth + 1);
    const value = isPlain ? lower(l) : ifPresent(l, component, values, lower);
    values.set(component.step.field, isFixed(value) ? value : read(whole(l.keep(value, component.subtype))));
  }
  const { statement } = l.out;
  if (!constraint.discriminants && statement && !l.around.isForeign)
    checkDependents(l, worded(statement, "a discriminant's default"), subtype, values);
  return updated(unknown(subtype), [...values]);
}

/** Whether its default runs no code, and so may as well be given where the component does not exist. */
function isInert(subtype: Subtype, initial: Fragment | undefined, depth: number): boolean {
  if (initial) return initial.node.kind === "null_literal" || initial.model().staticValue(initial.node) !== undefined;
  const element = subtype.kind === "array" ? subtype.element?.() : undefined;
  const parts = element ? [{ subtype: element, initial }] : subtype.kind === "record" ? componentsIn(subtype) : [];
  return depth >= MAX_DEPTH || parts.every((part) => isInert(part.subtype, part.initial, depth + 1));
}

function ifPresent(
  l: Lowering,
  component: Component,
  values: ReadonlyMap<Field, Expression>,
  lower: (l: Lowering) => Expression,
): Expression {
  const place = whole(l.keep(unknown(component.subtype), component.subtype));
  wherePresent(l, component, values, (inner) => inner.assign(place, lower(inner)));
  return read(place);
}

export function componentDefault(
  l: Lowering,
  component: Component,
  record: Subtype,
  discriminants: Discriminants,
  depth = 1,
): Expression {
  const { initial, subtype, entity } = component;
  const constraint = constraintOf(subtype, discriminants);
  if (!initial) return entity.kind === "discriminant" ? unknown(subtype) : defaultValue(l, subtype, constraint, depth);
  const bindings: Surroundings["bindings"] = new Map();
  for (const own of entity.kind === "discriminant" ? [] : discriminantsIn(record))
    bindings.set(firstDeclaration(own.entity), holding(l, discriminants(own.step), own.subtype));
  return foreignValue(l, initial, subtype, constraint, bindings);
}

export function foreignValue(
  l: Lowering,
  { node, model }: Fragment,
  subtype: Subtype,
  constraint: Constraint,
  bindings?: Surroundings["bindings"],
): Expression {
  const inner = l.borrowed(model(), bindings);
  const value = inner ? valueFor(inner, node, subtype, constraint) : described(unknown(subtype), subtype, constraint);
  if (value.kind !== "constant") inner?.settle();
  return value;
}
