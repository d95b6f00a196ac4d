// RM 4.6 and 4.7: conversions, whether written or implied by an assignment, a call or a return.
import { ancestorsOf } from "@adapipe/semantics";
import type { Application, Node, QualifiedExpression } from "@adapipe/syntax";
import type { Expression } from "../form/data.ts";
import { imageOf } from "../form/images.ts";
import { compare, minus, read, undecided, unknown, ZERO } from "../form/terms.ts";
import { discriminantsIn } from "../subtypes/components.ts";
import type { Subtype } from "../subtypes/subtype.ts";
import { binaryArithmetic, converted } from "./arithmetic.ts";
import { conditional, lowerValue, objectOf, scalar } from "./expressions.ts";
import { type Constraint, type Lowering, type Named, type Operand, worded } from "./lowering.ts";
import { checkNotNull } from "./names.ts";
import {
  boundsOf,
  checkLengths,
  constraintOf,
  contentsOf,
  described,
  discriminantOf,
  holding,
  isSame,
  load,
} from "./objects.ts";
import { termOf } from "./operators.ts";
import { checkPredicates } from "./predicates.ts";
import { checkInSubtype, markedSubtype } from "./ranges.ts";
import { unresolved } from "./unresolved.ts";

/** Evaluates an expression and converts it to a subtype. `constraint` is what the receiving object demands. */
export function valueFor(l: Lowering, node: Node, target: Subtype, constraint: Constraint): Expression {
  if (target.span) {
    const inner = node.kind === "parenthesized_expression" ? node.expression : node;
    const hasArms =
      (inner.kind === "if_expression" || inner.kind === "case_expression") && l.model.staticValue(inner) === undefined;
    // A check is made in each arm, so that its message points at the one that fails.
    if (hasArms && l.subtypeOf(inner).type === target.type) return read(conditional(l, inner, {}, target).place);
    return fitScalar(l, scalar(l, node, target), target, node);
  }
  return fitObject(l, lowerValue(l, node, constraint), target, constraint, node);
}

function fitScalar(l: Lowering, operand: Operand, target: Subtype, node: Node): Expression {
  if (target.kind !== "access") checkInSubtype(l, node, operand, target);
  else if (target.excludesNull && !operand.subtype.excludesNull) checkNotNull(l, operand.value, node);
  if (target.constrainsDesignated && operand.subtype !== target) {
    const checking = l.checking("length-check", node, () => `${l.text(node)}.all to have the constraint of its target`);
    l.check(() => checking, [undecided()], { when: compare(operand.value, "/=", ZERO) });
  }
  if (target.predicates?.length) checkPredicates(l, objectOf(l, operand), target, node);
  return operand.value;
}

export function fitObject(l: Lowering, object: Named, target: Subtype, constraint: Constraint, node: Node): Expression {
  if (target.span) return object.subtype.span ? fitScalar(l, load(l, object, node), target, node) : unknown(target);
  const value = object.subtype.kind === target.kind ? fitComposite(l, object, target, constraint, node) : undefined;
  if (target.predicates?.length) checkPredicates(l, object, target, node);
  return value ?? described(object.subtype.span ? unknown(target) : contentsOf(object), target, constraint);
}

function fitComposite(
  l: Lowering,
  object: Named,
  target: Subtype,
  { bounds, discriminants }: Constraint,
  node: Node,
): Expression {
  const value = contentsOf(object);
  for (const { step, subtype } of discriminants ? discriminantsIn(target) : []) {
    const [wanted, own] = [discriminants?.get(step.field), discriminantOf(object, step)];
    if (!wanted || isSame(wanted, own)) continue;
    const text = (): string => l.text(node) + step.field.suffix;
    const needed = (): string => (wanted.kind === "constant" ? imageOf(wanted.value, subtype) : "that of its target");
    const checking = l.checking("discriminant-check", node, () => `${text()} to be ${needed()}`);
    l.check(() => checking, [compare(own, "=", wanted)], { subject: { value: own, sort: subtype, text } });
  }
  if (!bounds) return value;
  const own = boundsOf(object);
  checkLengths(l, own, bounds, node);
  const by = bounds.map(({ first }, dimension) => minus(first, own[dimension]?.first ?? first));
  const isInPlace = by.every((distance) => distance.kind === "constant" && distance.value === 0n);
  return described(isInPlace ? value : { kind: "slide", sort: target, array: value, by }, target, { bounds });
}

export function lowerQualified(l: Lowering, { subtypeMark, operand }: QualifiedExpression): Named {
  const target = markedSubtype(l, subtypeMark);
  const inner = operand.kind === "parenthesized_expression" ? operand.expression : operand;
  const constraint = constraintOf(target);
  if (target.span) return objectOf(l, { value: valueFor(l, inner, target, constraint), subtype: target });
  const object = lowerValue(l, inner, constraint);
  checkUnmoved(l, object, constraint, inner);
  return holding(l, fitObject(l, object, target, constraint, inner), target);
}

/** RM 4.7(4): the operand of a qualified expression does not slide. */
export function checkUnmoved(l: Lowering, object: Named, { bounds = [] }: Constraint, node: Node): void {
  const own = object.subtype.kind === "array" ? boundsOf(object) : [];
  const conditions = bounds.flatMap(({ first }, at) =>
    own[at] && !isSame(own[at].first, first) ? compare(own[at].first, "=", first) : [],
  );
  l.check(() => l.checking("range-check", node, () => `${l.text(node)} to have the bounds of its subtype`), conditions);
}

export function lowerConversion(l: Lowering, node: Application): Named {
  const operand = node.arguments[0]?.value;
  if (!operand) return unresolved(l, node);
  const target = markedSubtype(l, node.prefix);
  if (target.span)
    return objectOf(l, {
      value: convertScalar(l, numericOperand(l, operand, target), target, operand),
      subtype: target,
    });
  return viewAs(l, lowerValue(l, operand), target, operand);
}

export function convertScalar(l: Lowering, operand: Operand, target: Subtype, node: Node): Expression {
  const [from, to] = [operand.subtype.element?.(), target.element?.()];
  if (target.kind === "access" && from && to) checkTag(l, from, to, node, operand.value);
  return fitScalar(l, converted(l, operand, target), target, node);
}

/** A real literal, and a product of fixed point values, have no type until they are converted. */
function numericOperand(l: Lowering, node: Node, target: Subtype): Operand {
  if (l.subtypeOf(node).span) return scalar(l, node);
  const [step, ...others] = node.kind === "binary_operation" ? node.steps : [];
  if (step && others.length === 0 && node.kind === "binary_operation" && l.model.staticValue(node) === undefined) {
    const [left, right] = [termOf(l, { node: node.left }), termOf(l, { node: step.right })];
    const isFixed =
      l.meaning(step)?.form === "operator" && [left, right].some(({ subtype }) => subtype.kind === "fixed");
    return isFixed ? binaryArithmetic(l, step.symbol, left, right, target, node) : l.operand(unknown(target), target);
  }
  return scalar(l, node, target);
}

/** The same object, seen as one of another subtype. */
function viewAs(l: Lowering, object: Named, target: Subtype, node: Node): Named {
  checkTag(l, object.subtype, target, node);
  const constraint = constraintOf(target);
  if (target.kind !== "array" || object.subtype.kind !== "array") {
    if (target.kind === "record" && object.subtype.kind === "record") fitComposite(l, object, target, constraint, node);
    return { ...object, subtype: target };
  }
  if (constraint.bounds) return holding(l, fitObject(l, object, target, constraint, node), target);
  const bounds = boundsOf(object);
  for (const [dimension, own] of bounds.entries()) {
    const [from, to] = [object.subtype.indexes?.[dimension], target.indexes?.[dimension]];
    if (from && to) checkInSubtype(l, worded(node, `${l.text(node)}'Range`), { ...own, subtype: from }, to);
  }
  return { ...object, subtype: target, bounds };
}

/** Tags are not followed, so a conversion away from the root of a class is never proved. */
export function checkTag(l: Lowering, from: Subtype, to: Subtype, node: Node, pointer?: Expression): void {
  const [source, wanted] = [from.type.specific, to.type.specific ?? to.type];
  if (!source || source === wanted || ancestorsOf(source).includes(wanted) || to.kind !== "record") return;
  const requirement = (): string =>
    `${l.text(node)} to be in ${wanted.entity?.tree.nameText(wanted.entity.name) ?? "the"}'Class`;
  const when = pointer && compare(pointer, "/=", ZERO);
  l.check(() => l.checking("tag-check", node, requirement), [undecided()], { when });
}

/** RM 5.2(10) and 3.9.2(16): two class-wide values that meet must have one tag. */
export function checkSameTag(l: Lowering, node: Node, other: () => string): void {
  l.check(() => l.checking("tag-check", node, () => `${l.text(node)} to have the tag of ${other()}`), [undecided()]);
}
