// RM 8.3(12.2), 9.1(9.2) and 9.4(11.1): what stands for an interface's operation where no subprogram overrides it.
import { firstDeclaration } from "../declarations/completions.ts";
import { typeConform } from "../declarations/conformance.ts";
import { tableOf } from "../declarations/declare.ts";
import { profileOf } from "../declarations/profiles.ts";
import { specificationScope } from "../declarations/scopes.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import type { Type } from "../model/type.ts";
import { allPrimitives, controlled, controllingType, inheritedBy, primitivesOf } from "./primitives.ts";
import { ancestorsOf, definitionOf, viewsOf } from "./views.ts";

/** Both are first declarations. */
export interface Implementation {
  /** An operation of an interface. */
  readonly operation: Entity;
  /** The inherited subprogram, the entry or the protected subprogram that a call of it runs. */
  readonly by: Entity;
}

/** For a type, or a single task or protected object. What is overridden in the usual way is left to `overriddenBy`. */
export function implementationsIn(entity: Entity): Implementation[] {
  const first = firstDeclaration(entity);
  const type = typeOf(first);
  const keys = ancestorsOf(type).flatMap((ancestor) => (ancestor.entity ? operationNames(ancestor.entity) : []));
  return [...new Set(keys)].flatMap((key) => {
    const inherited = viewsOf(first).flatMap((view) => inheritedBy(view, key));
    return inherited.filter(isOfInterface).flatMap((copy) => {
      const operation = firstDeclaration(copy);
      const by = memberFor(copy, first, type) ?? inheritedFor(copy, type);
      return by && by !== operation ? [{ operation, by }] : [];
    });
  });
}

const operationNames = remembered<readonly string[]>([], (type) =>
  isInterface(type) ? allPrimitives(typeOf(type)).map(({ key }) => key) : [],
);

function isInterface(type: Entity): boolean {
  return viewsOf(type).some((view) => definitionOf(view)?.kind === "interface_type_definition");
}

function isOfInterface(operation: Entity): boolean {
  const type = controllingType(firstDeclaration(operation))?.entity;
  return type !== undefined && isInterface(type);
}

/** The entry or protected subprogram whose profile is that of the operation less its first parameter. */
function memberFor(operation: Entity, first: Entity, type: Type): Entity | undefined {
  const { parameters, result } = profileOf(operation);
  const [target, ...others] = parameters;
  if (!target || controlled(target.type) !== type) return undefined;
  return viewsOf(first)
    .filter(({ declaration }) => "visibleDeclarations" in declaration)
    .flatMap((view) => tableOf(specificationScope(view).part).names.get(operation.key) ?? [])
    .find((member) => member.isOverloadable && typeConform(profileOf(member), { parameters: others, result }));
}

/** What comes from the parent type wins over a null procedure of an interface, and that over an abstract one. */
function inheritedFor(operation: Entity, type: Type): Entity | undefined {
  const homographs = primitivesOf(type, operation.key).filter((one) =>
    typeConform(profileOf(one), profileOf(operation)),
  );
  if (homographs.some(({ inheritedFrom }) => !inheritedFrom)) return undefined;
  const winner =
    homographs.find((one) => !isOfInterface(one)) ??
    homographs.find(({ declaration }) => declaration.kind === "null_procedure_declaration");
  return winner && firstDeclaration(winner);
}
