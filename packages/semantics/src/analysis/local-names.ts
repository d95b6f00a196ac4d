// RM 13.1(5): a name in a pragma or a representation clause that denotes a declaration rather than a value.
import type { Node } from "@adapipe/syntax";
import { UNKNOWN } from "../model/type.ts";
import type { ReferenceKind } from "../resolution/facts.ts";
import { type Meaning, UNKNOWN_MEANING } from "../resolution/meaning.ts";
import type { Resolver } from "../resolution/resolver.ts";
import { asName } from "../resolution/subprogram-names.ts";

/** An overloaded name applies to all its declarations in the region. The reference goes to the nearest. */
export function resolveLocalName(r: Resolver, written: Node, kind: ReferenceKind = "read"): Meaning {
  const node = asName(r, written);
  const meanings = r.meanings(node);
  const chosen = meanings.find(({ entity }) => entity && !entity.inheritedFrom) ?? meanings[0] ?? UNKNOWN_MEANING;
  r.commit(node, chosen, UNKNOWN, kind);
  return chosen;
}
