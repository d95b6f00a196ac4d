const DECIMAL = /^()(\d+)(?:\.(\d+))?(.*)$/;
const BASED = /^(\d+[#:])([\da-f]+)(?:\.([\da-f]+))?(.*)$/i;

/** Puts underscores into a numeric literal that has none, counting from the point. A size of 0 leaves it alone. */
export function groupDigits(literal: string, decimalSize: number, basedSize: number): string {
  const based = BASED.exec(literal);
  const size = based ? basedSize : decimalSize;
  const [, base, whole, fraction, rest] = based ?? DECIMAL.exec(literal) ?? [];
  if (size === 0 || whole === undefined || literal.includes("_")) return literal;
  return `${base}${grouped(whole, whole.length % size, size)}${fraction === undefined ? "" : `.${grouped(fraction, 0, size)}`}${rest}`;
}

function grouped(digits: string, firstSize: number, size: number): string {
  const groups = firstSize > 0 ? [digits.slice(0, firstSize)] : [];
  for (let start = firstSize; start < digits.length; start += size) groups.push(digits.slice(start, start + size));
  return groups.join("_");
}
