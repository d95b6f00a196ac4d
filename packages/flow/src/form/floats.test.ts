import { Rational } from "@adapipe/semantics";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DOUBLE, largestOrdinal, numberOfOrdinal, ordinalOf, ordinalOfNumber, SINGLE } from "./floats.ts";

const SEEDED = { seed: 1, numRuns: 500 };

test("an exact value gets the ordinal of the number that the machine rounds it to", () => {
  const fraction = fc.tuple(fc.integer(), fc.integer({ min: 1 }));
  const property = fc.property(fraction, ([top, bottom]) => {
    expect(ordinalOf(new Rational(BigInt(top), BigInt(bottom)), DOUBLE)).toBe(ordinalOfNumber(top / bottom, DOUBLE));
  });
  fc.assert(property, SEEDED);
});

test("ordinals keep the order of the values, and lead back to them", () => {
  const single = fc.float({ noNaN: true });
  const property = fc.property(single, single, (a, b) => {
    expect(ordinalOfNumber(a, SINGLE) < ordinalOfNumber(b, SINGLE)).toBe(a < b);
    expect(numberOfOrdinal(ordinalOfNumber(a, SINGLE), SINGLE)).toBe(a + 0 === 0 ? 0 : a);
  });
  fc.assert(property, SEEDED);
});

test("the ends of a format", () => {
  expect(numberOfOrdinal(largestOrdinal(DOUBLE), DOUBLE)).toBe(Number.MAX_VALUE);
  expect(numberOfOrdinal(1n, DOUBLE)).toBe(Number.MIN_VALUE);
  expect(ordinalOf(new Rational(1n << 128n), SINGLE)).toBe(largestOrdinal(SINGLE) + 1n);
  expect(ordinalOf(new Rational(-1n, 1n << 149n), SINGLE)).toBe(-1n);
});
