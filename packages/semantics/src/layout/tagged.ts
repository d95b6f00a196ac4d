// What comes before the components of a tagged type.
import type { NodeOf } from "@adapipe/syntax";
import { discriminantScope } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import { lineageOf } from "../types/components.ts";
import { ancestorsOf, parentOf } from "../types/views.ts";
import { markedType } from "../visibility/marks.ts";
import { hasOnly, type Items } from "./items.ts";
import type { Context, RecordLayout } from "./layout.ts";
import type { Block } from "./placement.ts";
import { recordType } from "./records.ts";

export function tagBlock(c: Context): Block {
  const { pointerSize } = c.machine.target;
  return { placements: [], end: pointerSize, alignment: pointerSize };
}

export function extensionOf(
  c: Context,
  type: Entity,
  definition: NodeOf<"derived_type_definition">,
  own: Items,
): RecordLayout | undefined {
  const scope = discriminantScope(type);
  const parent = c.denotedBy(definition.parent, scope);
  if (parent?.kind !== "record" || !parent.isTagged || parent.hasVariants) return undefined;
  const { objectSize, alignment, hasDiscriminants } = parent;
  const tags = addedTags(type, definition);
  if (objectSize === undefined || alignment === undefined || tags === undefined) return undefined;
  const addsDiscriminants = scope.part.items.length > 0;
  if ((hasDiscriminants && addsDiscriminants) || !hasOnly(parent.items, "layout", "isForeign")) return undefined;
  if (tags > 0 && (hasDiscriminants || addsDiscriminants || !hasOnly(own))) return undefined;
  const start = { placements: [], end: objectSize + tags * c.machine.target.pointerSize, alignment };
  const record = recordType(c, type, parent.items.isForeign ? { isForeign: true, ...own } : own, start);
  // Component clauses keep an extension from being more aligned than its parent.
  if (own.layout && (record?.alignment !== alignment || own.alignment !== undefined)) return undefined;
  return record && { ...record, hasDiscriminants: hasDiscriminants || record.hasDiscriminants };
}

/** Each interface has a tag of its own. Undefined where there may be tags to share or to repeat. */
function addedTags(type: Entity, { interfaces }: NodeOf<"derived_type_definition">): number | undefined {
  const parent = parentOf(type);
  if (!parent) return undefined;
  const inherited = [parent, ...ancestorsOf(parent)];
  const added = interfaces.map((name) => markedType(name, type.scope));
  const arePlain = added.every((one) => one.entity && ancestorsOf(one).length === 0 && !inherited.includes(one));
  const hasOthers = inherited.length > lineageOf(parent, undefined).length;
  return added.length === 0 || (arePlain && !hasOthers) ? added.length : undefined;
}
