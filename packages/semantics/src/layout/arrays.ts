// The sizes of arrays and of their components.
import type { Node } from "@adapipe/syntax";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/type.ts";
import {
  type ArrayLayout,
  BYTE,
  canBeBitField,
  type Context,
  integerSize,
  isElementary,
  isIntegerSize,
  roundUp,
  type Storage,
  type Subtype,
} from "./layout.ts";
import { scalarAlignment } from "./machine.ts";

/** What an array's layout follows from. */
type Parts = Pick<ArrayLayout, "component" | "hasAliasedComponents" | "length" | "items">;

/** Sums of sizes below this are exact. */
const MOST_BITS = 2 ** 44;

/** The number of components that these index ranges give. */
export function lengthOf(
  c: Context,
  indexes: readonly Node[],
  scope: Scope,
  types?: readonly Type[],
): number | undefined {
  let length = 1;
  for (const [dimension, index] of indexes.entries()) {
    const range = c.values.range(index, scope, types?.[dimension]);
    if (!range) return undefined;
    length *= Math.max(0, Number(range.high - range.low + 1n));
  }
  return length;
}

export function arrayOf(
  c: Context,
  { component, hasAliasedComponents, length, items }: Parts,
): ArrayLayout | undefined {
  const parts = { component, hasAliasedComponents, length, items };
  const componentSize = componentSizeOf(c, parts);
  if (!componentSize) return undefined;
  if (resistsResizing(component, componentSize)) return undefined;
  const isBitPacked = isElementary(component)
    ? !isIntegerSize(componentSize) && componentSize !== component.objectSize
    : componentSize % BYTE !== 0;
  const isStrict = Boolean(
    component.isStrict || component.items.isVolatile || items.isVolatile || items.hasVolatileComponents,
  );
  const array: ArrayLayout = { ...parts, kind: "array", componentSize, isBitPacked, isStrict };
  const size = (length ?? Infinity) * componentSize;
  if (!(size < MOST_BITS)) return array;
  const plain = isBitPacked ? bitPacked(c, componentSize, size) : unpacked(array, componentSize, size);
  return { ...array, ...withItems(array, plain) };
}

function componentSizeOf(c: Context, parts: Parts): number | undefined {
  const { component, items } = parts;
  const { size, objectSize } = component;
  const given = items.componentSize;
  if (!objectSize) return undefined;
  if (given !== undefined)
    return isElementary(component) || given === objectSize || (given === size && packsTightly(c, component))
      ? given
      : undefined;
  if (!items.isPacked || size === objectSize) return objectSize;
  if (!size || resistsPacking(parts) || (!isElementary(component) && component.items.objectSize)) return undefined;
  if (packsTightly(c, component)) return size;
  return component.kind === "record" && size > c.machine.target.longLongLongSize ? roundUp(size, BYTE) : undefined;
}

/** A scalar with its own alignment, or whole bytes of a private one, are not stored in the size that GNAT reports. */
function resistsResizing(component: Subtype, size: number): boolean {
  if (!isElementary(component) || size === component.objectSize) return false;
  const { alignment, isPrivate = false } = component.items;
  return alignment !== undefined || (isPrivate && size % BYTE === 0 && !isIntegerSize(size));
}

function resistsPacking({ component, hasAliasedComponents, items }: Parts): boolean {
  const { isIndependent, isAtomic } = component.items;
  return Boolean(
    hasAliasedComponents || items.hasIndependentComponents || component.isStrict || isIndependent || isAtomic,
  );
}

/** GNAT decides this before it lays records out, so it knows a record's size for certain only where that is given. */
function packsTightly(c: Context, component: Subtype): boolean {
  return canBeBitField(c, component) && (component.kind !== "record" || component.items.size !== undefined);
}

/** One that fits a machine integer is stored as one, and a longer one as a row of units that suit its components. */
function bitPacked(c: Context, componentSize: number, size: number): Storage {
  if (size === 0) return {};
  if (size <= c.machine.target.longLongLongSize)
    return { size, objectSize: integerSize(size), alignment: scalarAlignment(c.machine, integerSize(size)) };
  const unit = componentSize <= 4 || componentSize % 2 === 1 ? BYTE : componentSize % 4 === 0 ? 32 : 16;
  return { size: roundUp(size, BYTE), objectSize: roundUp(size, unit), alignment: unit };
}

/** Components of another size than their own are aligned differently from one subtype of the array to the next. */
function unpacked({ component, items }: ArrayLayout, componentSize: number, size: number): Storage {
  const isResized = componentSize !== component.objectSize || (!isElementary(component) && items.componentSize);
  return isResized ? { size } : { size, objectSize: size, alignment: component.alignment };
}

/** Only the size is known where an item pads the array, or lowers or raises what its components ask for. */
function withItems({ items, isBitPacked }: ArrayLayout, plain: Storage): Storage {
  const size = items.size ?? items.valueSize ?? plain.size;
  if (size === undefined || plain.size === undefined || size < plain.size) return {};
  if (plain.objectSize === undefined || plain.alignment === undefined || items.isAtomic) return { size };
  const { alignment = plain.alignment } = items;
  const objectSize = roundUp(plain.objectSize, alignment);
  const isPadded = size > plain.objectSize || (items.objectSize ?? objectSize) !== objectSize;
  const isRealigned = isBitPacked ? alignment !== plain.alignment : alignment < plain.alignment;
  return isPadded || isRealigned ? { size } : { size, objectSize, alignment };
}
