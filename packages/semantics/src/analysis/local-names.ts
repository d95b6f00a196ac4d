// RM 13.1(5): a name in a pragma or a representation clause that denotes a declaration rather than a value.
import type { Identifier, Node } from "@adapipe/syntax";
import { tableOf } from "../declarations/declare.ts";
import type { Entity } from "../model/entity.ts";
import { UNKNOWN } from "../model/type.ts";
import type { ReferenceKind } from "../resolution/facts.ts";
import { type Meaning, UNKNOWN_MEANING } from "../resolution/meaning.ts";
import { meaningOfEntity } from "../resolution/names.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { asName } from "../resolution/subprogram-names.ts";

/** An overloaded name applies to all its declarations in the region. The reference goes to the nearest. */
export function resolveLocalName(r: Resolver, written: Node, kind: ReferenceKind = "read"): Meaning {
  const node = asName(r, written);
  const own = node.kind === "identifier" ? declaredHere(r, node) : undefined;
  const meanings = own ? [meaningOfEntity(r, "entity", own)] : r.meanings(node);
  const chosen = meanings.find(({ entity }) => entity && !entity.inheritedFrom) ?? meanings[0] ?? UNKNOWN_MEANING;
  r.commit(node, chosen, UNKNOWN, kind);
  return chosen;
}

/** Nearly always there is one, and then the homonyms further out and in used packages need not be looked for. */
function declaredHere({ scope }: Resolver, { key, first }: Identifier): Entity | undefined {
  return tableOf(scope.part)
    .names.get(key)
    ?.findLast(({ visibleFrom }) => visibleFrom <= first);
}
