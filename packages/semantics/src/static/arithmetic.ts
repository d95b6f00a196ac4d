// RM 4.9: exact arithmetic. An operation that would raise an exception, or give an absurdly large number, has no value.
import { decodeBrackets } from "@adapipe/syntax";
import { Rational } from "./rational.ts";

/** An integer, or the position of an enumeration literal; a real number; or a string. */
export type Value = bigint | Rational | string;

/** In bits. It is well above the largest floating-point number. */
const LARGEST = 70_000;

function bitsOf(value: bigint): number {
  return value.toString(16).length * 4;
}

export function numericLiteral(text: string): Value | undefined {
  const [, base = "10", whole = "", fraction, exponent = "0"] =
    /^(?:(\d+)[#:](?=.*[#:]))?([\da-f]+?)(?:\.([\da-f]+?))?[#:]?(?:(?<=[#:]|^[\d.]*)e([+-]?\d+))?$/i.exec(
      text.replaceAll("_", ""),
    ) ?? [];
  const digits = whole + (fraction ?? "");
  if (digits === "" || digits.length > LARGEST / 4) return undefined;
  const mantissa =
    base === "10" && /^\d+$/.test(digits)
      ? BigInt(digits)
      : Array.from(digits).reduce((sum, digit) => sum * BigInt(base) + BigInt(parseInt(digit, 16)), 0n);
  const scale = power(
    fraction === undefined ? BigInt(base) : new Rational(BigInt(base)),
    BigInt(exponent) - BigInt(fraction?.length ?? 0),
  );
  return scale === undefined ? undefined : binary("*", mantissa, scale);
}

export function stringLiteral(text: string): string {
  const quote = text.charAt(0);
  return decodeBrackets(text.slice(1, -1)).replaceAll(quote + quote, quote);
}

function power(base: bigint | Rational, exponent: bigint): Value | undefined {
  const { numerator, denominator } = Rational.of(base);
  const size = exponent < 0n ? -exponent : exponent;
  const isTrivial = denominator === 1n && numerator >= -1n && numerator <= 1n;
  if (!isTrivial && Number(size) * Math.log2(Math.max(Math.abs(Number(numerator)), Number(denominator))) > LARGEST)
    return undefined;
  const bounded = isTrivial && size > 2n ? 2n - (size % 2n) : size;
  if (typeof base === "bigint") return exponent < 0n ? undefined : base ** bounded;
  const result = new Rational(numerator ** bounded, denominator ** bounded);
  return exponent < 0n ? result.inverse() : result;
}

export function compare(left: Value, right: Value): number | undefined {
  if (typeof left === "string" || typeof right === "string")
    return typeof left === typeof right ? Number(left > right) - Number(left < right) : undefined;
  const difference = Rational.of(left).compare(Rational.of(right));
  return Number(difference > 0n) - Number(difference < 0n);
}

const RELATIONS = new Map([
  ["=", [0]],
  ["/=", [-1, 1]],
  ["<", [-1]],
  ["<=", [-1, 0]],
  [">", [1]],
  [">=", [0, 1]],
]);

export function binary(symbol: string, left: Value, right: Value): Value | undefined {
  const relation = RELATIONS.get(symbol);
  const order = relation && compare(left, right);
  if (relation) return order === undefined ? undefined : BigInt(relation.includes(order));
  if (typeof left === "string" || typeof right === "string")
    return symbol === "&" && typeof left === "string" && typeof right === "string" ? left + right : undefined;
  if (symbol === "**") return typeof right === "bigint" ? power(left, right) : undefined;
  const result =
    typeof left === "bigint" && typeof right === "bigint"
      ? onIntegers(symbol, left, right)
      : onReals(symbol, Rational.of(left), Rational.of(right));
  const parts =
    result === undefined ? [] : typeof result === "bigint" ? [result] : [result.numerator, result.denominator];
  return symbol !== "+" && symbol !== "-" && parts.some((part) => bitsOf(part) > LARGEST) ? undefined : result;
}

function onIntegers(symbol: string, left: bigint, right: bigint): bigint | undefined {
  if (right === 0n && ["/", "mod", "rem"].includes(symbol)) return undefined;
  switch (symbol) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "rem":
      return left % right;
    case "mod":
      return ((left % right) + right) % right;
    case "and":
    case "and then":
      return left & right;
    case "or":
    case "or else":
      return left | right;
    default:
      return symbol === "xor" ? left ^ right : undefined;
  }
}

function onReals(symbol: string, left: Rational, right: Rational): Rational | undefined {
  if (symbol === "+" || symbol === "-") return left.plus(symbol === "+" ? right : right.negated());
  return symbol === "*" ? left.times(right) : symbol === "/" ? right.inverse()?.times(left) : undefined;
}
