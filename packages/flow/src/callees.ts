// What the declaration of a subprogram tells about a call of it.
import {
  ancestorsOf,
  controllingType,
  type Entity,
  firstDeclaration,
  instanceOf,
  parentOf,
  profileOf,
  profileScope,
  progenitorsOf,
  type Type,
  viewsOf,
} from "@adapipe/semantics";
import { readSubprogramName } from "@adapipe/semantics/inspection";
import { isPredefined, itemSpecifies } from "./subtypes/aspects.ts";
import { subtypeAt, subtypeOfType } from "./subtypes/declared.ts";
import { onceEach, type Subtype } from "./subtypes/subtype.ts";

const MAX_RENAMINGS = 16;

/** The declaration whose body runs: past inheritance, renamings and instantiations. */
export const finalCallee = onceEach((named: Entity): Entity => {
  let entity = firstDeclaration(named);
  for (let steps = 0; steps < MAX_RENAMINGS; steps++) {
    const next = entity.declaration.kind === "generic_instantiation" ? instanceOf(entity) : renamedBy(entity);
    if (!next) break;
    entity = next.instantiation ? next : firstDeclaration(next);
  }
  return entity;
});

/** The renaming of an entry or of a prefixed view has an object bound into it, and is not followed. */
export function renamedBy(entity: Entity): Entity | undefined {
  const { declaration, scope } = entity;
  if (declaration.kind !== "subprogram_renaming_declaration") return undefined;
  const meaning = readSubprogramName(declaration.renamed, scope, profileOf(entity)).meaningOf(declaration.renamed);
  return meaning?.form === "entity" && meaning.entity?.kind !== "literal" ? meaning.entity : undefined;
}

/** `function "=" (L, R : T) return Boolean renames P."="`, which was the way to an operator before `use type`. */
export const renamesPredefined = onceEach((operator: Entity): boolean => {
  const callee = finalCallee(operator);
  const { declaration, tree, scope } = callee;
  if (
    declaration.kind !== "subprogram_renaming_declaration" ||
    tree.tokens.text(declaration.renamed.last).toLowerCase() !== operator.key
  )
    return false;
  const isKnown = profileOf(callee).parameters.every(({ type }) => subtypeOfType(type).kind !== "opaque");
  return (
    isKnown &&
    readSubprogramName(declaration.renamed, scope, profileOf(callee)).meaningOf(declaration.renamed) === undefined
  );
});

/**
 * Whether an inherited subprogram may run more or other code than its ancestor's body. RM 4.5.2(14): equality is extended
 * to the new components. RM 7.3(20): a private extension inherits from its ancestor, but runs the bodies of its parent.
 */
export const hasHiddenBody = onceEach((named: Entity): boolean => {
  const type = named.inheritedFrom && controllingType(named);
  return type !== undefined && (named.key === '"="' || [type, ...ancestorsOf(type)].some(hasHiddenParent));
});

function hasHiddenParent({ entity }: Type): boolean {
  const parents = (entity ? viewsOf(entity) : []).flatMap((view) => progenitorsOf(view).slice(0, 1));
  return new Set(parents).size > 1;
}

export function isDeallocation(named: Entity): boolean {
  const callee = finalCallee(named);
  return callee.key === "unchecked_deallocation" && isPredefined(callee);
}

/** SPARK RM 6.9: it has the aspect Ghost, or is declared in something that has. */
export const isGhost: (entity: Entity) => boolean = onceEach((entity: Entity): boolean => {
  const parent = parentOf(entity);
  return itemSpecifies(entity, "ghost") || (parent !== undefined && isGhost(parent));
}, false);

export function resultSubtypeOf(named: Entity, type: Type): Subtype {
  const callee = finalCallee(named);
  const { declaration } = callee;
  const result = "specification" in declaration ? declaration.specification.result : undefined;
  // An inherited function gives the derived type, but its parent's constraint.
  return result && (type === profileOf(callee).result || subtypeOfType(type).span)
    ? resultOf(callee)
    : subtypeOfType(type);
}

export const resultOf = onceEach((callee: Entity): Subtype => {
  const { declaration } = callee;
  const result = "specification" in declaration ? declaration.specification.result : undefined;
  return subtypeAt(result ?? declaration, profileScope(callee));
});
