// RM 4.8 and 13.11.2: making and freeing objects.
import type { Allocator, Node } from "@adapipe/syntax";
import { HEAP, POINTER } from "../form/data.ts";
import { compare, valueOf, whole, ZERO } from "../form/terms.ts";
import { nullExcluded } from "../subtypes/declared.ts";
import { UNKNOWN_SUBTYPE } from "../subtypes/subtype.ts";
import { hasOwnControl } from "./assignments.ts";
import { lowerQualified } from "./conversions.ts";
import { defaultValue } from "./defaults.ts";
import { objectOf } from "./expressions.ts";
import { evaluateIndication } from "./indications.ts";
import type { Lowering, Named } from "./lowering.ts";
import { lowerName } from "./names.ts";
import { boundsOf, contentsOf, holding, load, store } from "./objects.ts";
import { runUnknownCode } from "./unresolved.ts";

export function lowerAllocator(l: Lowering, node: Allocator): Named {
  const subtype = nullExcluded({ ...l.subtypeOf(node), ...POINTER }, true);
  const initial = initialObject(l, node.subject);
  const pointer = l.keep({ kind: "allocation" }, subtype);
  const designated = subtype.element?.() ?? UNKNOWN_SUBTYPE;
  const place = { variable: HEAP, steps: [{ indexes: [valueOf(pointer)], sort: initial.subtype }] };
  l.assign(place, contentsOf(initial));
  const given = boundsOf(initial);
  for (const [dimension, own] of boundsOf({ place, subtype: designated, pointer: whole(pointer) }).entries())
    for (const end of ["first", "last"] as const)
      if (given[dimension]) l.assume(compare(own[end], "=", given[dimension][end]), true);
  if (hasOwnControl(initial.subtype)) runUnknownCode(l, node);
  return objectOf(l, { value: valueOf(pointer), subtype });
}

function initialObject(l: Lowering, subject: Allocator["subject"]): Named {
  if (subject.kind === "qualified_expression") return lowerQualified(l, subject);
  const { subtype, constraint } = evaluateIndication(l, subject);
  return holding(l, defaultValue(l, subtype, constraint), subtype, constraint);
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
