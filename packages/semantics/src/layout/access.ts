// The sizes of access types. One that designates an unconstrained array also holds the address of the bounds.
import type { Node, NodeOf } from "@adapipe/syntax";
import { firstDeclaration, fullDeclaration, isPartialView } from "../declarations/completions.ts";
import { actualOf } from "../declarations/instances.ts";
import { recordOf } from "../declarations/scopes.ts";
import { typeDenotedBy } from "../declarations/typing.ts";
import type { Scope } from "../model/scope.ts";
import { MAX_DERIVATIONS, definitionOf, shapeOf, viewFrom } from "../types/views.ts";
import { entityNamed } from "../visibility/marks.ts";
import { hasOnly, type Items } from "./items.ts";
import type { Access, Context } from "./layout.ts";

type Definition = NodeOf<"access_to_object_definition" | "access_to_subprogram_definition">;

export function accessType(c: Context, definition: Definition, scope: Scope): Access | undefined {
  const isWide =
    definition.kind === "access_to_subprogram_definition"
      ? definition.protected
      : needsBounds(definition.designated, scope);
  if (isWide === undefined) return undefined;
  const { pointerSize } = c.machine.target;
  const size = isWide ? 2 * pointerSize : pointerSize;
  const isOneUnit = c.machine.hasStrictAlignment && definition.kind === "access_to_object_definition";
  return { kind: "access", items: {}, size, objectSize: size, alignment: isOneUnit ? size : pointerSize };
}

export function withAccessItems(c: Context, plain: Access, own: Items): Access | undefined {
  if (!hasOnly(own, "size", "isForeign", "isAtomic", "isVolatile", "isIndependent")) return undefined;
  const items = { ...plain.items, ...own };
  const { size } = own;
  if (size === undefined) return { ...plain, items };
  // The size of one address makes it keep the bounds with the array.
  if (size === c.machine.target.pointerSize) return { ...plain, items, size, objectSize: size, alignment: size };
  return size === plain.size ? { ...plain, items, alignment: undefined } : undefined;
}

function needsBounds(designated: NodeOf<"subtype_indication">, scope: Scope): boolean | undefined {
  const type = typeDenotedBy(designated, scope);
  if (type.specific) return false;
  const { category, root } = shapeOf(type, undefined);
  if (root?.declaration.kind === "incomplete_type_declaration" && root.scope.part.role === "private") {
    // RM 3.10.1(3): outside the body that completes a type, nothing is known of its bounds.
    const full = fullDeclaration(root, scope);
    return full && !recordOf(full) ? undefined : false;
  }
  if (category === "unknown" || category === "private") return undefined;
  return category === "array" && isUnconstrained(designated, scope, 0);
}

/** Undefined for one that is unconstrained behind a partial view, where it matters what the compiler has seen so far. */
function isUnconstrained(node: Node, scope: Scope, depth: number): boolean | undefined {
  if (node.kind === "subtype_indication") return !node.constraint && isUnconstrained(node.subtypeMark, scope, depth);
  const named = depth < MAX_DERIVATIONS ? entityNamed(node, scope) : undefined;
  if (!named) return undefined;
  const actual = actualOf(named);
  if (actual) return isUnconstrained(actual.node, actual.scope, depth + 1);
  if (named.declaration.kind === "subtype_declaration")
    return isUnconstrained(named.declaration.subtype, named.scope, depth + 1);
  const view = viewFrom(firstDeclaration(named), undefined);
  const definition = definitionOf(view);
  const answer =
    definition?.kind === "derived_type_definition"
      ? isUnconstrained(definition.parent, view.scope, depth + 1)
      : definition?.kind === "array_type_definition"
        ? definition.indexes.some(isOpenIndex)
        : undefined;
  return answer && isPartialView(named) ? undefined : answer;
}

/** `Index range <>`, or `Index range 0 .. <>`. */
export function isOpenIndex(index: Node): boolean {
  const constraint = index.kind === "subtype_indication" ? index.constraint : undefined;
  const range = constraint?.kind === "range_constraint" ? constraint.range : undefined;
  return (range?.kind === "range" ? range.high : range)?.kind === "box";
}
