const UNITS: Readonly<Record<string, number>> = { "": 1, k: 1024, m: 1024 ** 2, g: 1024 ** 3 };

/** `4096`, `0x1000`, `16#1000#`, `4K` or `4 KiB`. As in a linker script, K is 1024. */
export function parseQuantity(text: string): bigint | undefined {
  const plain = text
    .trim()
    .replaceAll("_", "")
    .replace(/^16#(\w+)#/, "0x$1");
  const [, number, unit = ""] = /^(0x[\da-f]+|\d+(?:\.\d+)?) ?(?:([kmg])(?:i?b)?|b)?$/i.exec(plain) ?? [];
  const scale = UNITS[unit.toLowerCase()] ?? 1;
  if (number === undefined || (number.includes(".") && scale === 1)) return undefined;
  return number.includes(".") ? BigInt(Math.floor(Number(number) * scale)) : BigInt(number) * BigInt(scale);
}
