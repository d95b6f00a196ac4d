// GNAT numbers the subprograms of one name in a package in their order, and counts the implicit ones too.
import { type Entity, firstDeclaration, isTagged, profileOf, type Scope, typeOf } from "@adapipe/semantics";
import { inheritedBy, privateScope, specificationScope, tableOf } from "./regions.ts";

/** From 1. Undefined where it depends on more than the declarations show. */
export function overloadNumber(entity: Entity): number | undefined {
  const parts = partsOfRegion(entity.scope);
  const types = parts.flatMap((part) => (entity.key.startsWith('"') ? tableOf(part).entities : []));
  // The compiler adds an "=" for each tagged type at the place where the type is frozen.
  if (entity.key === '"="' && types.some((one) => one.kind === "type" && isTagged(typeOf(one)))) return undefined;
  const all = parts.flatMap((part) => homonymsIn(part, entity.key));
  const explicit = all.filter(({ inheritedFrom }) => !inheritedFrom);
  const counted = all.filter((one) => !one.inheritedFrom || !explicit.some((other) => haveSameTypes(one, other)));
  return counted.indexOf(entity) + 1 || undefined;
}

function partsOfRegion({ part }: Scope): Scope["part"][] {
  const owner = part.owner && firstDeclaration(part.owner);
  return owner ? [...new Set([specificationScope(owner).part, privateScope(owner).part, part])] : [part];
}

function homonymsIn(part: Scope["part"], key: string): Entity[] {
  const { names, derivations } = tableOf(part);
  const explicit = (names.get(key) ?? []).filter((one) => firstDeclaration(one) === one);
  const inherited = derivations.flatMap((view) => inheritedBy(view, key));
  const place = (one: Entity): number => (one.inheritedFrom ? one.visibleFrom : one.name.last);
  return [...explicit, ...inherited].sort((a, b) => place(a) - place(b));
}

function haveSameTypes(a: Entity, b: Entity): boolean {
  const [first, second] = [profileOf(a), profileOf(b)];
  return (
    first.result === second.result &&
    first.parameters.length === second.parameters.length &&
    first.parameters.every(({ type }, index) => {
      const other = second.parameters[index]?.type;
      return (
        type === other ||
        (type.shape?.category === "subprogram_access" && other?.shape?.category === "subprogram_access")
      );
    })
  );
}
