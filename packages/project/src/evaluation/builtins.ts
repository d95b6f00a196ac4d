/** The built-in functions, other than the two that read externals. They work on known values only. */
import type { Value } from "../model.ts";

export type Parameter = "string" | "list" | "any";

export interface Signature {
  readonly parameters: readonly Parameter[];
  /** How many of them must be given, where not all. */
  readonly required?: number;
}

export interface Builtin extends Signature {
  /** It throws an `Error` for a bad argument. */
  apply(first: Value, second: string, third: string | undefined): Value;
}

/** Makes a function on strings work on each item of a list too. */
function each(value: Value, change: (item: string) => string): Value {
  return typeof value === "string" ? change(value) : value.map(change);
}

function itemsOf(value: Value): readonly string[] {
  return typeof value === "string" ? [value] : value;
}

export const BUILTINS: ReadonlyMap<string, Builtin> = new Map<string, Builtin>([
  ["split", { parameters: ["string", "string"], apply: (whole, separator) => split(String(whole), separator) }],
  ["lower", { parameters: ["any"], apply: (value) => each(value, (item) => item.toLowerCase()) }],
  ["upper", { parameters: ["any"], apply: (value) => each(value, (item) => item.toUpperCase()) }],
  ["default", { parameters: ["string", "string"], apply: (value, other) => (value === "" ? other : value) }],
  ["alternative", { parameters: ["string", "string"], apply: (value, other) => (value === "" ? "" : other) }],
  ["remove_prefix", { parameters: ["any", "string"], apply: removePrefix }],
  ["remove_suffix", { parameters: ["any", "string"], apply: removeSuffix }],
  ["item_at", { parameters: ["list", "string"], apply: itemAt }],
  ["filter_out", { parameters: ["list", "string"], apply: filterOut }],
  ["match", { parameters: ["any", "string", "string"], required: 2, apply: match }],
]);

function split(whole: string, separator: string): string[] {
  return (separator === "" ? [whole] : whole.split(separator)).filter((item) => item !== "");
}

/** What `external_as_list` makes of a value. Unlike `Split`, it keeps empty strings between two separators. */
export function splitExternal(value: string, separator: string): string[] {
  if (separator === "" || value === "" || value === separator) return [];
  const items = value.split(separator);
  return items.slice(items[0] === "" ? 1 : 0, items.at(-1) === "" ? -1 : undefined);
}

function removePrefix(value: Value, prefix: string): Value {
  return each(value, (item) => (item.startsWith(prefix) ? item.slice(prefix.length) : item));
}

function removeSuffix(value: Value, suffix: string): Value {
  return each(value, (item) => (item.endsWith(suffix) ? item.slice(0, item.length - suffix.length) : item));
}

/** Positions count from 1, or back from -1. */
function itemAt(value: Value, position: string): Value {
  const number = /^[+-]?\d+$/.test(position) ? Number(position) : 0;
  const item = number === 0 ? undefined : itemsOf(value).at(number > 0 ? number - 1 : number);
  if (item === undefined) throw new Error(`the list has no item "${position}"`);
  return item;
}

function filterOut(value: Value, pattern: string): Value {
  const expression = new RegExp(pattern);
  return itemsOf(value).filter((item) => !expression.test(item));
}

/** Gives the text that matches, or the replacement with `\1` and so on filled in. */
function match(value: Value, pattern: string, replacement: string | undefined): Value {
  const expression = new RegExp(pattern);
  const results = itemsOf(value).flatMap((item) => {
    const groups = expression.exec(item);
    return groups ? [replacement?.replace(/\\(\d)/g, (_, digit) => groups[Number(digit)] ?? "") ?? groups[0]] : [];
  });
  return typeof value === "string" ? (results[0] ?? "") : results;
}
