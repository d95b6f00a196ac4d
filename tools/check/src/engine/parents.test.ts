import { forEachChild, parse, Source, walk } from "@adapipe/syntax";
import { expect, it } from "vitest";
import { Parents } from "./parents.ts";

const rootOf = (text) => parse(new Source("p.adb", text)).root;

it.each([
  "with A; procedure P (X, Y : in out T := (1, others => 2)) is begin if X > 1 + Y * 2 then A.B (X).C := -Y; end if; end P;",
  "procedure P (X : ) is Y : := ; begin if then F (, 1); end; end",
])("finds the parent of each node of %s, whichever is asked for first", (text) => {
  const root = rootOf(text);
  const pairs = [];
  walk(root, (parent) => forEachChild(parent, (child) => pairs.push([child, parent])));
  expect(pairs.length).toBeGreaterThan(10);
  const shared = new Parents(root);
  for (const [child, parent] of pairs) {
    expect(new Parents(root).of(child)).toBe(parent);
    expect(shared.of(child)).toBe(parent);
  }
  expect([shared.of(root), shared.of(rootOf(text).units[0])]).toEqual([undefined, undefined]);
});
