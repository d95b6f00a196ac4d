// RM 3.2.2: elaborating a subtype indication or an array definition evaluates its constraint, and checks it.
import type { Type } from "@adapipe/semantics";
import type { CompositeConstraint, Node, SubtypeIndication } from "@adapipe/syntax";
import type { Expression, Field, FieldStep } from "../form/data.ts";
import { unknown, whole } from "../form/terms.ts";
import { componentsIn, discriminantsIn } from "../subtypes/components.ts";
import { associationFor, variablesKeeping } from "../subtypes/constraints.ts";
import { baseOf, type Limit, type Subtype } from "../subtypes/subtype.ts";
import { valueFor } from "./conversions.ts";
import type { Bounds, Constraint, Lowering } from "./lowering.ts";
import { boundsFrom, constraintOf, type Discriminants } from "./objects.ts";
import { checkInSubtype, lowerRange, markedSubtype } from "./ranges.ts";
import { mayExist, wherePresent } from "./variants.ts";

/** The subtype of the declaration must have been asked for, so that it has named the constants to be assigned. */
export function elaborate(l: Lowering, node: Node): void {
  if (node.kind === "subtype_indication") return void evaluateIndication(l, node);
  if (node.kind === "derived_type_definition") return elaborate(l, node.parent);
  if (node.kind === "access_to_object_definition") return elaborate(l, node.designated);
  if (node.kind !== "array_type_definition") return;
  for (const index of node.indexes) {
    if (index.kind === "subtype_indication") elaborate(l, index);
    else if (index.kind !== "range" || index.high.kind !== "box") keep(l, index, lowerRange(l, index));
  }
  elaborate(l, node.component);
}

function keep(l: Lowering, node: Node, { first, last }: Bounds): void {
  for (const [which, variable] of variablesKeeping(node).entries()) {
    if (!variable) continue;
    l.out.locals.add(variable);
    l.assign(whole(variable), which === 0 ? first : last);
  }
}

export function evaluateIndication(l: Lowering, node: SubtypeIndication): { subtype: Subtype; constraint: Constraint } {
  const subtype = markedSubtype(l, node.subtypeMark);
  const { constraint } = node;
  if (constraint?.kind === "composite_constraint") {
    const designated = subtype.kind === "access" ? subtype.element?.() : undefined;
    const given = evaluateComposite(l, constraint, designated ?? subtype);
    return { subtype, constraint: designated ? {} : given };
  }
  const range = constraint?.kind === "range_constraint" ? constraint.range : constraint?.range?.range;
  if (range && range.kind !== "box" && subtype.span) keep(l, range, lowerRange(l, node));
  return { subtype, constraint: constraintOf(subtype) };
}

function evaluateComposite(l: Lowering, node: CompositeConstraint, subtype: Subtype): Constraint {
  if (subtype.indexes?.length === node.associations.length) {
    const bounds = node.associations.map(({ value }, dimension) => {
      const range = lowerRange(l, value);
      checkInSubtype(l, value, range, subtype.indexes?.[dimension] ?? range.subtype);
      keep(
        l,
        value.kind === "subtype_indication" && value.constraint?.kind === "range_constraint"
          ? value.constraint.range
          : value,
        range,
      );
      return range;
    });
    return { bounds };
  }
  const discriminants = new Map<Field, Expression>();
  for (const [position, { entity, step, subtype: own }] of discriminantsIn(subtype).entries()) {
    const given = associationFor(node, entity.key, position);
    if (!given || !own.span) continue;
    const value = valueFor(l, given, own, {});
    keep(l, given, { first: value, last: value });
    discriminants.set(step.field, value);
  }
  if (subtype.kind !== "record") return {};
  checkDependents(l, node, subtype, discriminants);
  return { discriminants };
}

/** RM 3.7.1(10): the bounds and discriminants that a record's discriminants give to its components must suit those. */
export function checkDependents(
  l: Lowering,
  at: Pick<Node, "first" | "last">,
  record: Subtype,
  values: ReadonlyMap<Field, Expression>,
  around: readonly Type[] = [],
): void {
  // Only an illegal record holds itself.
  if (around.includes(record.type)) return;
  const valueOf: Discriminants = ({ field, sort }) => values.get(field) ?? unknown(sort);
  for (const component of discriminantsIn(record).length > 0 ? componentsIn(record) : []) {
    const { bounds = [], discriminants } = component.subtype;
    const limits = [...bounds.flatMap(({ first, last }) => [first, last]), ...(discriminants?.values() ?? [])];
    if (limits.some(isDependent) && mayExist(component, values))
      wherePresent(l, component, values, (inner) =>
        checkDependent(inner, at, component.subtype, valueOf, [...around, record.type]),
      );
  }
}

function isDependent(limit: Limit | undefined): limit is FieldStep {
  return typeof limit === "object" && "field" in limit;
}

function checkDependent(
  l: Lowering,
  at: Pick<Node, "first" | "last">,
  subtype: Subtype,
  valueOf: Discriminants,
  around: readonly Type[],
): void {
  for (const [dimension, limits] of (subtype.bounds ?? []).entries()) {
    const index = subtype.indexes?.[dimension];
    if (index && [limits.first, limits.last].some(isDependent))
      checkInSubtype(l, at, { ...boundsFrom(limits, valueOf), subtype: baseOf(index) }, index);
  }
  for (const inner of subtype.discriminants ? discriminantsIn(subtype) : []) {
    const limit = subtype.discriminants?.get(inner.step.field);
    if (isDependent(limit))
      checkInSubtype(l, at, { value: valueOf(limit), subtype: baseOf(inner.subtype) }, inner.subtype);
  }
  const { discriminants } = constraintOf(subtype, valueOf);
  if (discriminants) checkDependents(l, at, subtype, discriminants, around);
}
