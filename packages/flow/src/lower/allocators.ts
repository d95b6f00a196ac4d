// RM 4.8 and 13.11.2: making and freeing objects.
import type { Allocator, Node } from "@adapipe/syntax";
import { HEAP, POINTER } from "../form/data.ts";
import { compare, valueOf, whole, ZERO } from "../form/terms.ts";
import { nullExcluded } from "../subtypes/declared.ts";
import { type Subtype, UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import { hasOwnControl } from "./assignments.ts";
import { checkUnmoved, fitObject, lowerQualified } from "./conversions.ts";
import { defaultValue } from "./defaults.ts";
import { objectOf } from "./expressions.ts";
import { evaluateIndication } from "./indications.ts";
import type { Lowering, Named } from "./lowering.ts";
import { hasTasks } from "./masters.ts";
import { lowerName } from "./names.ts";
import { boundsOf, constraintOf, contentsOf, holding, load, store } from "./objects.ts";
import { runUnknownCode } from "./unresolved.ts";

export function lowerAllocator(l: Lowering, node: Allocator): Named {
  const subtype = nullExcluded({ ...l.subtypeOf(node), ...POINTER }, true);
  const designated = subtype.element?.() ?? UNKNOWN_SUBTYPE;
  const initial = asDesignated(l, initialObject(l, node.subject), designated, node.subject);
  const pointer = l.keep({ kind: "allocation" }, subtype);
  const place = { variable: HEAP, steps: [{ indexes: [valueOf(pointer)], sort: initial.subtype }] };
  l.assign(place, contentsOf(initial));
  const given = boundsOf(initial);
  for (const [dimension, own] of boundsOf({ place, subtype: designated, pointer: whole(pointer) }).entries())
    for (const end of ["first", "last"] as const)
      if (given[dimension]) l.assume(compare(own[end], "=", given[dimension][end]), true);
  if (hasOwnControl(initial.subtype) || hasTasks(initial.subtype)) runUnknownCode(l, node);
  return objectOf(l, { value: valueOf(pointer), subtype });
}

function initialObject(l: Lowering, subject: Allocator["subject"]): Named {
  if (subject.kind === "qualified_expression") return lowerQualified(l, subject);
  const { subtype, constraint } = evaluateIndication(l, subject);
  return holding(l, defaultValue(l, subtype, constraint), subtype, constraint);
}

/** RM 4.8(7-10): the new object must suit the subtype that its access type designates. */
function asDesignated(l: Lowering, object: Named, designated: Subtype, subject: Allocator["subject"]): Named {
  const { span, bounds, discriminants, predicates } = designated;
  const isGiven = subject.kind === "qualified_expression";
  const isLimiting = (bounds ?? discriminants) !== undefined || (isGiven && (span ?? predicates) !== undefined);
  if (!isLimiting || designated === object.subtype || designated.kind !== object.subtype.kind) return object;
  const constraint = constraintOf(designated);
  if (!isGiven) checkUnmoved(l, object, constraint, subject);
  const target = isGiven ? designated : { ...designated, predicates: [] };
  return holding(l, fitObject(l, object, target, constraint, subject), span ? designated : object.subtype, constraint);
}

/** A call of an instance of Unchecked_Deallocation. */
export function lowerFree(l: Lowering, actual: Node): void {
  const inner =
    l.meaning(actual)?.form === "conversion" && actual.kind === "application" ? actual.arguments[0]?.value : undefined;
  const object = lowerName(l, inner ?? actual);
  if (!object.subtype.span) return;
  const pointer = l.keep(load(l, object, actual).value, POINTER);
  const alive = l.checking("use-after-free", actual, () => `${l.text(actual)}.all not to be freed already`);
  l.out.emit({ kind: "use", place: whole(pointer), need: "alive", ...alive, onFailure: undefined });
  if (hasOwnControl(object.subtype.element?.() ?? object.subtype)) runUnknownCode(l, actual);
  l.out.emit({ kind: "free", pointer: valueOf(pointer), site: l.site(actual) });
  store(l, object, ZERO);
}
