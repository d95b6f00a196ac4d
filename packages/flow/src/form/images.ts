// Values as people read them.
import type { Sort } from "./data.ts";
import { numberOfOrdinal, SINGLE } from "./floats.ts";

export function imageOf(value: bigint, { kind, format, small, image }: Sort): string {
  if (kind === "access") return value === 0n ? "null" : "not null";
  if (format) return realImage(numberOfOrdinal(value, format), format === SINGLE ? 7 : 16);
  if (small) return realImage((Number(value) * Number(small.numerator)) / Number(small.denominator), 12);
  if (kind === "float" || kind === "fixed") return value === 0n ? "0.0" : value > 0n ? "positive" : "negative";
  return image?.(value) ?? integerImage(value);
}

function realImage(value: number, digits: number): string {
  if (!Number.isFinite(value)) return value > 0 ? "infinity" : "-infinity";
  const rounded = Number(value.toPrecision(digits));
  const [mantissa = "", exponent] = String(Number.isFinite(rounded) ? rounded : value).split("e");
  return (mantissa.includes(".") ? mantissa : `${mantissa}.0`) + (exponent === undefined ? "" : `E${exponent}`);
}

/** The limits of machine integers are easier to know as powers of two. */
function integerImage(value: bigint): string {
  const size = value < 0n ? -value : value + 1n;
  if (size < 1n << 31n || (size & (size - 1n)) !== 0n) return String(value);
  const exponent = size.toString(2).length - 1;
  return value < 0n ? `-2**${exponent}` : `2**${exponent} - 1`;
}
