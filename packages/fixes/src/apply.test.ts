import { Source } from "@adapipe/syntax";
import fc from "fast-check";
import { expect, test } from "vitest";
import { applyFixes, editOf, isFix } from "./index.ts";

const TEXT = "procedure P is\n   X : Integer := 1;\n   Y : Integer := 2;\nbegin\n   null;\nend P;\n";
const source = new Source("p.adb", TEXT);
const replace = (old, text, from = source) => {
  const at = from.text.indexOf(old);
  return { edits: [editOf(from, at, at + old.length, text)] };
};

test("neighbouring fixes apply although the text that they quote overlaps", () => {
  const result = applyFixes(source, [replace("X", "A"), replace("Integer", "Natural"), replace("1", "3")]);
  expect(result).toEqual({
    text: TEXT.replace("X : Integer := 1", "A : Natural := 3"),
    outcomes: Array(3).fill("applied"),
  });
});

test("of two overlapping fixes the first wins, and identical ones count as one", () => {
  const result = applyFixes(source, [
    replace("Integer", "Float"),
    replace("Integer", "Natural"),
    replace("Integer", "Float"),
  ]);
  expect(result).toEqual({ text: TEXT.replace("Integer", "Float"), outcomes: ["applied", "overlapping", "applied"] });
});

test("neighbouring lines that start alike can both be deleted", () => {
  const fixes = [replace("   X : Integer := 1;\n", ""), replace("   Y : Integer := 2;\n", "")];
  expect(applyFixes(source, fixes).text).toBe("procedure P is\nbegin\n   null;\nend P;\n");
});

test("a fix is applied whole or not at all", () => {
  const stale = { line: 3, column: 4, oldText: "Z", newText: "W" };
  expect(applyFixes(source, [{ edits: [...replace("X", "A").edits, stale] }])).toEqual({
    text: TEXT,
    outcomes: ["stale"],
  });
});

test("an insertion is not made twice", () => {
  const broken = new Source("p.adb", TEXT.replace("end P;\n", "end P"));
  const fix = { edits: [editOf(broken, broken.text.length, broken.text.length, ";")] };
  const once = applyFixes(broken, [fix]).text;
  expect(once).toBe(TEXT.trimEnd());
  expect(applyFixes(new Source("p.adb", once), [fix])).toEqual({ text: once, outcomes: ["stale"] });
});

test("only the fix that breaks the syntax is left out", () => {
  const result = applyFixes(source, [replace("X", "A"), replace("begin", "begun +"), replace("Y", "B")]);
  expect(result).toEqual({
    text: TEXT.replace("X", "A").replace("Y", "B"),
    outcomes: ["applied", "breaks-syntax", "applied"],
  });
});

test("a fix that breaks something cannot hide behind one that mends something", () => {
  const broken = new Source("p.adb", TEXT.replace("1;", "1"));
  const { outcomes } = applyFixes(broken, [replace("1", "1;", broken), replace("null", "X := (1", broken)]);
  expect(outcomes).toEqual(["applied", "breaks-syntax"]);
});

test("a character that Latin-1 lacks is refused", () => {
  const latin = new Source("p.adb", TEXT, { encoding: "latin1", bom: false, trailer: "" });
  expect(applyFixes(latin, [replace("X", "π")]).outcomes).toEqual(["unencodable"]);
});

test("values from a pipe are checked", () => {
  expect([replace("X", "A"), null, { edits: [] }, { edits: [{ line: 0 }] }].map(isFix)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});

test("an edit made on one kind of line end has the same effect on any other", () => {
  const characters = fc
    .array(fc.constantFrom("a", "b", " ", "\t", "\n", "é", "😀"), { maxLength: 20 })
    .map((all) => all.join(""));
  const property = fc.property(
    characters,
    characters,
    characters,
    characters,
    fc.constantFrom("\n", "\r\n", "\r"),
    (head, old, text, tail, end) => {
      const whole = (middle) => `\n${head}${middle}${tail}$`;
      const edit = editOf(new Source("a", whole(old)), head.length + 1, head.length + 1 + old.length, text);
      const result = applyFixes(new Source("a", whole(old).replaceAll("\n", end)), [{ edits: [edit] }], false);
      expect(result.text).toBe(whole(text).replaceAll("\n", end));
    },
  );
  fc.assert(property, { seed: 5, numRuns: 1000 });
});
