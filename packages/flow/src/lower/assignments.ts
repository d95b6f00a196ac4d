// RM 5.2: assignment statements.
import type { AssignmentStatement } from "@adapipe/syntax";
import { type FieldStep, plainSort } from "../form/data.ts";
import { compare, part, read, updated, ZERO } from "../form/terms.ts";
import { isPredefined } from "../subtypes/aspects.ts";
import { componentsIn, discriminantsIn, isControlled, isMutable } from "../subtypes/components.ts";
import { onceEach, type Subtype } from "../subtypes/subtype.ts";
import { isOverlay } from "../variables.ts";
import { checkSameTag, valueFor } from "./conversions.ts";
import type { Constraint, Lowering, Named } from "./lowering.ts";
import { lowerName } from "./names.ts";
import { boundsOf, discriminantOf, forget, holding, store } from "./objects.ts";
import { runUnknownCode } from "./unresolved.ts";

/** RM 3.7.2: whether the actual of a parameter is constrained. A call adds it to the value that it passes. */
export const CONSTRAINED: FieldStep = {
  field: { suffix: "'Constrained" },
  sort: { ...plainSort("enumeration", { low: 0n, high: 1n }), image: (value) => (value === 0n ? "False" : "True") },
};

export function lowerAssignment(l: Lowering, node: AssignmentStatement): void {
  const target = lowerName(l, node.variable);
  const { subtype, place } = target;
  l.around.bindings.set("target", target);
  const constraint = demandedBy(target);
  let value = valueFor(l, node.expression, subtype, constraint);
  if (
    place.steps.length === 0 &&
    place.variable.entity?.kind === "parameter" &&
    subtype.kind === "record" &&
    isMutable(subtype) &&
    !constraint.discriminants
  ) {
    const source = holding(l, value, subtype);
    checkConstrained(l, target, source, node);
    value = updated(read(source.place), [[CONSTRAINED.field, read(part(place, CONSTRAINED))]]);
  }
  if (subtype.type.specific) checkSameTag(l, node.expression, () => l.text(node.variable));
  store(l, target, value, node);
  const { entity } = place.variable;
  if (entity && isOverlay(entity)) runUnknownCode(l, node, "heap");
  if (!hasOwnControl(subtype)) return;
  runUnknownCode(l, node);
  forget(l, target);
}

/** Whether Initialize, Adjust or Finalize of the user's own may run for it, or for a part of it. */
export const hasOwnControl: (subtype: Subtype) => boolean = onceEach((subtype: Subtype): boolean => {
  const { type, kind, element } = subtype;
  const { entity } = type.specific ?? type;
  if (kind === "array") return element !== undefined && hasOwnControl(element());
  if (kind !== "record" || !entity || isPredefined(entity)) return false;
  return isControlled(type) || componentsIn(subtype).some((part) => hasOwnControl(part.subtype));
}, false);

function demandedBy(target: Named): Constraint {
  const { subtype, discriminants, pointer } = target;
  if (subtype.kind === "array") return { bounds: boundsOf(target) };
  const own =
    subtype.kind === "record" && (pointer !== undefined || !isMutable(subtype)) ? discriminantsIn(subtype) : [];
  const scalars = own.filter(({ subtype: { kind } }) => kind !== "access");
  if (discriminants || scalars.length === 0) return { discriminants };
  return { discriminants: new Map(scalars.map(({ step }) => [step.field, discriminantOf(target, step)])) };
}

function checkConstrained(l: Lowering, target: Named, source: Named, node: AssignmentStatement): void {
  const requirement = (): string => `${l.text(node.variable)} to be unconstrained, or to keep its discriminants`;
  const isFree = compare(read(part(target.place, CONSTRAINED)), "=", ZERO);
  for (const { step } of discriminantsIn(target.subtype)) {
    const when = compare(discriminantOf(source, step), "/=", discriminantOf(target, step));
    l.check(() => l.checking("discriminant-check", node.expression, requirement), [isFree], { when });
  }
}
