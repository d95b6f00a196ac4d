import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { editsBetween } from "./edits.ts";
import { textPatch } from "./patch.ts";

test("a patch turns any text into any other", () => {
  const line = fc.oneof(fc.constantFrom("a", "b", "", "end;"), fc.nat(40).map(String));
  const text = fc.array(line, { maxLength: 60, size: "max" }).map((lines) => lines.join("\n"));
  fc.assert(
    fc.property(text, text, (before, after) => {
      expect(applyPatch(before, textPatch("f.adb", before, after))).toBe(after);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("hunks have three lines of context, and join where they meet", () => {
  const before = [..."abcdefghijklmnopqrst"].join("\n");
  const after = before.replace("b", "B").replace("i", "I").replace("t", "T\n");
  expect(textPatch("f.adb", before, after).match(/^(?:@@|\\).*/gm)).toEqual([
    "@@ -1,12 +1,12 @@",
    "@@ -17,4 +17,4 @@",
    "\\ No newline at end of file",
  ]);
});

test("a large file that changes throughout still keeps its common lines", () => {
  const lines = (indent) => Array.from({ length: 30_000 }, (_, index) => [`${indent}P${index};`, ""]).flat();
  const edits = editsBetween(lines(" "), lines("  "));
  expect(edits).toHaveLength(30_000);
  expect(edits[1]).toEqual({ oldStart: 2, oldEnd: 3, newStart: 2, newEnd: 3 });
});

test("a stretch that is too tangled to match counts as replaced", () => {
  const lines = (period) => Array.from({ length: 50_000 }, (_, index) => (index % period === 0 ? "a" : "b"));
  expect(editsBetween(lines(2), lines(5))).toEqual([{ oldStart: 0, oldEnd: 50_000, newStart: 0, newEnd: 50_000 }]);
});
