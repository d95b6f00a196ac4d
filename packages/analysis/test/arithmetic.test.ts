// Whatever values the operands take, the result lies in the range that was worked out for it.
import { DOUBLE, numberOfOrdinal, ordinalOfNumber, plainSort, WHOLE } from "@adapipe/flow";
import fc from "fast-check";
import { expect, test } from "vitest";
import { operate } from "../src/domain/arithmetic.ts";
import { Atoms } from "../src/domain/atoms.ts";
import { assume, boundsOf } from "../src/domain/bounds.ts";
import { Form } from "../src/domain/forms.ts";
import { floorDivide, has } from "../src/domain/ranges.ts";
import { State } from "../src/domain/state.ts";

const SEEDED = { seed: 7, numRuns: 400 };
const modulo = (x, y) => x - floorDivide(x, y) * y;
const INTEGERS = {
  multiply: (x, y) => x * y,
  divide: (x, y) => (y === 0n ? undefined : x / y),
  round: (x, y) =>
    y === 0n ? undefined : BigInt(Math.sign(Number(x * y)) * Math.round(Math.abs(Number(x) / Number(y)))),
  rem: (x, y) => (y === 0n ? undefined : x % y),
  mod: (x, y) => (y === 0n ? undefined : modulo(x, y)),
  power: (x, y) => (y < 0n ? undefined : x ** y),
  max: (x, y) => (x > y ? x : y),
  and: (x, y) => x & y,
  or: (x, y) => x | y,
  xor: (x, y) => x ^ y,
};

/** A value, with a span around it. */
const inSpan = (value) =>
  fc
    .tuple(value, value, value)
    .map((all) => all.sort((a, b) => (a < b ? -1 : 1)))
    .map(([low, own, high]) => ({ own, low, high }));

function operands(state, ...spans) {
  return spans.map(({ low, high }) =>
    low === high ? new Form(low) : state.atoms.fresh(plainSort("integer", { low, high })).form,
  );
}

test.each(Object.keys(INTEGERS))("%s on integers", (operator) => {
  const small = inSpan(fc.bigInt(-12n, 12n));
  const property = fc.property(small, small, (x, y) => {
    const result = INTEGERS[operator](x.own, y.own);
    fc.pre(result !== undefined);
    const state = new State(new Atoms(Infinity), []);
    const [left, right] = operands(state, x, y);
    const form = operate(state, { operator, sort: WHOLE }, left, right);
    // Nothing that the operation has taught the state may rule out these values together.
    for (const [one, value] of [
      [left, x.own],
      [right, y.own],
      [form, result],
    ])
      expect(assume(state, one, [{ low: value, high: value }], false)).toBe(true);
  });
  fc.assert(property, SEEDED);
});

const REALS = { add: (x, y) => x + y, subtract: (x, y) => x - y, multiply: (x, y) => x * y, divide: (x, y) => x / y };

test.each(Object.keys(REALS))("%s on floating point values", (operator) => {
  const ordinal = inSpan(
    fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => ordinalOfNumber(value, DOUBLE)),
  );
  const property = fc.property(ordinal, ordinal, (x, y) => {
    fc.pre(operator !== "divide" || y.own !== 0n);
    const state = new State(new Atoms(Infinity), []);
    const [left, right] = operands(state, x, y);
    const form = operate(state, { operator, sort: { ...plainSort("float"), format: DOUBLE } }, left, right);
    const result = REALS[operator](numberOfOrdinal(x.own, DOUBLE), numberOfOrdinal(y.own, DOUBLE));
    expect(has(boundsOf(state, form), ordinalOfNumber(result, DOUBLE))).toBe(true);
  });
  fc.assert(property, SEEDED);
});

test("facts that some values satisfy never rule those values out", () => {
  const factors = fc.array(fc.bigInt(-3n, 3n), { minLength: 4, maxLength: 4 });
  const facts = fc.array(fc.tuple(factors, fc.bigInt(0n, 3n), fc.bigInt(0n, 3n)), { maxLength: 8 });
  const property = fc.property(factors, facts, factors, (values, known, asked) => {
    const state = new State(new Atoms(Infinity), []);
    const atoms = operands(state, ...values.map(() => ({ low: -50n, high: 50n })));
    const formOf = (row) => row.reduce((form, factor, at) => form.plus(atoms[at].times(factor)), new Form(0n));
    const valueOf = (row) => row.reduce((sum, factor, at) => sum + factor * values[at], 0n);
    for (const [row, below, above] of known)
      expect(assume(state, formOf(row), [{ low: valueOf(row) - below, high: valueOf(row) + above }], true)).toBe(true);
    expect(has(boundsOf(state, formOf(asked)), valueOf(asked))).toBe(true);
  });
  fc.assert(property, SEEDED);
});
