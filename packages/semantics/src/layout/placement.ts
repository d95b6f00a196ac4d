// Where GNAT puts the components that have no component clause.
import type { Field, FieldList, Place } from "./fields.ts";
import { BYTE, canBeBitField, type Context, roundUp } from "./layout.ts";

export interface Block {
  readonly placements: readonly (Place & { readonly field: Field })[];
  /** The first bit that is free after them all. */
  readonly end: number;
  readonly alignment: number;
}

export interface Rules {
  readonly isPacked: boolean;
  readonly mayReorder: boolean;
}

/** The room that a component takes. An alignment of 1 lets it start at any bit. */
interface Slot {
  readonly field: Field;
  readonly size: number;
  readonly alignment: number;
}

/** Places a list of components after `before`. */
export function placed(c: Context, list: FieldList, before: Block, rules: Rules): Block | undefined {
  const slots = list.fields.filter(({ clause }) => !clause).map((field) => slotOf(c, field, rules.isPacked));
  if (!slots.every((slot) => slot !== undefined)) return undefined;
  const isReordered = rules.isPacked && rules.mayReorder && !slots.some(({ field }) => field.isStrict);
  const placements = [...before.placements];
  let { end, alignment } = before;
  for (const slot of isReordered ? oddSizesLast(slots) : slots) {
    const offset = roundUp(end, slot.alignment);
    placements.push({ field: slot.field, offset, size: slot.size });
    end = offset + slot.size;
    alignment = Math.max(alignment, slot.alignment);
  }
  const fixed = { placements, end, alignment };
  return list.variants.length === 0 ? fixed : withVariants(c, list.variants, fixed, rules);
}

/** All variants start at one place, which suits the most aligned of them. */
function withVariants(c: Context, lists: readonly FieldList[], fixed: Block, rules: Rules): Block | undefined {
  const variants = lists.map((list) => placed(c, list, { placements: [], end: 0, alignment: BYTE }, rules));
  if (!variants.every((variant) => variant !== undefined)) return undefined;
  const alignment = variants.reduce((most, variant) => Math.max(most, variant.alignment), BYTE);
  const start = roundUp(fixed.end, alignment);
  const moved = variants.flatMap(({ placements }) => placements.map((one) => ({ ...one, offset: start + one.offset })));
  return {
    placements: [...fixed.placements, ...moved],
    end: start + variants.reduce((most, { end }) => Math.max(most, end), 0),
    alignment: Math.max(fixed.alignment, alignment),
  };
}

function slotOf(c: Context, field: Field, isPacked: boolean): Slot | undefined {
  const { subtype } = field;
  const { size, objectSize, alignment } = subtype;
  if (objectSize === undefined || alignment === undefined) return undefined;
  if (!isPacked || field.isStrict) return { field, size: objectSize, alignment };
  if (!size) return undefined;
  if (canBeBitField(c, subtype)) return { field, size, alignment: 1 };
  if (subtype.kind === "record" && size <= c.machine.target.longLongLongSize) return undefined;
  return { field, size: roundUp(size, BYTE), alignment: BYTE };
}

/** A run of components that are not whole bytes moves to the end, unless together they are. */
function oddSizesLast(slots: readonly Slot[]): Slot[] {
  const [staying, moving]: [Slot[], Slot[]] = [[], []];
  let run: Slot[] = [];
  const endRun = (): void => {
    const list = run.reduce((sum, { size }) => sum + size, 0) % BYTE === 0 ? staying : moving;
    for (const slot of run) list.push(slot);
    run = [];
  };
  for (const slot of slots) {
    if (slot.size % BYTE !== 0) run.push(slot);
    else {
      endRun();
      staying.push(slot);
    }
  }
  endRun();
  return [...staying, ...moving];
}
