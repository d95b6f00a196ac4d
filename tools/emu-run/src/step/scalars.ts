// Single values, between JSON and gdb. gdb would put 2.7 or 300 into a byte without a word, so nothing is left to it.
import type { Signal } from "@adapipe/records";
import type { ScalarType } from "./types.ts";

export type Scalar = number | string | boolean;

/** A value is not one of the type's. */
export class Misfit extends Error {}

const NUMBER = /^[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?$/i;
const NOT_FINITE: readonly (readonly [pattern: RegExp, name: string, expression: string])[] = [
  [/^-?nan\b/i, "NaN", "0.0 / 0.0"],
  [/^\+?inf(?:inity)?$/i, "Infinity", "1.0 / 0.0"],
  [/^-inf(?:inity)?$/i, "-Infinity", "-1.0 / 0.0"],
];

/** What gdb has printed, as JSON has it. */
export function fromGdb(type: ScalarType, text: string): Scalar {
  if (text.startsWith("<")) throw new Misfit(`gdb cannot read it: ${text}`);
  const first = text.split(" ", 1).join("");
  switch (type.kind) {
    case "integer":
      return integerSignal(BigInt(first));
    case "character":
      return String.fromCodePoint(Number(first));
    case "float":
    case "fixed":
      return realSignal(type, text);
    case "boolean":
    case "enumeration":
      if (type.kind === "boolean" && (text === "true" || text === "false")) return text === "true";
      // An object may hold bits that are no value of its type.
      return /^-?\d+$/.test(text) ? integerSignal(BigInt(text)) : text.replace(/^\d+ (?=')/, "");
    case "address":
      return /0x[\da-f]+/.exec(text)?.[0] ?? text;
  }
}

/** A value from the input, in the form that `fromGdb` would give it. CSV has only text. */
export function fromInput(type: ScalarType, value: Signal | null): Scalar {
  if (typeof value === "object") throw new Misfit(`${JSON.stringify(value).slice(0, 40)} is not a single value`);
  const text = String(value).trim();
  switch (type.kind) {
    case "integer":
      return integerSignal(integerOf(value));
    case "character":
      if (typeof value === "string" && [...value].length === 1) return value;
      throw new Misfit(`${JSON.stringify(value)} is not one character`);
    case "float":
    case "fixed":
      return realSignal(type, text);
    case "boolean":
      if (/^(?:true|false|0|1)$/i.test(text)) return /^[t1]/i.test(text);
      throw new Misfit(`${text} is neither true nor false`);
    case "enumeration":
      return literalOf(type.codes, text);
    case "address":
      return text;
  }
}

/** The expression that writes a value from `fromInput`. */
export function toGdb(type: ScalarType, value: Scalar): string {
  switch (type.kind) {
    case "integer":
    case "character": {
      const number = BigInt(type.kind === "character" ? (String(value).codePointAt(0) ?? 0) : value);
      const [low = number, high = number] = type.range ?? [];
      if (number < low || number > high) throw new Misfit(`${value} is outside its range, ${low} .. ${high}`);
      return number.toString();
    }
    case "float":
    case "fixed":
      if (typeof value !== "number") return NOT_FINITE.find(([, name]) => name === value)?.[2] ?? "";
      if (Object.is(value, -0)) return "0.0 * (-1.0)";
      // Seventeen digits, so that gdb's own rounding to the type cannot differ from ours.
      return (type.kind === "float" && type.isSingle ? Math.fround(value) : value).toExponential(16);
    case "boolean":
      return value ? "1" : "0";
    case "enumeration":
      return type.codes?.get(String(value))?.toString() ?? String(value);
    case "address":
      throw new Misfit("an access value or a pointer cannot be written");
  }
}

/** Whether a variable that now holds `held` has taken `wanted`. A fixed-point one takes the nearest value. */
export function hasTaken(type: ScalarType, wanted: Scalar, held: Scalar): boolean {
  if (type.kind !== "fixed") return held === wanted;
  return Math.abs(Number(held) - Number(wanted)) <= type.small * 0.500001 + Math.abs(Number(wanted)) * Number.EPSILON;
}

/** JSON's numbers are exact up to 2^53. */
function integerSignal(value: bigint): number | string {
  return Number.isSafeInteger(Number(value)) ? Number(value) : value.toString();
}

function integerOf(value: Scalar): bigint {
  const text = String(value).trim();
  if (typeof value === "string" && /^(?:[-+]?\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text);
  if (!NUMBER.test(text) || !Number.isInteger(Number(text))) throw new Misfit(`${text} is not a whole number`);
  if (!Number.isSafeInteger(Number(text)))
    throw new Misfit(`${text} has lost digits as a number; write it as a string of digits`);
  return BigInt(Number(text));
}

function realSignal(type: ScalarType, text: string): number | string {
  const special = type.kind === "float" ? NOT_FINITE.find(([pattern]) => pattern.test(text))?.[1] : undefined;
  if (special !== undefined) return special;
  if (!NUMBER.test(text)) throw new Misfit(`${text} is not a number`);
  const value = type.kind === "float" && type.isSingle ? shortestSingle(Math.fround(Number(text))) : Number(text);
  if (!Number.isFinite(value)) throw new Misfit(`${text} is too large for its type`);
  return value;
}

/** The shortest decimal that stands for a single-precision number: 0.1, not 0.100000001. */
function shortestSingle(value: number): number {
  for (let digits = 1; digits <= 9 && value !== 0; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

function literalOf(codes: ReadonlyMap<string, bigint> | undefined, text: string): string {
  if (!codes) {
    if (/^[a-z]\w*$/i.test(text)) return text.toLowerCase();
    throw new Misfit(`${text} is not an enumeration literal`);
  }
  const names = [...codes.keys()];
  const literal = codes.has(text)
    ? text
    : names.find((name) => !name.startsWith("'") && name.toLowerCase() === text.toLowerCase());
  if (literal === undefined) throw new Misfit(`${text} is not one of ${names.slice(0, 20).join(", ")}`);
  return literal;
}
