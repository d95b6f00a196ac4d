// The layout of a record type, or of the part that an extension adds.
import { discriminantScope } from "../declarations/scopes.ts";
import type { Entity } from "../model/entity.ts";
import { definitionOf } from "../types/views.ts";
import { allFields, type Field, type FieldList, fieldsOf } from "./fields.ts";
import type { Items } from "./items.ts";
import { BYTE, canBeBitField, type Context, isElementary, type RecordLayout, roundUp, type Storage } from "./layout.ts";
import { maximumAlignment } from "./machine.ts";
import { type Block, placed } from "./placement.ts";
import { alignmentOf, clausesAlignment } from "./record-alignment.ts";

/** `start` is what comes before the components of a tagged type: its tag, or its parent. */
export function recordType(c: Context, root: Entity, written: Items, start?: Block): RecordLayout | undefined {
  const items = withModClause(c, written);
  const list = items && fieldsOf(c, root, items);
  const block = list && isModelled(list, items) && blockOf(c, list, items, start);
  if (!block) return undefined;
  const fields = allFields(list);
  const record: RecordLayout = {
    kind: "record",
    root,
    items,
    isStrict: Boolean(start || isLimited(root) || items.isVolatile || fields.some(({ makesStrict }) => makesStrict)),
    isTagged: start !== undefined,
    hasDiscriminants: discriminantScope(root).part.items.length > 0,
    hasVariants: list.variants.length > 0,
    isBitField: fields.every(({ subtype }) => canBeBitField(c, subtype)),
    components: block.placements
      .map(({ field: { component }, offset, size }) => ({ component, offset, size }))
      .sort((a, b) => a.component.name.last - b.component.name.last),
  };
  return fitsItems(c, record, block) ? { ...record, ...storageOf(c, record, block) } : undefined;
}

function isLimited(root: Entity): boolean {
  const definition = definitionOf(root);
  return definition?.kind === "record_type_definition" && definition.limited;
}

/** RM J.8 */
function withModClause(c: Context, items: Items): Items | undefined {
  const clause = items.layout?.node.clauses.find((node) => node.kind === "mod_clause");
  if (!clause || !items.layout) return items;
  const alignment = c.values.alignment(clause.alignment, items.layout.scope);
  return alignment ? { ...items, alignment } : undefined;
}

function isModelled(list: FieldList, items: Items): boolean {
  const fields = allFields(list);
  // C++ gives an empty class a byte.
  if (items.hasIndependentComponents || (items.isForeign && fields.every(({ subtype }) => !subtype.objectSize)))
    return false;
  if (fields.every(({ clause }) => clause)) return true;
  if (items.isPacked && (items.keepsOrder || items.isUncheckedUnion)) return false;
  return list.variants.length === 0 || !(items.isPacked || fields.some(({ clause }) => clause));
}

function blockOf(c: Context, list: FieldList, items: Items, start: Block | undefined): Block | undefined {
  const fields = allFields(list);
  const placements = fields.flatMap((field) => (field.clause ? { ...field.clause, field } : []));
  const end = placements.reduce((most, { offset, size }) => Math.max(most, offset + size), start?.end ?? 0);
  if (placements.length === fields.length) return { placements, end, alignment: start?.alignment ?? BYTE };
  // The components with clauses form a record of their own, and the rest follow its padding.
  const counted = fields.filter(({ isStrict }) => isStrict || !items.isPacked);
  const alignment = clausesAlignment(c, counted, start?.alignment ?? BYTE);
  const rules = { isPacked: items.isPacked ?? false, mayReorder: !items.isForeign };
  if (alignment === undefined) return undefined;
  return placed(c, list, { placements, end: placements.length > 0 ? roundUp(end, alignment) : end, alignment }, rules);
}

/** A size or an alignment that the components do not fit into as they are makes GNAT squeeze them, or refuse the type. */
function fitsItems(c: Context, { items, isStrict, isTagged }: RecordLayout, block: Block): boolean {
  const given = items.size ?? items.valueSize;
  const wholes = [items.objectSize, isStrict ? given : undefined, items.alignment];
  return (
    (items.objectSize ?? 0) % (items.alignment ?? BYTE) === 0 &&
    wholes.every((bits = 0) => bits % block.alignment === 0) &&
    (given ?? Infinity) >= (usedBits(block) ?? block.end) &&
    (items.objectSize ?? Infinity) >= Math.max(block.end, given ?? 0) &&
    !(isTagged && (items.alignment ?? 0) > maximumAlignment(c.machine)) &&
    block.end <= Number.MAX_SAFE_INTEGER
  );
}

function storageOf(c: Context, record: RecordLayout, block: Block): Storage {
  const { items, isStrict, hasVariants, root } = record;
  const given = items.size ?? items.valueSize;
  const alignment = items.alignment ?? alignmentOf(c, record, block);
  const padded = alignment && roundUp(Math.max(given ?? 0, block.end), alignment);
  // An object of a limited type is only as large as its variant, and variants with clauses are not always sized alike.
  const varies = hasVariants && (isStrict || items.layout !== undefined) && (given ?? items.objectSize) === undefined;
  const objectSize =
    padded === undefined || varies || (hasVariants && isLimited(root)) ? undefined : (items.objectSize ?? padded);
  const size = given ?? (hasVariants ? undefined : isStrict ? padded : usedBits(block));
  return { size, objectSize, alignment };
}

/** The end of the last component, less its own padding. Undefined where a component with unknown padding could be last. */
function usedBits({ placements }: Block): number | undefined {
  let [least, most] = [0, 0];
  for (const { field, offset, size } of placements) {
    const used = usedBy(field, size);
    least = Math.max(least, offset + (used ?? 0));
    most = Math.max(most, offset + (used ?? size));
  }
  return least === most ? most : undefined;
}

function usedBy({ subtype, clause }: Field, size: number): number | undefined {
  if (size === subtype.size || (isElementary(subtype) && subtype.items.alignment === undefined)) return size;
  return subtype.kind === "record" && !clause ? subtype.size : undefined;
}
