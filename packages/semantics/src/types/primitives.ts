// RM 3.2.3 and 3.4: the primitive subprograms of a type, and those that it inherits. They are found one name at a time.
import { firstDeclaration } from "../declarations/completions.ts";
import { hasUnknownType, typeConform } from "../declarations/conformance.ts";
import { anyDeclares, MANY_HOMONYMS, tableOf } from "../declarations/declare.ts";
import { profileOf, UNKNOWN_PROFILE } from "../declarations/profiles.ts";
import { privateScope, specificationScope } from "../declarations/scopes.ts";
import { typeOf } from "../declarations/typing.ts";
import type { Entity, Profile } from "../model/entity.ts";
import { remembered } from "../model/lazy.ts";
import { flatMap } from "../model/lists.ts";
import type { Part, Scope } from "../model/scope.ts";
import { type Type, UNKNOWN } from "../model/type.ts";
import { isTagged } from "./classes.ts";
import { bodyAround, declaredInBody, overridesImplicit } from "./late-overridings.ts";
import { ancestorsOf, progenitorsOf, viewsOf } from "./views.ts";

type ByName = Map<string, readonly Entity[]>;

const NONE: readonly Entity[] = [];
const primitivesByName = remembered<ByName>(new Map(), () => new Map());
const inheritedByName = remembered<ByName>(new Map(), () => new Map());
const classWideByName = remembered<ByName>(new Map(), () => new Map());

function rememberedByName(known: ByName, key: string, compute: () => readonly Entity[]): readonly Entity[] {
  let entities = known.get(key);
  if (entities) return entities;
  known.set(key, NONE);
  entities = compute();
  if (entities.length > 0) known.set(key, entities);
  return entities;
}

/** Explicit ones come first, and so hide those that they override wherever they are visible. */
export function primitivesOf(type: Type, key: string): readonly Entity[] {
  const first = type.entity;
  if (!first) return NONE;
  return rememberedByName(primitivesByName(first), key, () => {
    const inherited = flatMap(viewsOf(first).toReversed(), (view) => inheritedBy(view, key));
    const isInPackage =
      first.scope.part.owner?.declaration.kind === "package_declaration" && first.scope.part.role !== "formals";
    const explicit = neighboursOn(first, type, key).filter(
      (entity) =>
        operatesOn(profileOf(entity), type) &&
        (isInPackage || entity.kind === "literal" || isTagged(type) || overridesImplicit(entity, inherited)),
    );
    return [...explicit, ...inherited];
  });
}

/** The explicit and inherited primitives of every name, less those that are overridden. */
export function allPrimitives(type: Type): Entity[] {
  const parts = [type, ...ancestorsOf(type)].flatMap(({ entity }) => (entity ? partsAround(entity) : []));
  const keys = new Set(parts.flatMap((part) => [...tableOf(part).names.keys()]));
  return [...keys].flatMap((key) =>
    primitivesOf(type, key).filter(
      (one, index, all) => !all.slice(0, index).some((earlier) => typeConform(profileOf(earlier), profileOf(one))),
    ),
  );
}

const overloadsByType = new WeakMap<readonly Entity[], Map<Type, Entity[]>>();

/** The neighbours that may operate on a type. A generated package has thousands of types with a `Put` for each. */
function neighboursOn(first: Entity, type: Type, key: string): Entity[] {
  return flatMap(partsAround(first), (part) => {
    const homonyms = tableOf(part).names.get(key) ?? NONE;
    const index = homonyms.length < MANY_HOMONYMS ? undefined : byOperandType(homonyms);
    return index ? (index.get(type) ?? NONE) : homonyms;
  }).filter(isSubprogramOrLiteral);
}

/** Undefined while one of the profiles is still being worked out. */
function byOperandType(homonyms: readonly Entity[]): Map<Type, Entity[]> | undefined {
  let index = overloadsByType.get(homonyms);
  if (index) return index;
  index = new Map();
  for (const entity of homonyms.filter(isSubprogramOrLiteral)) {
    const profile = profileOf(entity);
    if (profile === UNKNOWN_PROFILE) return undefined;
    for (const type of operandTypes(profile)) if (!index.get(type)?.push(entity)) index.set(type, [entity]);
  }
  overloadsByType.set(homonyms, index);
  return index;
}

/** Each once. */
function operandTypes({ parameters, result }: Profile): Type[] {
  const types: Type[] = [];
  for (let index = 0; index <= parameters.length; index++) {
    const type = controlled(parameters[index]?.type ?? result ?? UNKNOWN);
    if (!types.includes(type)) types.push(type);
  }
  return types;
}

function isSubprogramOrLiteral(entity: Entity): boolean {
  return entity.isOverloadable && entity.kind !== "entry";
}

function partsAround({ scope: { part } }: Entity): Part[] {
  const isSpecification = part.owner !== undefined && (part.role === "visible" || part.role === "private");
  return isSpecification ? [privateScope(part.owner).part, specificationScope(part.owner).part] : [part];
}

/** The type itself, or the one that an access parameter designates. */
export function controlled(type: Type): Type {
  return type.shape?.category === "access" ? (type.shape.element ?? type) : type;
}

function operatesOn({ parameters, result }: Profile, type: Type): boolean {
  return (
    (result !== undefined && controlled(result) === type) ||
    parameters.some((parameter) => controlled(parameter.type) === type)
  );
}

/** What one declaration of a type inherits under a name, with the parent's type replaced by its own. */
export function inheritedBy(view: Entity, key: string): readonly Entity[] {
  const parents = progenitorsOf(view);
  const type = typeOf(view);
  // In an instance, a formal derived type is its actual, which has its own.
  if (parents.length === 0 || type.entity !== firstDeclaration(view)) return NONE;
  return rememberedByName(inheritedByName(view), key, () =>
    flatMap(parents, (parent) =>
      withoutOverridden(primitivesAt(view, parent, key)).map((operation) => inherit(operation, parent, view, type)),
    ),
  );
}

/** Those that a parent type has at the place of a derivation. */
function primitivesAt(view: Entity, parent: Type, key: string): readonly Entity[] {
  const primitives = primitivesOf(parent, key).filter((operation) => !comesAfter(operation, view));
  const late = declaredInBody(view, parent, key).filter(
    (one) => operatesOn(profileOf(one), parent) && overridesImplicit(one, primitives),
  );
  return late.length > 0 ? [...late, ...primitives] : primitives;
}

/** What is overridden for everyone goes no further, or each type of a chain would inherit from all before it. */
function withoutOverridden(primitives: readonly Entity[]): readonly Entity[] {
  if (primitives.length < 2) return primitives;
  const overriding = primitives.filter(
    (one) => !one.inheritedFrom && !one.mayBeHidden && !hasUnknownType(profileOf(one)),
  );
  const isOverridden = (profile: Profile): boolean =>
    !hasUnknownType(profile) && overriding.some((one) => typeConform(profileOf(one), profile));
  return primitives.filter((one) => !one.inheritedFrom || !isOverridden(profileOf(one)));
}

/** RM 3.4(17): only what already exists at the place of the derivation is inherited. */
function comesAfter(operation: Entity, view: Entity): boolean {
  return (
    operation.tree === view.tree &&
    operation.scope.part.owner === view.scope.part.owner &&
    operation.visibleFrom > view.declaration.last
  );
}

function inherit(operation: Entity, parent: Type, view: Entity, type: Type): Entity {
  const replaced = (old: Type): Type => (old === parent ? type : controlled(old) === parent ? type.access : old);
  const { parameters, result } = profileOf(operation);
  const copy = operation.copy(operation.kind, view.scope, view.declaration.last);
  copy.inheritedFrom = operation;
  copy.mayBeHidden ||= operation.mayBeHidden;
  copy.cache.profile = {
    parameters: parameters.map(({ entity, type: old, mode, hasDefault }) => ({
      entity,
      type: replaced(old),
      mode,
      hasDefault,
    })),
    result: result && replaced(result),
  };
  copy.cache.type = operation.kind === "literal" ? type : undefined;
  return copy;
}

/** RM 7.3.1: a subprogram of a private part is inherited, but can be named only where that part is visible. */
export function isVisibleFrom(operation: Entity, from: Scope): boolean {
  for (let entity: Entity | undefined = operation; entity?.mayBeHidden; entity = entity.inheritedFrom) {
    const { part } = entity.scope;
    if (part.role !== "private" || from.sees(part)) continue;
    const isAbove =
      from.unit === entity.scope.unit && part.owner !== undefined && from.sees(specificationScope(part.owner).part);
    return !isAbove && standsInFor(entity).some((one) => isVisibleFrom(one, from));
  }
  return true;
}

/** A call to an inherited subprogram of a tagged type runs its private overriding, so that is what the name is taken to denote. */
const standsInFor = remembered<readonly Entity[]>([], (entity) =>
  controllingType(entity) ? inheritedHomographs(entity).filter(({ scope }) => scope.part.role === "visible") : [],
);

/** The subprograms of the private part that override what a type of the visible part inherits. */
export function privateOverridings(view: Entity, key: string): readonly Entity[] {
  if (view.scope.part.role !== "visible" || inheritedBy(view, key).length === 0) return NONE;
  return primitivesOf(typeOf(view), key).filter(
    (one) => one.scope.part.role === "private" && standsInFor(one).length > 0,
  );
}

/** The subprograms on `T'Class` that are declared beside a type or one of its ancestors (RM 4.1.3, 8.4). */
export function classWideOperations(type: Type, key: string): readonly Entity[] {
  const { entity } = type;
  const find = (): Entity[] => findClassWideOperations(type, key);
  return entity ? rememberedByName(classWideByName(entity), key, find) : find();
}

function findClassWideOperations(type: Type, key: string): Entity[] {
  const family = [type, ...ancestorsOf(type)];
  const isOfClass = (operand: Type | undefined): boolean => {
    const specific = operand && controlled(operand).specific;
    return specific !== undefined && family.includes(specific);
  };
  const takesClass = ({ parameters, result }: Profile): boolean =>
    isOfClass(result) || parameters.some((parameter) => isOfClass(parameter.type));
  const parts = new Set([...(type.entity ? partsAround(type.entity) : []), ...partsOfAll(ancestorsOf(type))]);
  return flatMap([...parts], (part) => tableOf(part).names.get(key) ?? NONE).filter(
    (operation) => isSubprogramOrLiteral(operation) && takesClass(profileOf(operation)),
  );
}

/** The parts in which a type's ancestors, and so all that it can inherit, are declared. */
export function partsOfAncestors(view: Entity): readonly Part[] {
  const parts = partsOfAll(ancestorsOf(typeOf(view)));
  const bodies = flatMap(progenitorsOf(view), (parent) => bodyAround(view, parent)?.part ?? []);
  return bodies.length > 0 ? [...parts, ...bodies] : parts;
}

export function hasUnknownAncestor(view: Entity): boolean {
  return hasUnknown(ancestorsOf(typeOf(view)));
}

/** Goes by the list, and not by its type, whose list is empty while it is being worked out. */
function perList<Answer>(compute: (types: readonly Type[]) => Answer): (types: readonly Type[]) => Answer {
  const answers = new WeakMap<readonly Type[], Answer>();
  return (types) => {
    if (!answers.has(types)) answers.set(types, compute(types));
    return answers.get(types) as Answer;
  };
}

const hasUnknown = perList((types) => types.includes(UNKNOWN));
const partsOfAll = perList((types) => {
  const oneInEach = new Map<Part, Entity>();
  for (const { entity } of types) if (entity) oneInEach.set(entity.scope.part, entity);
  return [...oneInEach.values()].flatMap(partsAround);
});

/** The tagged type that a subprogram is a dispatching operation of (RM 3.9.2). */
export function controllingType(operation: Entity): Type | undefined {
  const { parameters, result } = profileOf(operation);
  const first = firstDeclaration(operation);
  const types = [...parameters.map(({ type }) => type), result ?? UNKNOWN].map(controlled);
  const isOwn = (type: Type): boolean =>
    primitivesOf(type, operation.key).some((primitive) => firstDeclaration(primitive) === first);
  return types.find((type) => !type.specific && isTagged(type) && (isOwn(type) || isAbstractFormal(first)));
}

function isAbstractFormal({ declaration }: Entity): boolean {
  return declaration.kind === "formal_subprogram_declaration" && declaration.abstract;
}

/** The subprograms of parent types that this one overrides, nearest first (RM 8.3). */
export function overriddenBy(operation: Entity): Entity[] {
  const first = firstDeclaration(operation);
  const overridden = first.isOverloadable ? inheritedHomographs(first) : NONE;
  return overridden.length > 0 ? [...allOverridden(first)] : [];
}

const allOverridden: (first: Entity) => readonly Entity[] = remembered(NONE, (first) => {
  const nearest = inheritedHomographs(first).map(firstDeclaration);
  return [...new Set(flatMap(nearest, (one) => [one, ...allOverridden(one)]))];
});

function inheritedHomographs(explicit: Entity): Entity[] {
  const profile = profileOf(explicit);
  const inherited = flatMap(operandTypes(profile), (type) => {
    // This spares most subprograms a walk through every ancestor of every operand.
    if (!anyDeclares(partsOfAll(ancestorsOf(type)), explicit.key)) return NONE;
    const primitives = primitivesOf(type, explicit.key);
    return primitives.includes(explicit) ? primitives.filter(({ inheritedFrom }) => inheritedFrom) : [];
  });
  return inherited.filter((other) => typeConform(profile, profileOf(other)));
}
