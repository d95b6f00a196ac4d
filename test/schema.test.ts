import { expect, test } from "vitest";
import published from "../packages/records/schema.json" with { type: "json" };
import { generateSchema } from "../scripts/schema.mjs";
import { parseRecords } from "./helpers/index.ts";

test("the published schema is what `npm run schema` makes of the types", () => {
  expect(published).toEqual(generateSchema());
});

const MESSAGE = {
  type: "message",
  tool: "t",
  id: "i",
  severity: "error",
  text: "x",
  file: "a.adb",
  line: 1,
  column: 1,
};

test("the schema allows fields that it does not know", () => {
  expect(parseRecords(JSON.stringify({ ...MESSAGE, later: true }))).toHaveLength(1);
});

test.each([{ line: 0 }, { column: 1.5 }, { severity: "fatal" }, { id: undefined }, { file: "" }, { type: undefined }])(
  "the schema refuses a message with %o",
  (change) => {
    expect(() => parseRecords(JSON.stringify({ ...MESSAGE, ...change }))).toThrow("breaks the schema");
  },
);
