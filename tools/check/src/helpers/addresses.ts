// Address clauses and aspects.
import type { Node, NodeOf } from "@adapipe/syntax";
import type { CheckedFile } from "../rule.ts";
import type { Entity } from "../semantics/model.ts";
import { entityOf } from "./declarations.ts";
import { isObject } from "./entities.ts";
import { aspectKey, unwrapped } from "./nodes.ts";

export const ADDRESS_ITEMS = ["attribute_definition_clause", "at_clause", "aspect"] as const;

export interface AddressSpecification {
  readonly object: Entity;
  /** The `X` of an address that is `X'Address`, where that is the name of an entity. */
  readonly overlaid: Entity | undefined;
  /** Whether all that can be said of the address is known. */
  readonly isKnown: boolean;
}

/** Undefined where the node gives no address to an object. */
export function addressSpecification(
  file: CheckedFile,
  node: NodeOf<(typeof ADDRESS_ITEMS)[number]>,
): AddressSpecification | undefined {
  const [object, value] = partsOf(file, node) ?? [];
  if (!isObject(object) || !value) return undefined;
  const address = unwrapped(value);
  const prefix =
    address.kind === "attribute_reference" && address.designator.key === "address" ? address.prefix : undefined;
  const isKnown = !prefix || file.semantics.referencesIn(prefix).every(({ entity }) => entity);
  return { object, overlaid: prefix && file.semantics.denotation(prefix), isKnown };
}

function partsOf(
  file: CheckedFile,
  node: NodeOf<(typeof ADDRESS_ITEMS)[number]>,
): [Entity | undefined, Node | undefined] | undefined {
  if (node.kind === "at_clause") return [file.semantics.denotation(node.localName), node.address];
  if (node.kind === "aspect") {
    return aspectKey(file, node) === "address"
      ? [entityOf(file, file.parent(node) ?? node), node.definition]
      : undefined;
  }
  const { prefix, designator } = node.attribute;
  return designator.key === "address" ? [file.semantics.denotation(prefix), node.expression] : undefined;
}
