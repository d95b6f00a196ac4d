// The sizes of discrete and floating point subtypes, and what representation items do to any scalar.
import type { Node, NodeOf } from "@adapipe/syntax";
import { typeOf } from "../declarations/typing.ts";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import { compare } from "../static/arithmetic.ts";
import { extentOf } from "../static/bounds.ts";
import { Rational } from "../static/rational.ts";
import { isInStandard } from "../types/classes.ts";
import { shapeOf } from "../types/views.ts";
import { minimumSize, type Range, signedSize } from "../static/sizes.ts";
import { hasOnly, type Items } from "./items.ts";
import { type Context, integerSize, type Scalar, type Storage } from "./layout.ts";
import { scalarAlignment } from "./machine.ts";

export function signedType(c: Context, { range }: NodeOf<"range_constraint">, scope: Scope): Scalar | undefined {
  if (range.kind !== "range") return undefined;
  const [low, high] = [c.values.integer(range.low, scope), c.values.integer(range.high, scope)];
  if (low === undefined || high === undefined) return undefined;
  const baseSize = integerSize(signedSize({ low, high }));
  return { ...stored(c, "signed", { low, high }, baseSize), baseSize };
}

export function modularType(c: Context, modulus: Node, scope: Scope): Scalar | undefined {
  const count = c.values.integer(modulus, scope);
  return count === undefined ? undefined : stored(c, "modular", { low: 0n, high: count - 1n });
}

export function enumerationType(c: Context, type: Entity): Scalar | undefined {
  const { high } = extentOf(type)[0] ?? {};
  if (typeof high !== "bigint") return undefined;
  const standardRoot = isInStandard(type) ? (type.key === "boolean" ? "boolean" : "character") : undefined;
  return { ...stored(c, "enumeration", { low: 0n, high }), standardRoot };
}

export function stored(c: Context, kind: Scalar["kind"], range: Range, bits = minimumSize(range)): Scalar {
  const objectSize = integerSize(bits);
  const alignment = scalarAlignment(c.machine, objectSize);
  return { kind, items: {}, range, size: minimumSize(range), objectSize, alignment };
}

/** The exponent of two that is just beyond each format, by its digits. */
const FLOAT_EXPONENTS: Partial<Record<number, bigint>> = { 6: 128n, 15: 1024n, 18: 16384n };

/** The first of the predefined formats that has the digits and the range. */
export function floatType(
  c: Context,
  type: Entity,
  definition: NodeOf<"floating_point_definition">,
): Scalar | undefined {
  const digits = c.values.count(definition.digits, type.scope);
  const [bounds] = extentOf(type);
  if (digits === undefined || (definition.range && !bounds)) return undefined;
  const { float, double, longDouble } = c.machine.target;
  const format = [float, double, longDouble].find((one) => {
    const limit = new Rational(2n ** (FLOAT_EXPONENTS[one.digits] ?? 0n));
    const isWithin =
      !bounds || ((compare(bounds.high, limit) ?? 0) < 0 && (compare(bounds.low, limit.negated()) ?? 0) > 0);
    return one.digits in FLOAT_EXPONENTS && digits <= one.digits && isWithin;
  });
  if (!format) return undefined;
  const { size } = format;
  return { kind: "float", items: {}, size, objectSize: size, alignment: scalarAlignment(c.machine, size) };
}

/** A subtype with other bounds, which are undefined where they are not static. */
export function narrowed(parent: Scalar, range: Range | undefined): Scalar | undefined {
  if (parent.kind === "float") return parent;
  if (!range || !parent.range) return { ...parent, range: undefined, size: undefined };
  // Such a constraint raises Constraint_Error, and GNAT may make room for it all the same.
  if (range.low <= range.high && (range.low < parent.range.low || range.high > parent.range.high)) return undefined;
  const size = minimumSize(range, parent.codes);
  // A subtype that matches a first subtype with a given size may take that size, and a biased one is biased too.
  const isGiven = (parent.items.size ?? parent.items.valueSize) !== undefined;
  const isSame = range.low === parent.range.low && range.high === parent.range.high;
  return { ...parent, range, size: parent.isBiased || (isGiven && isSame && size !== parent.size) ? undefined : size };
}

export function baseOf(c: Context, { baseSize, items }: Scalar): Scalar | undefined {
  if (baseSize === undefined || !hasOnly(items, "size") || (items.size ?? baseSize) !== baseSize) return undefined;
  const high = 2n ** BigInt(baseSize - 1) - 1n;
  return { ...stored(c, "signed", { low: -high - 1n, high }), baseSize };
}

/** A first subtype, after the items that are given for it. */
export function withScalarItems(c: Context, plain: Scalar, own: Items, type: Entity): Scalar | undefined {
  const scalar = plain.kind === "enumeration" ? withCoding(c, plain, own, type) : plain;
  const given = own.size ?? own.valueSize;
  if (!scalar || (scalar.kind === "float" && (given ?? own.objectSize ?? scalar.size) !== scalar.size))
    return undefined;
  const isBiased =
    given === undefined ? scalar.isBiased : !scalar.range || given < minimumSize(scalar.range, scalar.codes);
  const sized = { ...scalar, items: { ...scalar.items, ...own }, size: given ?? scalar.size, isBiased };
  const { objectSize, alignment } = storageOf(c, sized, own) ?? {};
  return { ...sized, objectSize, alignment };
}

/** `scalar` still has the object size and the alignment that it would have without its own items. */
function storageOf(c: Context, scalar: Scalar, own: Items): Storage | undefined {
  const { kind, items, size = 0 } = scalar;
  if (kind === "float")
    return (items.alignment ?? 0) > size
      ? undefined
      : { objectSize: size, alignment: own.alignment ?? scalar.alignment };
  // GNAT works the object size of these out again, over what is given.
  const isRecomputed = kind === "fixed" || own.coding !== undefined || (kind === "enumeration" && items.isForeign);
  if (isRecomputed && (own.objectSize ?? own.valueSize ?? items.alignment) !== undefined) return undefined;
  const given = own.objectSize ?? (own.size === undefined ? undefined : integerSize(own.size));
  const natural = given ?? scalar.objectSize;
  if (natural === undefined || size > natural) return undefined;
  const objectSize = Math.max(natural, own.alignment ?? 0);
  if (objectSize > c.machine.target.longLongLongSize || (given ?? objectSize) !== objectSize) return undefined;
  if (own.alignment !== undefined) return { objectSize, alignment: own.alignment };
  if (objectSize === scalar.objectSize) return scalar;
  return items.alignment === undefined ? { objectSize, alignment: scalarAlignment(c.machine, objectSize) } : undefined;
}

function withCoding(c: Context, plain: Scalar, own: Items, type: Entity): Scalar | undefined {
  if (!own.coding && !own.isForeign) return plain;
  const codes = own.coding ? codesOf(c, own.coding.node, own.coding.scope, type) : plain.codes;
  if (!plain.range || (own.coding && !codes)) return undefined;
  const size = minimumSize(plain.range, codes);
  const coded = own.coding ? { ...stored(c, plain.kind, plain.range, size), size, codes, items: plain.items } : plain;
  if (!own.isForeign || plain.standardRoot === "boolean") return coded;
  if (!c.machine.hasIntEnums) return { ...coded, objectSize: undefined, alignment: undefined };
  const objectSize = Math.max(c.machine.target.intSize, coded.objectSize ?? 0);
  return { ...coded, objectSize, alignment: scalarAlignment(c.machine, objectSize) };
}

/** Codes must rise with the positions, so those of a named aggregate need only be sorted. */
function codesOf(c: Context, aggregate: Node, scope: Scope, type: Entity): bigint[] | undefined {
  if (aggregate.kind !== "aggregate") return undefined;
  const codes = aggregate.associations.flatMap((one) =>
    one.kind === "association" ? (c.values.integer(one.value, scope) ?? []) : [],
  );
  const { root } = shapeOf(typeOf(type), undefined);
  const isComplete = root && extentOf(root)[0]?.high === BigInt(codes.length - 1);
  return isComplete ? codes.sort((a, b) => (a < b ? -1 : 1)) : undefined;
}
