// What a call may change where the callee's body is not followed.
import { actualOf, type Entity, formalsOf, lookUp, profileOf, type Type, typeConform } from "@adapipe/semantics";
import { readSubprogramName } from "@adapipe/semantics/inspection";
import { finalCallee } from "./callees.ts";
import type { Effects } from "./form/control.ts";
import { isPredefined, itemSpecifies } from "./subtypes/aspects.ts";
import { subtypeOfType } from "./subtypes/declared.ts";
import { onceEach } from "./subtypes/subtype.ts";
import { genericsAround } from "./variables.ts";

/** The predefined library is presumed to leave the user's variables alone, unless it is given a subprogram to call. */
export const effectsOf = onceEach((callee: Entity): Effects => {
  if (isHarmless(callee)) return heapEffects(callee);
  return isPredefined(callee) && !callsBack(callee) ? heapEffects(callee) : "all";
});

function heapEffects(callee: Entity): Effects {
  const isPointer = ({ type }: { type: Type }): boolean =>
    subtypeOfType(type).kind === "access" ? !isNamed(type, "file_type") : isNamed(type, "address");
  return profileOf(callee).parameters.some(isPointer) ? "heap" : "none";
}

function isNamed({ entity }: Type, key: string): boolean {
  return entity?.key === key && isPredefined(entity);
}

function hasNoGlobals({ declaration }: Entity): boolean {
  const aspects = "aspects" in declaration ? declaration.aspects : [];
  return aspects.some(
    ({ mark, definition }) =>
      mark.kind === "identifier" && mark.key === "global" && definition?.kind === "null_literal",
  );
}

function callsBack(callee: Entity): boolean {
  const takesSubprogram = profileOf(callee).parameters.some(
    ({ type }) => type.shape?.profile ?? (type.specific ? true : undefined),
  );
  const generics = [...(callee.generic ? [callee] : []), ...genericsAround(callee.scope)];
  return (
    takesSubprogram || generics.some(hasActiveActual) || callee.declaration.kind === "formal_subprogram_declaration"
  );
}

/** Whether an instance has been given a subprogram that may change a variable. */
const hasActiveActual = onceEach((instance: Entity): boolean =>
  formalsOf(instance).some((formal) => {
    if (formal.declaration.kind !== "formal_subprogram_declaration") return false;
    const { instantiation } = instance;
    if (formal.kind !== "function" || !instantiation) return formal.kind !== "function";
    const isOfLibrary = (actual: Entity): boolean => isPredefined(actual) && actual.tree !== instantiation.tree;
    return actualsFor(formal, instantiation).some((actual) => !isOfLibrary(actual) && !isHarmless(finalCallee(actual)));
  }),
);

/** A default is whichever subprogram of the formal's name and profile is visible at the instantiation. */
function actualsFor(formal: Entity, { scope, declaration }: Entity): readonly Entity[] {
  const [actual, profile] = [actualOf(formal), profileOf(formal)];
  if (!actual)
    return lookUp(formal.key, scope, declaration.first).entities.filter(
      (one) => one.isOverloadable && typeConform(profile, profileOf(one)),
    );
  const entity = readSubprogramName(actual.node, actual.scope, profile).meaningOf(actual.node)?.entity;
  return entity && entity.kind !== "literal" ? [entity] : [];
}

function isHarmless(callee: Entity): boolean {
  return itemSpecifies(callee, "pure_function") || hasNoGlobals(callee);
}
