// The alignment of a record that has no Alignment of its own.
import type { Field } from "./fields.ts";
import type { Items } from "./items.ts";
import { BYTE, type Context, integerSize, isElementary, isIntegerSize, type RecordLayout, roundUp } from "./layout.ts";
import { maximumAlignment, scalarAlignment } from "./machine.ts";
import type { Block } from "./placement.ts";

export function alignmentOf(c: Context, record: RecordLayout, block: Block): number | undefined {
  const fields = block.placements.map(({ field }) => field);
  const asked = clausesAlignment(c, fields, block.alignment);
  if (asked === undefined || (record.items.isPacked && asked > block.alignment)) return undefined;
  const natural = record.items.isPacked ? packedAlignment(record, block) : asked;
  return natural && isWithinSizes(natural, record.items) ? promoted(c, record, block, natural) : undefined;
}

/** A given size holds down the alignment, to a degree that is not modelled. */
function isWithinSizes(alignment: number, { size, valueSize, objectSize = 0 }: Items): boolean {
  const given = size ?? valueSize;
  return objectSize % alignment === 0 && (given === undefined || alignment <= integerSize(given));
}

export function clausesAlignment(c: Context, fields: readonly Field[], least: number): number | undefined {
  const all = fields.map((field) => clauseAlignment(c, field));
  return all.every((one) => one !== undefined) ? all.reduce((a, b) => Math.max(a, b), least) : undefined;
}

/** What a component with a clause asks of the record's alignment: its own, if it happens to lie so. */
function clauseAlignment(c: Context, { clause, subtype, isStrict }: Field): number | undefined {
  if (!clause) return BYTE;
  if (isStrict) return subtype.alignment;
  const isOdd = subtype.items.alignment !== undefined || clause.size > c.machine.target.longLongLongSize;
  if (isElementary(subtype) && isOdd) return undefined;
  if ((subtype.alignment ?? 0) > maximumAlignment(c.machine)) return undefined;
  const { offset, size } = clause;
  const isWhole = size === subtype.objectSize;
  // An integer is stored in the size of its clause. Anything else is padded or cut.
  if (!isWhole && (!isElementary(subtype) || subtype.kind === "access" || subtype.kind === "float"))
    return offset % (2 * BYTE) === 0 && subtype.alignment !== BYTE ? undefined : BYTE;
  const alignment = isWhole ? subtype.alignment : isIntegerSize(size) ? scalarAlignment(c.machine, size) : BYTE;
  return alignment && (offset % alignment === 0 ? alignment : BYTE);
}

/** A packed record takes on the alignment of a whole component that happens to be aligned, where that adds no padding. */
function packedAlignment({ items }: RecordLayout, block: Block): number | undefined {
  const total = roundUp(block.end, block.alignment);
  const isFree = !items.layout && (items.size ?? items.valueSize ?? items.objectSize) === undefined;
  let most = block.alignment;
  for (const {
    field: { subtype },
    offset,
    size,
  } of block.placements) {
    // A small record, or a scalar with a lower alignment of its own, may be aligned like a plain integer.
    const isLikeInteger = isIntegerSize(size) && (subtype.kind === "record" || subtype.items.alignment !== undefined);
    const alignment = Math.max(subtype.alignment ?? Infinity, isLikeInteger ? size : 0);
    const liesEvenly = (unit: number): boolean => offset % unit === 0 && (total % unit === 0 || !isFree);
    if (alignment <= block.alignment || size % BYTE !== 0 || !liesEvenly(2 * block.alignment)) continue;
    if (!isFree || !isElementary(subtype) || size !== subtype.objectSize || subtype.items.alignment) return undefined;
    if (liesEvenly(alignment)) most = Math.max(most, alignment);
  }
  return most;
}

/** A record whose size is known early to be that of a machine integer is aligned like one, or like its components. */
function promoted(c: Context, record: RecordLayout, { end, placements }: Block, natural: number): number | undefined {
  const { items } = record;
  const fields = placements.map(({ field }) => field);
  const given = items.objectSize ?? items.size ?? items.valueSize;
  if (items.isAtomic && given === undefined) return natural >= end ? natural : undefined;
  const size = given ?? (items.isPacked || (fields.every(({ clause }) => clause) && end <= 32) ? end : 0);
  if (![16, 32, 64].includes(size)) return natural;
  const least = items.isAtomic ? size : Math.min(size, c.machine.target.wordSize);
  const raised = fields.reduce(
    (most, { clause, subtype }) => (clause ? most : Math.max(most, subtype.alignment ?? Infinity)),
    least,
  );
  if (raised <= natural) return natural;
  const areScalars = fields.every(
    ({ subtype, isStrict }) => isElementary(subtype) && !isStrict && !subtype.items.isPrivate,
  );
  if (end === 0 || items.isForeign || items.valueSize !== undefined || raised > least) return undefined;
  if (given !== undefined) return record.hasVariants && (items.isPacked || !items.layout) ? undefined : raised;
  return areScalars && !record.isStrict && !record.hasDiscriminants && !(items.isPacked && items.layout)
    ? raised
    : undefined;
}
