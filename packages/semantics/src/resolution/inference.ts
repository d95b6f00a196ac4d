// The types of declarations that do not name theirs.
import type { Node } from "@adapipe/syntax";
import { typeDenotedBy } from "../declarations/typing.ts";
import type { Entity, Profile } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { isDiscrete } from "../types/classes.ts";
import { cursorType, elementType } from "../types/containers.ts";
import { shapeOf } from "../types/views.ts";
import { isRange, resolveRange } from "./ranges.ts";
import { Resolver } from "./resolver.ts";

export function inferredType(expression: Node, scope: Scope): Type {
  return new Resolver(scope, undefined).resolve(expression);
}

export function rangeType(range: Node, scope: Scope): Type {
  return resolveRange(new Resolver(scope, undefined), range, UNKNOWN);
}

/** What follows `in` or `of` cannot see the parameter itself. */
function outside(scope: Scope): Scope {
  return scope.parent?.open(scope.limit, undefined, "statement", []) ?? scope;
}

export function loopParameterType({ declaration, scope, name }: Entity): Type {
  const r = new Resolver(outside(scope), undefined);
  if ("subtype" in declaration && declaration.subtype) return typeDenotedBy(declaration.subtype, r.scope);
  switch (declaration.kind) {
    case "iterator_specification":
      return elementType(resolveIterable(r, declaration.iterable), scope);
    case "loop_parameter_specification":
      return declaration.choices[0] ? domainType(r, declaration.choices[0]) : UNKNOWN;
    case "entry_index_specification":
      return resolveRange(r, declaration.family, UNKNOWN);
    case "parallel_specification":
      return declaration.chunks ? resolveRange(r, declaration.chunks, UNKNOWN) : UNKNOWN;
    case "procedural_iterator":
      return loopBodyProfile(r, declaration.call)?.parameters[declaration.parameters.indexOf(name)]?.type ?? UNKNOWN;
    default:
      return UNKNOWN;
  }
}

export function resolveIterable(r: Resolver, iterable: Node): Type {
  return r.resolveWhere(iterable, (type) => elementType(type, r.scope) !== UNKNOWN);
}

function domainType(r: Resolver, domain: Node): Type {
  if (isRange(r, domain)) return resolveRange(r, domain, UNKNOWN);
  const type = r.resolveWhere(domain, (iterator) => cursorType(iterator) !== UNKNOWN);
  return isDiscrete(type, r.scope) ? type : cursorType(type);
}

/** RM 5.5.3: the body of the loop is passed as the procedure's last parameter, or where `<>` stands. */
function loopBodyProfile(r: Resolver, call: Node): Profile | undefined {
  const callables = r.meanings(call.kind === "application" ? call.prefix : call);
  const bodies = callables.flatMap(
    ({ profile }) => profile?.parameters.flatMap(({ type }) => shapeOf(type, r.scope).profile ?? []).at(-1) ?? [],
  );
  return bodies.length === 1 ? bodies[0] : undefined;
}
