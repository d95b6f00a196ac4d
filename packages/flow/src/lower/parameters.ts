// RM 6.4.1: passing a parameter, and copying it back.
import { type Entity, type Parameter, typeOf } from "@adapipe/semantics";
import { readExpression } from "@adapipe/semantics/inspection";
import type { Node } from "@adapipe/syntax";
import type { Argument } from "../form/control.ts";
import type { Expression, Variable } from "../form/data.ts";
import { constant, read, unknown, updated, whole } from "../form/terms.ts";
import { isMutable } from "../subtypes/components.ts";
import { fragment, subtypeOf, subtypeOfType } from "../subtypes/declared.ts";
import { type Fragment, isScalar, onceEach, type Subtype } from "../subtypes/subtype.ts";
import { CONSTRAINED } from "./assignments.ts";
import type { Actual } from "./calls.ts";
import { checkTag, convertScalar, fitObject, valueFor } from "./conversions.ts";
import { foreignValue } from "./defaults.ts";
import { type Lowering, type Named, worded } from "./lowering.ts";
import { lowerName } from "./names.ts";
import { constraintOf, contentsOf, forget, holding, load, store, valueAt } from "./objects.ts";
import { markedSubtype } from "./ranges.ts";

export interface Passed extends Argument {
  /** What the parameter is inside the callee: first before the call, then after it. */
  readonly formal: Named;
  readonly copyBack?: () => void;
}

export const defaultOf = onceEach((parameter: Entity): Fragment | undefined => {
  const { declaration, scope } = parameter;
  const node = "defaultExpression" in declaration ? declaration.defaultExpression : undefined;
  return node && fragment(node, () => readExpression(node, scope, typeOf(parameter)));
});

export function pass(
  l: Lowering,
  { entity, type, mode }: Parameter,
  actual: Actual | undefined,
  typed = entity,
): Passed {
  const subtype = typed ? subtypeOf(typed) : subtypeOfType(type);
  const constraint = constraintOf(subtype);
  const given = (value: Expression): Passed => {
    const formal = holding(l, value, subtype);
    return { value: read(formal.place), formal };
  };
  const initial = entity && defaultOf(entity);
  if (!actual) return given(initial ? foreignValue(l, initial, subtype, constraint) : unknown(subtype));
  const { node, object } = actual;
  if (mode !== "in") return passVariable(l, actual, subtype, mode);
  return given(object ? fitObject(l, object, subtype, constraint, node) : valueFor(l, node, subtype, constraint));
}

function passVariable(
  l: Lowering,
  { node, object: evaluated }: Actual,
  subtype: Subtype,
  mode: "out" | "in out",
): Passed {
  const operand =
    l.meaning(node)?.form === "conversion" && node.kind === "application" ? node.arguments[0]?.value : undefined;
  const object = evaluated ?? lowerName(l, operand ?? node);
  if (operand && node.kind === "application") checkTag(l, object.subtype, markedSubtype(l, node.prefix), operand);
  const result: Variable = l.temporary(subtype);
  const formal = holding(l, valueIn(l, object, subtype, mode, node), subtype);
  const copyBack = (): void => {
    const last = valueAt(whole(result), subtype);
    if (subtype.span && object.subtype.span) return store(l, object, copiedBack(l, last, object.subtype, node));
    if (
      object.subtype.kind !== subtype.kind ||
      (subtype.bounds && !object.bounds) ||
      (operand && subtype.kind === "array")
    )
      return forget(l, object);
    store(
      l,
      object,
      subtype.bounds ? fitObject(l.with({ isForeign: true }), last, object.subtype, object, node) : read(last.place),
    );
  };
  return { value: read(formal.place), result, place: subtype.span ? undefined : object.place, formal, copyBack };
}

function valueIn(l: Lowering, object: Named, subtype: Subtype, mode: "out" | "in out", node: Node): Expression {
  if (isScalar(subtype) && mode === "out")
    return subtype.defaultValue ? unknown(subtype) : { kind: "unset", sort: subtype };
  if (subtype.span && object.subtype.span)
    return mode === "out" ? contentsOf(object) : convertScalar(l, load(l, object, node), subtype, node);
  const value = fitObject(l, object, subtype, constraintOf(subtype), node);
  if (subtype.kind !== "record" || !isMutable(subtype)) return value;
  const isParameter = object.place.steps.length === 0 && object.place.variable.entity?.kind === "parameter";
  const isConstrained = object.discriminants ?? object.pointer;
  return isParameter && !isConstrained
    ? value
    : updated(value, [[CONSTRAINED.field, constant(isConstrained ? 1n : 0n)]]);
}

/** The parameter may have been left unset, which is no fault until the actual is read. */
function copiedBack(l: Lowering, last: Named, target: Subtype, node: Node): Expression {
  return convertScalar(
    l,
    { value: read(last.place), subtype: last.subtype },
    target,
    worded(node, `what the call leaves in ${l.text(node)}`),
  );
}
