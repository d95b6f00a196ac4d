import { parse, Source } from "@adapipe/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { halsteadOf, maintainabilityIndex } from "./halstead.ts";

function ofText(text) {
  const tree = parse(new Source("", text));
  const whole = { node: { first: 0, last: tree.tokens.count - 2 }, nested: [] };
  return halsteadOf(tree, whole).get(whole);
}

test("counts a small procedure", () => {
  // Operators: procedure is begin := ( + ; end ;   Operands: P X F X 1 P
  expect(ofText("procedure P is begin X := F (X + 1); end P;")).toEqual({
    halstead_operators: 9,
    halstead_operands: 6,
    halstead_distinct_operators: 8,
    halstead_distinct_operands: 4,
    halstead_volume: 53.77,
    halstead_difficulty: 6,
    halstead_effort: 323,
  });
});

test.each([
  "Größe GRÖSSE".replace("SS", "ß"),
  'Pi_π Pi_["03C0"]',
  "16#ff_00# 16:FF00:",
  '"é%" %["E9"]%%%',
  '"and" "AND"',
])("takes %s as one operand", (text) =>
  expect(ofText(text)).toMatchObject({ halstead_operands: 2, halstead_distinct_operands: 1 }),
);

test("gives each nested region what it would have alone", () => {
  const word = fc.constantFrom("A", "B", "C", "1", "+", "if", ";");
  const { items } = fc.letrec((tie) => ({
    items: fc.array(fc.oneof({ maxDepth: 4 }, word, tie("items")), { minLength: 1, maxLength: 5 }),
  }));
  const property = fc.property(items, (root) => {
    const words = [];
    const regionOf = (list) => {
      const first = words.length;
      const nested = list.flatMap((item) => (Array.isArray(item) ? regionOf(item) : (words.push(item), [])));
      return { node: { first, last: words.length - 1 }, nested };
    };
    const whole = regionOf(root);
    for (const [{ node }, metrics] of halsteadOf(parse(new Source("", words.join(" "))), whole)) {
      expect(metrics).toEqual(ofText(words.slice(node.first, node.last + 1).join(" ")));
    }
  });
  fc.assert(property, { seed: 1 });
});

test("the maintainability index stays between 0 and 100", () => {
  expect([
    maintainabilityIndex(0, 1, 1),
    maintainabilityIndex(1000, 10, 50),
    maintainabilityIndex(1e7, 900, 1e4),
  ]).toEqual([100, 41, 0]);
});
