// RM 4.1 and 4.1.3: direct names, selected components and dereferences.
import type {
  CharacterLiteral,
  ExplicitDereference,
  Identifier,
  Node,
  OperatorSymbol,
  SelectedComponent,
} from "@adapipe/syntax";
import { genericOfBody } from "../declarations/completions.ts";
import { tableOf } from "../declarations/declare.ts";
import type { Actuals } from "../declarations/homonyms.ts";
import { profileOf } from "../declarations/profiles.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import { flatMap } from "../model/lists.ts";
import type { Part, Scope } from "../model/scope.ts";
import { CHARACTER_LITERAL, NO_TYPE, type Type, UNKNOWN } from "../model/type.ts";
import { dereferenced, isBoolean, isInStandard, isTagged } from "../types/classes.ts";
import { covers } from "../types/compatibility.ts";
import { selectablesOf } from "../types/components.ts";
import { classWideOperations, controlled, controllingType, isVisibleFrom, primitivesOf } from "../types/primitives.ts";
import { ancestorsOf, shapeOf } from "../types/views.ts";
import { encloses, type Found, isCurrentGenericSubprogram, isRegionOf, lookUp } from "../visibility/lookup.ts";
import { isSubtype } from "../visibility/marks.ts";
import { canExpand, membersOf } from "../visibility/members.ts";
import type { ReferenceKind } from "./facts.ts";
import { type Form, type Meaning, meaning, UNKNOWN_MEANING } from "./meaning.ts";
import { preferred } from "./preference.ts";
import type { Resolver } from "./resolver.ts";

export function meaningOfEntity(r: Resolver, form: Form, entity: Entity, prefix?: Meaning): Meaning {
  if (entity.isOverloadable || isCurrentGenericSubprogram(entity, r.scope))
    return meaning(form, "callable", NO_TYPE, prefix, entity, profileOf(entity));
  const type = typeOf(entity);
  return meaning(form, type === NO_TYPE ? "other" : isSubtype(entity) ? "subtype" : "value", type, prefix, entity);
}

function meaningsOfEach(r: Resolver, form: Form, entities: readonly Entity[], prefix?: Meaning): Meaning[] {
  const only = entities.length === 1 ? entities[0] : undefined;
  if (only) return [meaningOfEntity(r, form, only, prefix)];
  const meanings: Meaning[] = [];
  for (const entity of entities) meanings.push(meaningOfEntity(r, form, entity, prefix));
  return meanings;
}

function meaningsOfFound(r: Resolver, { entities, isIncomplete }: Found, prefix?: Meaning): Meaning[] {
  const meanings = meaningsOfEach(r, "entity", entities, prefix);
  if (isIncomplete && entities[0]?.isOverloadable && !genericOfBody(entities[0])) meanings.push(UNKNOWN_MEANING);
  return meanings;
}

/** RM 6.6: an "=" that gives a Boolean also declares "/=". */
export function withInequality(key: string, find: (key: string) => Found): Found {
  const found = find(key);
  if (key !== '"/="') return found;
  const isPredicate = (equal: Entity): boolean =>
    equal.isOverloadable && isBoolean(profileOf(equal).result ?? UNKNOWN, undefined);
  found.entities = [...found.entities, ...find('"="').entities.filter(isPredicate)];
  return found;
}

/** RM 8.6(17): inside its own declaration or body, the name of a type denotes an object of it. */
export function isCurrentInstance(type: Entity, scope: Scope): boolean {
  return encloses(type, scope);
}

export function interpretDirectName(r: Resolver, node: Identifier | OperatorSymbol, actuals?: Actuals): Meaning[] {
  const found =
    node.kind === "identifier" ? lookUp(node.key, r.scope, node.first, false, actuals) : lookUpOperator(r.scope, node);
  return meaningsOfFound(r, found);
}

function lookUpOperator(from: Scope, { key, first }: OperatorSymbol): Found {
  return withInequality(key, (symbol) => lookUp(symbol, from, first));
}

export function commitDirectName(
  r: Resolver,
  node: Identifier | OperatorSymbol,
  chosen: Meaning,
  kind: ReferenceKind,
): void {
  if (node.key !== "") r.record(node, node.first, chosen.entity, kindFor(chosen, kind));
}

/** An enumeration literal is a function in name only, and only an object can be written. */
function kindFor({ entity, role }: Meaning, kind: ReferenceKind): ReferenceKind {
  if (entity?.kind === "literal") return "read";
  return kind === "write" && (role !== "value" || entity?.kind === "type") ? "read" : kind;
}

export function commitCharacter(r: Resolver, node: CharacterLiteral, type: Type): void {
  const { root } = shapeOf(type, r.scope);
  const literals = root && !isInStandard(root) ? tableOf(root.scope.part).names.get(node.key) : undefined;
  const literal = literals?.find(({ declaration }) => declaration === root?.declaration);
  if (literal) r.record(node, node.first, literal, "read");
}

export function interpretSelected(r: Resolver, node: SelectedComponent, actuals?: Actuals): Meaning[] {
  const { prefix, selector } = node;
  const region = r
    .meanings(prefix)
    .find(({ entity, form }) => form === "entity" && entity && canExpand(entity, r.scope));
  if (region?.entity) {
    if (selector.kind === "character_literal") return [meaning("entity", "value", CHARACTER_LITERAL, region)];
    const { entity } = region;
    const found = withInequality(selector.key, (key) => membersOf(entity, key, r.scope, node.first, false, actuals));
    const members = meaningsOfFound(r, found, region);
    // In a type's own aspects, `T.C` may be a component that the type inherits.
    if (members.length > 0 || region.role === "other") return members;
  }
  return flatMap(r.values(prefix), (value) => selectedFrom(r, value, selector.key));
}

function selectedFrom(r: Resolver, prefix: Meaning, key: string): Meaning[] {
  const type = dereferenced(prefix.type, r.scope);
  if (type === UNKNOWN) return [UNKNOWN_MEANING];
  const selected = selectablesOf(type, key, r.scope);
  const meanings = meaningsOfEach(r, "selected", selected, prefix);
  if (selected.some(({ isOverloadable }) => !isOverloadable) || (selected.length > 0 && !isTagged(type)))
    return meanings;
  const views = prefixedViews(r, prefix, type.specific ?? type, key);
  // A primitive that an entry implements is called as that entry.
  if (selected.length > 0) return [...meanings, ...views.filter(({ entity }) => !entity?.inheritedFrom)];
  return ancestorsOf(type).includes(UNKNOWN) ? [...views, UNKNOWN_MEANING] : views;
}

/** RM 4.1.3(9.2). GNAT's extensions allow it for untagged types too. */
function prefixedViews(r: Resolver, prefix: Meaning, type: Type, key: string): Meaning[] {
  const operations = [
    ...primitivesOf(type, key),
    ...classWideOperations(type, key),
    ...declaredInBodies(r.scope, type, key),
  ];
  return flatMap(operations, (entity) => {
    const { parameters, result } = profileOf(entity);
    const first = parameters[0];
    if (!first || !covers(controlled(first.type), type) || !isVisibleFrom(entity, r.scope)) return [];
    return meaning(
      "prefixed",
      "callable",
      NO_TYPE,
      prefix,
      entity,
      { parameters: parameters.slice(1), result },
      Number(first.type === UNKNOWN),
    );
  });
}

/** The region of a type goes on in the body of its package, where more subprograms may be declared for it. */
function declaredInBodies(from: Scope, type: Type, key: string): Entity[] {
  const found: Entity[] = [];
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const { part } = scope;
    const homonyms = part.role === "body" ? tableOf(part).names.get(key) : undefined;
    if (homonyms && isHomeOfFamily(part, type)) found.push(...homonyms.filter(({ isOverloadable }) => isOverloadable));
  }
  return found;
}

function isHomeOfFamily(part: Part, type: Type): boolean {
  return [type, ...ancestorsOf(type)].some(
    ({ entity }) => entity?.scope.part.owner !== undefined && isRegionOf(entity.scope.part.owner, part),
  );
}

export function commitSelected(
  r: Resolver,
  node: SelectedComponent,
  chosen: Meaning,
  type: Type,
  kind: ReferenceKind,
): void {
  const { prefix, selector } = node;
  commitPrefix(r, prefix, chosen, prefixKind(r, chosen, kind));
  if (selector.kind === "character_literal") commitCharacter(r, selector, type);
  else if (selector.kind === "identifier" || chosen.entity || !chosen.prefix)
    commitDirectName(r, selector, chosen, kind);
}

function prefixKind(r: Resolver, { form, entity, prefix }: Meaning, kind: ReferenceKind): ReferenceKind {
  if (form === "entity") return kind === "with" ? "with" : "read";
  const writesFirst = form === "prefixed" && entity && profileOf(entity).parameters[0]?.mode !== "in";
  return partKind(r, prefix, writesFirst ? "write" : form === "prefixed" ? "read" : kind);
}

/** Writing to a part of an object writes to the object, unless the way there is through an access value. */
export function partKind(r: Resolver, whole: Meaning | undefined, kind: ReferenceKind): ReferenceKind {
  return kind === "write" && whole && shapeOf(whole.type, r.scope).category !== "access" ? "write" : "read";
}

/** Where the whole is unknown, its prefix may still have just one meaning. */
export function commitPrefix(r: Resolver, prefix: Node, whole: Meaning, kind: ReferenceKind): void {
  if (whole.prefix) r.commit(prefix, whole.prefix, UNKNOWN, kind);
  else r.commit(prefix, preferred(r.meanings(prefix), UNKNOWN), UNKNOWN, kind === "call" ? kind : "read");
}

export function interpretDereference(r: Resolver, node: ExplicitDereference): Meaning[] {
  return r.values(node.prefix).flatMap((prefix) => {
    const { category, element, profile } = shapeOf(prefix.type, r.scope);
    if (category === "access" && element) return meaning("dereference", "value", element, prefix);
    if (profile) return meaning("dereference", "callable", NO_TYPE, prefix, undefined, profile);
    return category === "unknown" ? UNKNOWN_MEANING : [];
  });
}

/** RM 3.9.2: a call dispatches if a controlling operand is class-wide. `operands` has one type for each parameter. */
export function callKind(r: Resolver, call: Meaning, operands: readonly (Type | undefined)[]): "call" | "dispatch" {
  const { entity } = call;
  const object = call.prefix?.form === "prefixed" ? call.prefix.prefix?.type : undefined;
  const all = object ? [object, ...operands] : operands;
  const isClassWide = (type: Type | undefined): boolean =>
    type !== undefined && dereferenced(type, r.scope).specific !== undefined;
  const tagged = entity && all.some(isClassWide) ? controllingType(entity) : undefined;
  if (!entity || !tagged) return "call";
  const { parameters, result } = profileOf(entity);
  const controlling = all.filter((_, index) => controlled(parameters[index]?.type ?? UNKNOWN) === tagged);
  if (!controlling.some(isClassWide)) return "call";
  if (r.facts && (controlled(result ?? UNKNOWN) === tagged || !controlling.every(isClassWide)))
    r.facts.mayPassTags = true;
  return "dispatch";
}
