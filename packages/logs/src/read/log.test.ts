import fc from "fast-check";
import { expect, test } from "vitest";
import { lineBatches } from "./lines.ts";
import { Log } from "./log.ts";

/** One line of each shape that some reader takes, with a place for a word by which to find it again. */
const SHAPES = [
  ...["a.adb:1:02: warning: @ [-gnatwu]", "a.adb:1:02: error: @", "a.adb:1:02: warning: in instantiation at @.ads:3"],
  ...["a.c:2:1: note: @", "a.adb:3:4: medium: @", "  high: @", "--> @.adb:1:2", "   @", "            @", "@", ""],
  ...["Compiling: @.adb", "        >>> error: @", "gprbuild: @", "error: elaboration @", "info: @", "   [Ada]   @.adb"],
  ...["ld: @.o: in function `f':", "a.adb:3: undefined reference to `@'", "L 1 (C 2): @", "File,Line,Message"],
  ...["a.adb,1,@", 'a.adb,1,"@', "{", '"a": "@",', "}", "[]@", '{"type":"message","severity":"info","text":"@"}'],
];

function everythingFrom(lines) {
  const heard = [];
  const hear = (...what) => heard.push(what);
  const log = new Log({ message: hear, text: hear, record: hear, checked: hear, problem: hear }, {});
  for (const line of lines) log.read(line);
  log.finish();
  return JSON.stringify(heard);
}

test("in any mix of formats, the words of every line come out somewhere", () => {
  const property = fc.property(fc.array(fc.constantFrom(...SHAPES), { maxLength: 12 }), (shapes) => {
    const heard = everythingFrom(shapes.map((shape, index) => shape.replace("@", `w${index}w`)));
    shapes.forEach((shape, index) => shape.includes("@") && expect(heard).toContain(`w${index}w`));
  });
  fc.assert(property, { seed: 5, numRuns: 5000 });
});

test("the lines are the same wherever the chunks end", async () => {
  const lines = ["één", "", "漢字 😀", "last"];
  const property = fc.asyncProperty(
    fc.constantFrom("utf8", "utf16le"),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.integer({ min: 1, max: 9 }),
    async (encoding, end, size) => {
      const bytes = Buffer.from(`\ufeff${lines.join(end)}`, encoding);
      const chunks = Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) =>
        bytes.subarray(at * size, (at + 1) * size),
      );
      const read = [];
      for await (const batch of lineBatches(chunks, {})) read.push(...batch);
      expect(read).toEqual(lines);
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 200 });
});
