// The names of declarations that are unique in a program: ada://kind/fully/qualified/name.
import {
  type Entity,
  genericUnitOf,
  instanceOf,
  nameOf,
  parentOf,
  placeOf,
  type Program,
  type Type,
} from "@adapipe/semantics";
import { declarationKind } from "./declaration-kinds.ts";

const paths = new WeakMap<Entity, string>();

export function uriOf(named: Entity, program: Program): string {
  const entity = named.instantiation ?? named;
  const kind = entityKind(entity).replace(/_(?:declaration|specification)$/, "");
  return `ada://${kind}/${pathOf(entity, program)}`;
}

export function typeUri({ entity, specific, shape }: Type, program: Program): string | undefined {
  if (entity) return uriOf(entity, program);
  if (specific) return specific.entity && `${uriOf(specific.entity, program)}'Class`;
  switch (shape?.category) {
    case "universal_integer":
    case "universal_real":
    case "universal_fixed":
      return shape.category.replace("_", " ");
    case "array":
      return "anonymous array";
    case "access":
    case "subprogram_access":
      return "anonymous access";
    default:
      return undefined;
  }
}

function entityKind(entity: Entity): string {
  const { kind, declaration } = entity;
  if (kind === "label" || kind === "loop" || kind === "block" || kind === "state") return kind;
  if (kind === "literal") return "enumeration_literal_specification";
  return declarationKind(declaration, entity);
}

function pathOf(entity: Entity, program: Program): string {
  let path = paths.get(entity);
  if (path === undefined) {
    const parent = parentOf(entity);
    const isBuiltIn = program.isBuiltIn(entity);
    const root = isBuiltIn && entity.unitName === undefined ? "Standard/" : "";
    const own = encodeURIComponent(nameOf(entity)) + (isBuiltIn && !entity.isOverloadable ? "" : mark(entity));
    paths.set(entity, (path = (parent ? `${pathOf(written(parent), program)}/` : root) + own));
  }
  return path;
}

/** What an instance declares has its defining occurrence in the generic unit. */
function written(parent: Entity): Entity {
  const instance = instanceOf(parent);
  return (instance && genericUnitOf(instance)) ?? parent;
}

/** Its line and column, after signs that tell the file: - for a spec, + for a body, and one more for each subunit. */
function mark(entity: Entity): string {
  const { line, column } = placeOf(entity);
  const { item } = entity.tree.root.units.find(({ last }) => entity.name.last <= last) ?? {};
  const depth = item?.kind === "subunit" ? 1 + entity.tree.nameText(item.parentUnit).split(".").length : 1;
  const isBody = item?.kind === "subunit" || item?.kind.endsWith("_body");
  return `${isBody ? "+".repeat(depth) : "-"}${line}:${column}`;
}
