// A variable's value with its types, and how an input or an expected value is laid over it.
import type { Signal } from "@adapipe/records";
import { fromInput, Misfit, type Scalar } from "./scalars.ts";
import type { ScalarType } from "./types.ts";

export interface Leaf {
  readonly kind: "scalar";
  /** An expression for it. */
  readonly path: string;
  readonly type: ScalarType;
  readonly value: Scalar;
}

export type Datum =
  | Leaf
  | { readonly kind: "array" | "string"; readonly path: string; readonly items: readonly Datum[] }
  /** Also an array with an enumeration for its index. */
  | { readonly kind: "record"; readonly path: string; readonly fields: ReadonlyMap<string, Datum> };

export function signalOf(datum: Datum): Signal {
  if (datum.kind === "scalar") return datum.value;
  if (datum.kind === "record")
    return Object.fromEntries([...datum.fields].map(([name, field]) => [name, signalOf(field)]));
  const items = datum.items.map(signalOf);
  return datum.kind === "string" ? (items as string[]).join("") : items;
}

/** Pairs each scalar of a given value with the variable's. A record may leave components out; an array may not. */
export function pairLeaves(datum: Datum, given: Signal | null): [leaf: Leaf, given: Scalar][] {
  if (datum.kind === "scalar") return [[datum, about(datum.path, () => fromInput(datum.type, given))]];
  const value = typeof given !== "string" ? given : datum.kind === "string" ? [...given] : jsonIn(given);
  if (datum.kind !== "record") {
    const { items, path } = datum;
    const unit = datum.kind === "string" ? "a string of" : "an array of";
    if (!Array.isArray(value) || value.length !== items.length)
      throw new Misfit(`${path}: it takes ${unit} length ${items.length}`);
    return items.flatMap((item, index) => pairLeaves(item, (value as Signal[])[index] ?? null));
  }
  const names = [...datum.fields.keys()];
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new Misfit(`${datum.path}: it takes an object with the keys ${names.join(", ")}`);
  }
  return Object.entries(value as Record<string, Signal>).flatMap(([name, part]) => {
    const field = datum.fields.get(name) ?? datum.fields.get(name.toLowerCase());
    if (!field) throw new Misfit(`${datum.path}: it has no component ${name}, only ${names.join(", ")}`);
    return pairLeaves(field, part);
  });
}

/** Puts a variable's name before what is wrong with its value. */
export function about<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Error ? new Misfit(`${path}: ${error.message}`) : error;
  }
}

/** A cell of CSV holds a record or an array as JSON. */
function jsonIn(text: string): Signal | null {
  try {
    return JSON.parse(text) as Signal | null;
  } catch {
    return null;
  }
}
