// What is known about the storage of a subtype. Everything is in bits, and is absent where it is not known for certain.
import type { Range } from "../static/sizes.ts";
import type { Node } from "@adapipe/syntax";
import type { Entity } from "../model/entity.ts";
import type { Scope } from "../model/scope.ts";
import type { Rational } from "../static/rational.ts";
import type { Items } from "./items.ts";
import type { Machine } from "./machine.ts";
import type { Values } from "./values.ts";

export const BYTE = 8;

export interface Placement {
  readonly component: Entity;
  /** From the start of the record, in the machine's bit order. */
  readonly offset: number;
  readonly size: number;
}

export interface Layout {
  /** `'Size` */
  readonly size?: number | undefined;
  /** `'Object_Size` */
  readonly objectSize?: number | undefined;
  /** `'Alignment`, times the bits of a storage unit. */
  readonly alignment?: number | undefined;
  readonly componentSize?: number | undefined;
  /** All of a record's discriminants and components as they are declared, less those that an extension inherits. */
  readonly components?: readonly Placement[] | undefined;
}

export type Storage = Pick<Layout, "size" | "objectSize" | "alignment">;

interface Common extends Layout {
  /** Those of its type, with the inherited ones. */
  readonly items: Items;
  /** Whether packing must leave it alone: it is passed by reference, or has an aliased part. */
  readonly isStrict?: boolean;
}

export interface Scalar extends Common {
  readonly kind: "signed" | "modular" | "enumeration" | "fixed" | "float";
  /** Positions, or counts of smalls. */
  readonly range?: Range | undefined;
  readonly small?: Rational;
  /** An enumeration type's internal codes, where they are not its positions. */
  readonly codes?: readonly bigint[] | undefined;
  /** The size of a signed type's base subtype. */
  readonly baseSize?: number;
  /** Whether its values are stored as their distance from the first. */
  readonly isBiased?: boolean | undefined;
  readonly standardRoot?: "boolean" | "character" | undefined;
}

export interface Access extends Common {
  readonly kind: "access";
}

export interface ArrayLayout extends Common {
  readonly kind: "array";
  readonly component: Subtype;
  readonly hasAliasedComponents: boolean;
  /** Absent for an unconstrained subtype, and where a bound is not static. */
  readonly length: number | undefined;
  readonly isBitPacked: boolean;
}

export interface RecordLayout extends Common {
  readonly kind: "record";
  /** The declaration that has its components. */
  readonly root: Entity;
  readonly isTagged: boolean;
  readonly hasDiscriminants: boolean;
  readonly hasVariants: boolean;
  /** Whether all its components are stored as integers, so that it can be stored as one too. */
  readonly isBitField: boolean;
}

export type Subtype = Scalar | Access | ArrayLayout | RecordLayout;

/** What the functions that lay out one kind of type work with. */
export interface Context {
  readonly machine: Machine;
  readonly values: Values;
  named(subtype: Entity): Subtype | undefined;
  /** Of a subtype mark or indication, or of an anonymous access definition. */
  denotedBy(node: Node, scope: Scope): Subtype | undefined;
}

export function roundUp(bits: number, multiple: number): number {
  return Math.ceil(bits / multiple) * multiple;
}

/** The size of the smallest machine integer that has this many bits. */
export function integerSize(bits: number): number {
  let size = BYTE;
  while (size < bits) size *= 2;
  return size;
}

export function isIntegerSize(bits: number): boolean {
  return integerSize(bits) === bits;
}

/** Whether it is stored as an integer, and so can start at any bit. */
export function canBeBitField(c: Context, subtype: Subtype): boolean {
  if (isElementary(subtype)) return true;
  const isSmall = (subtype.size ?? Infinity) <= c.machine.target.longLongLongSize;
  return isSmall && (subtype.kind === "record" ? subtype.isBitField : subtype.isBitPacked);
}

export function isElementary(subtype: Subtype): subtype is Scalar | Access {
  return subtype.kind !== "array" && subtype.kind !== "record";
}
