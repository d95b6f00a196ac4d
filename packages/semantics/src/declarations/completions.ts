// RM 3.11.1: which declaration a body or a full view completes.
import type { NodeKind } from "@adapipe/syntax";
import { declarationOfUnit } from "../library/units.ts";
import type { Entity } from "../model/entity.ts";
import { cached } from "../model/lazy.ts";
import type { Part, Scope } from "../model/scope.ts";
import { fullyConform } from "./conformance.ts";
import { MANY_HOMONYMS, tableOf } from "./declare.ts";
import { narrowed } from "./homonyms.ts";
import { profileOf } from "./profiles.ts";
import { discriminantScope, privateScope, profileScope } from "./scopes.ts";
import { typeOf } from "./typing.ts";

const COMPLETE_SUBPROGRAMS = new Set<NodeKind>([
  "subprogram_body",
  "subprogram_body_stub",
  "subprogram_renaming_declaration",
  "expression_function_declaration",
  "null_procedure_declaration",
  "entry_body",
]);
const PARTIAL_VIEWS = new Set<NodeKind>([
  "incomplete_type_declaration",
  "private_type_declaration",
  "private_extension_declaration",
]);

/** The declaration that an entity completes, or the entity itself. An inherited one leads to its ancestor's. */
export function firstDeclaration(entity: Entity): Entity {
  return entity.cache.first ?? cached(entity, "first", entity, findFirst);
}

function findFirst(entity: Entity): Entity {
  const earlier = entity.inheritedFrom ?? completed(entity);
  return earlier ? firstDeclaration(earlier) : entity;
}

function completed(entity: Entity): Entity | undefined {
  const { declaration } = entity;
  if (entity.scope.part.role === "context") return declarationOfUnit(entity);
  switch (entity.kind) {
    case "procedure":
    case "function":
    case "entry":
      return COMPLETE_SUBPROGRAMS.has(declaration.kind) ? completedSubprogram(entity) : undefined;
    case "package":
    case "task":
    case "protected":
      return /_body/.test(declaration.kind)
        ? earlierHomonyms(entity).find((other) => !other.isOverloadable)
        : undefined;
    case "type":
      return earlierHomonyms(entity).find((other) => PARTIAL_VIEWS.has(other.declaration.kind));
    case "constant":
      return entity.scope.part.role === "private"
        ? earlierHomonyms(entity).find(({ kind }) => kind === "constant")
        : undefined;
    case "parameter":
      return earlierParameter(entity);
    case "discriminant":
      return earlierDiscriminant(entity, "private");
    default:
      return undefined;
  }
}

function completedSubprogram(body: Entity): Entity | undefined {
  const likely = (homonyms: readonly Entity[]): readonly Entity[] =>
    homonyms.length < MANY_HOMONYMS
      ? homonyms
      : narrowed(
          homonyms,
          profileOf(body).parameters.map(({ type }) => (type.entity ? type : undefined)),
        );
  const awaitsBody = ({ declaration: { kind } }: Entity): boolean =>
    kind === "subprogram_declaration" || kind === "entry_declaration";
  return earlierHomonyms(body, likely).find(
    (other) => awaitsBody(other) && (other.generic !== undefined || fullyConform(other, body)),
  );
}

const generics = new WeakMap<readonly Entity[], readonly Entity[]>();

function mayBeGeneric(homonyms: readonly Entity[]): readonly Entity[] {
  if (homonyms.length < MANY_HOMONYMS) return homonyms;
  if (!generics.has(homonyms))
    generics.set(
      homonyms,
      homonyms.filter(({ generic }) => generic),
    );
  return generics.get(homonyms) ?? homonyms;
}

/** The generic subprogram that a body belongs to. It is found by name, since the body's profile needs its formals. */
export function genericOfBody(body: Entity): Entity | undefined {
  if (!COMPLETE_SUBPROGRAMS.has(body.declaration.kind)) return undefined;
  if (body.scope.part.role !== "context") return earlierHomonyms(body, mayBeGeneric).find(({ generic }) => generic);
  const earlier = declarationOfUnit(body);
  return earlier && (earlier.generic ? earlier : genericOfBody(earlier));
}

/** The parameter of the same name in the declaration that its owner completes. */
function earlierParameter({ scope, key }: Entity): Entity | undefined {
  const { owner, role } = scope.part;
  if (role !== "profile") return undefined;
  if (owner) {
    // The parameters of an accept statement have their entry for an owner.
    const { part } = profileScope(firstDeclaration(owner));
    return part === scope.part ? undefined : tableOf(part).names.get(key)?.[0];
  }
  // It belongs to an access-to-subprogram parameter, which has its own earlier declaration.
  const around = scope.parent?.part.role === "profile" ? tableOf(scope.parent.part).entities : [];
  const holder = around.find(({ declaration }) => declaration.first <= scope.limit && scope.limit <= declaration.last);
  const first = holder && firstDeclaration(holder);
  const parameters = first && first !== holder ? typeOf(first).shape?.profile?.parameters : undefined;
  return parameters?.find(({ entity }) => entity?.key === key)?.entity;
}

/** The discriminant of the same name in an earlier view of its type. */
function earlierDiscriminant({ scope: { part }, key }: Entity, view: "private" | "incomplete"): Entity | undefined {
  const partial =
    part.owner && earlierHomonyms(part.owner).find(({ declaration }) => declaration.kind.startsWith(view));
  return partial && tableOf(discriminantScope(partial).part).names.get(key)?.[0];
}

/** As for GNAT, that of an incomplete type is repeated by the full type's, but is not its first declaration. */
export function discriminantOfIncomplete(discriminant: Entity): Entity | undefined {
  return earlierDiscriminant(discriminant, "incomplete");
}

/** Those of the same name that are declared before it in its region, nearest part first. `sift` may leave some out. */
function earlierHomonyms(entity: Entity, sift = all): Entity[] {
  const { key, scope, name } = entity;
  const own = tableOf(scope.part).names.get(key) ?? [];
  const homonyms = own.length > 1 ? sift(own).filter((other) => other.name.last < name.last) : [];
  let outer = scope;
  while (continuesRegion(outer.part) && outer.parent && isSpecification(outer.parent.part)) {
    outer = outer.parent;
    homonyms.push(...sift(tableOf(outer.part).names.get(key) ?? []));
  }
  return homonyms;
}

function all(homonyms: readonly Entity[]): readonly Entity[] {
  return homonyms;
}

function continuesRegion({ role, isIncomplete }: Part): boolean {
  return (role === "private" || role === "body") && !isIncomplete;
}

function isSpecification({ role }: Part): boolean {
  return role === "private" || role === "visible";
}

export function isPartialView(entity: Entity): boolean {
  return PARTIAL_VIEWS.has(entity.declaration.kind);
}

/** The declarations of a type in its specification or declarative part: the first, and those that complete it. */
export function declarationsOfType(first: Entity): readonly Entity[] {
  if (!isPartialView(first)) return [first];
  const { part } = first.scope;
  const parts = part.role === "visible" && part.owner ? [part, privateScope(part.owner).part] : [part];
  return parts.flatMap((one) => tableOf(one).names.get(first.key) ?? []).filter(({ kind }) => kind === "type");
}

/** The full declaration of a type. One that a package body completes is found only from inside that body. */
export function fullDeclaration(first: Entity, from: Scope | undefined): Entity | undefined {
  const last = declarationsOfType(first).at(-1);
  if (last && !isPartialView(last)) return last;
  for (let scope = from; scope; scope = scope.parent) {
    const homonyms = scope.part.role === "body" ? tableOf(scope.part).names.get(first.key) : undefined;
    const full = homonyms?.find(
      (entity) => entity.kind === "type" && !isPartialView(entity) && firstDeclaration(entity) === first,
    );
    if (full) return full;
  }
  return undefined;
}
