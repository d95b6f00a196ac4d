// How many bits the values of a range need.

export interface Range {
  readonly low: bigint;
  readonly high: bigint;
}

function bitsOf(value: bigint): number {
  return value <= 0n ? 0 : value.toString(2).length;
}

export function signedSize({ low, high }: Range): number {
  return 1 + Math.max(...[low, high].map((bound) => bitsOf(bound < 0n ? -bound - 1n : bound)));
}

/** RM 13.3(55): the bits that the values need, with a sign only if one is negative. */
export function minimumSize(range: Range, codes?: readonly bigint[]): number {
  if (range.high < range.low) return 0;
  const [low = range.low, high = range.high] = [codes?.[Number(range.low)], codes?.[Number(range.high)]];
  return low < 0n ? signedSize({ low, high }) : bitsOf(high);
}
