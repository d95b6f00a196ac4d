// GNAT numbers the subprograms of one name in a package in their order, and counts the implicit ones too.
import {
  ancestorsOf,
  type Entity,
  firstDeclaration,
  inheritedBy,
  isTagged,
  isVisibleFrom,
  partsOfAncestors,
  privateScope,
  profileOf,
  type Scope,
  shapeOf,
  specificationScope,
  tableOf,
  type Type,
  typeOf,
} from "@adapipe/semantics";

type Part = Scope["part"];

/** By the token of the name. An entity in a value would keep its whole file alive until the next full collection. */
type Numbers = ReadonlyMap<number, number>;

const numbersByPart = new WeakMap<Part, Map<string, Numbers>>();

/** From 1. Undefined where it depends on more than the declarations show. */
export function overloadNumber(entity: Entity): number | undefined {
  const { part } = entity.scope;
  if (isPlainlyFirst(entity)) return 1;
  const byName = numbersByPart.get(part) ?? new Map<string, Numbers>();
  const numbers = byName.get(entity.key) ?? numbered(part, entity.key);
  numbersByPart.set(part, byName.set(entity.key, numbers));
  return numbers.get(entity.name.last);
}

/** Most names are, and to find out what each type inherits under each of them would take quadratic time. */
function isPlainlyFirst(entity: Entity): boolean {
  const { key } = entity;
  if (key.startsWith('"') || tableOf(entity.scope.part).names.get(key)?.[0] !== entity) return false;
  return (
    firstDeclaration(entity) === entity && !sourcesOf(entity.scope.part).some((part) => tableOf(part).names.has(key))
  );
}

const sourcesByPart = new WeakMap<Part, readonly Part[]>();

/** The other parts whose subprograms may be counted in this one. */
function sourcesOf(part: Part): readonly Part[] {
  let sources = sourcesByPart.get(part);
  if (!sources) {
    const region = partsOfRegion(part);
    const inherited = region.flatMap((one) => tableOf(one).derivations.flatMap(partsOfAncestors));
    const earlier = region.slice(0, region.indexOf(part));
    sources = [...new Set([...earlier, ...inherited.filter((one) => !region.includes(one))])];
    sourcesByPart.set(part, sources);
  }
  return sources;
}

function partsOfRegion(part: Part): Part[] {
  const owner = part.owner && firstDeclaration(part.owner);
  return owner ? [...new Set([specificationScope(owner).part, privateScope(owner).part, part])] : [part];
}

function numbered(own: Part, key: string): Numbers {
  const parts = partsOfRegion(own);
  if (hasOperatorsAdded(parts, key)) return new Map();
  const chain = new Set<Entity>();
  const homographs = new Map<string, Entity>();
  for (const entity of parts.flatMap((part, index) => declaredIn(part, parts[index - 1], key))) {
    const profile = profileKey(entity);
    const earlier = homographs.get(profile);
    if (entity.inheritedFrom && earlier) continue;
    // Only in a visible part does an overriding take the inherited one out of the count.
    if (earlier?.inheritedFrom && entity.scope.part.role === "visible") chain.delete(earlier);
    homographs.set(profile, entity);
    chain.add(entity);
  }
  const numbers = new Map<number, number>();
  for (const [index, { scope, inheritedFrom, name }] of [...chain].entries())
    if (scope.part === own && !inheritedFrom) numbers.set(name.last, index + 1);
  return numbers;
}

/** The compiler adds an "=" for each tagged type where the type is frozen, and an "&" for some array types. */
function hasOperatorsAdded(parts: readonly Part[], key: string): boolean {
  if (key !== '"="' && key !== '"/="' && key !== '"&"') return false;
  return parts.some((part) =>
    tableOf(part).entities.some((one) =>
      key === '"&"' ? isArrayDeclaration(one) : one.kind === "type" && isTagged(typeOf(one)),
    ),
  );
}

function isArrayDeclaration(entity: Entity): boolean {
  return shapeOf(typeOf(entity), undefined).category === "array";
}

/** In their order. What a type inherits from a private part comes in only where that part becomes visible. */
function declaredIn(part: Part, before: Part | undefined, key: string): Entity[] {
  const inherited = (from: Part): Entity[] =>
    tableOf(from).derivations.flatMap((view) => inheritedBy(view, key).filter((one) => isCounted(one, part)));
  const late = before ? inherited(before).filter((one) => !isCounted(one, before)) : [];
  const explicit = (tableOf(part).names.get(key) ?? []).filter((one) => firstDeclaration(one) === one);
  const place = (one: Entity): number => (one.inheritedFrom ? one.visibleFrom : one.name.last);
  return [...late, ...[...explicit, ...inherited(part)].sort((a, b) => place(a) - place(b))];
}

/** The operations of controlled types keep their names even where they are hidden. */
function isCounted(inherited: Entity, part: Part): boolean {
  if (isVisibleFrom(inherited, part.home)) return true;
  const [parameter, ...others] = profileOf(inherited).parameters;
  if (!parameter || others.length > 0 || !/^(?:initialize|adjust|finalize)$/.test(inherited.key)) return false;
  return ancestorsOf(parameter.type).some(({ entity }) => entity?.scope.part.owner?.unitName === "ada.finalization");
}

const typeNumbers = new WeakMap<Type, number>();
let typeCount = 0;

/** The same for two subprograms of which one would override the other. */
function profileKey(entity: Entity): string {
  const { parameters, result } = profileOf(entity);
  const numberOf = (type: Type | undefined): number => {
    if (!type || type.shape?.category === "subprogram_access") return type ? -1 : 0;
    if (!typeNumbers.has(type)) typeNumbers.set(type, ++typeCount);
    return typeNumbers.get(type) ?? 0;
  };
  return [...parameters.map(({ type }) => type), result].map(numberOf).join();
}
