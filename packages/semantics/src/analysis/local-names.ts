// RM 13.1(5): a name in a pragma or a representation clause that denotes a declaration rather than a value.
import type { Identifier, Node, Pragma } from "@adapipe/syntax";
import { tableOf } from "../declarations/declare.ts";
import { fitsPragma } from "../declarations/pragma-profiles.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { UNKNOWN } from "../model/type.ts";
import type { ReferenceKind } from "../resolution/facts.ts";
import { type Meaning, UNKNOWN_MEANING } from "../resolution/meaning.ts";
import { meaningOfEntity } from "../resolution/names.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { asName } from "../resolution/subprogram-names.ts";

/** An overloaded name applies to all its declarations in the region. The reference goes to the nearest. */
export function resolveLocalName(r: Resolver, written: Node, kind: ReferenceKind = "read", pragma?: Pragma): Meaning {
  const node = asName(r, written);
  const own = node.kind === "identifier" ? declaredHere(r, node, pragma) : undefined;
  const meanings = own ? [meaningOfEntity(r, "entity", own)] : r.meanings(node);
  const chosen =
    meanings.find(({ entity }) => entity && isMeant(entity, pragma, r.scope)) ?? meanings[0] ?? UNKNOWN_MEANING;
  r.commit(node, chosen, UNKNOWN, kind);
  return chosen;
}

/** Nearly always there is one, and then the homonyms further out and in used packages need not be looked for. */
function declaredHere({ scope }: Resolver, { key, first }: Identifier, pragma: Pragma | undefined): Entity | undefined {
  return tableOf(scope.part)
    .names.get(key)
    ?.findLast((entity) => entity.visibleFrom <= first && isMeant(entity, pragma, scope));
}

function isMeant(entity: Entity, pragma: Pragma | undefined, scope: Scope): boolean {
  return !entity.inheritedFrom && (!pragma || fitsPragma(entity, pragma, scope));
}
