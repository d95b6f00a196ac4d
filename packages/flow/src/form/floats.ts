// A floating point value is represented by its ordinal: how many machine numbers lie above zero and up to it, with its
// sign. Ordinals compare and negate as the values do, so that one logic of integers serves every scalar.
import { Rational } from "@adapipe/semantics";

export interface FloatFormat {
  /** In bits, with the hidden one. */
  readonly precision: number;
  /** Every finite value is below 2 ** maxExponent. */
  readonly maxExponent: number;
}

export const SINGLE: FloatFormat = { precision: 24, maxExponent: 128 };
export const DOUBLE: FloatFormat = { precision: 53, maxExponent: 1024 };
const EXTENDED: FloatFormat = { precision: 64, maxExponent: 16384 };
const QUADRUPLE: FloatFormat = { precision: 113, maxExponent: 16384 };

export function formatForDigits(digits: number): FloatFormat {
  return digits <= 6 ? SINGLE : digits <= 15 ? DOUBLE : digits <= 18 ? EXTENDED : QUADRUPLE;
}

/** One more is that of infinity. */
export function largestOrdinal({ precision, maxExponent }: FloatFormat): bigint {
  return (BigInt(2 * maxExponent - 1) << BigInt(precision - 1)) - 1n;
}

const bitsOf = (value: bigint): number => value.toString(2).length;

/** That of the nearest machine number. */
export function ordinalOf({ numerator, denominator }: Rational, format: FloatFormat): bigint {
  if (numerator <= 0n) return numerator === 0n ? 0n : -ordinalOf(new Rational(-numerator, denominator), format);
  const { precision, maxExponent } = format;
  const over = (shift: number): [bigint, bigint] =>
    shift >= 0 ? [numerator, denominator << BigInt(shift)] : [numerator << BigInt(-shift), denominator];
  const estimate = bitsOf(numerator) - bitsOf(denominator);
  const [top, bottom] = over(estimate);
  const exponent = Math.max(top >= bottom ? estimate : estimate - 1, 2 - maxExponent);
  const [scaled, unit] = over(exponent - precision + 1);
  const [whole, twice] = [scaled / unit, 2n * (scaled % unit)];
  const mantissa = whole + BigInt(twice > unit || (twice === unit && whole % 2n === 1n));
  const ordinal = (BigInt(exponent + maxExponent - 2) << BigInt(precision - 1)) + mantissa;
  return ordinal > largestOrdinal(format) ? largestOrdinal(format) + 1n : ordinal;
}

/** Whether JavaScript's numbers hold every value of a format. */
export function isNative(format: FloatFormat | undefined): format is FloatFormat {
  return format === SINGLE || format === DOUBLE;
}

const bits = new DataView(new ArrayBuffer(8));

/** Exact for a native format, and else the nearest number. */
export function numberOfOrdinal(ordinal: bigint, format: FloatFormat): number {
  if (ordinal < 0n) return -numberOfOrdinal(-ordinal, format);
  if (ordinal > largestOrdinal(format)) return Infinity;
  const unit = 1n << BigInt(format.precision - 1);
  const [field, fraction] = [Number(ordinal / unit), Number(ordinal % unit) / Number(unit)];
  return (field === 0 ? fraction : 1 + fraction) * 2 ** (Math.max(field, 1) + 1 - format.maxExponent);
}

/** For a native format. It rounds to the nearest. */
export function ordinalOfNumber(value: number, format: FloatFormat): bigint {
  if (value <= 0) return value === 0 ? 0n : -ordinalOfNumber(-value, format);
  if (format === SINGLE) bits.setFloat32(0, value);
  else bits.setFloat64(0, value);
  return format === SINGLE ? BigInt(bits.getUint32(0)) : bits.getBigUint64(0);
}
