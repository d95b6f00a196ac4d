import fc from "fast-check";
import { expect, it } from "vitest";
import { entityRecord, refRecord } from "../records.ts";
import { RecordBytes } from "./record-bytes.ts";

const text = fc.oneof(fc.string(), fc.string({ unit: "binary" }), fc.constantFrom('"+"', "a\\b", "\ud800"));
const maybe = (values) => fc.option(values, { nil: undefined });
const place = { file: text, line: fc.nat(), column: fc.constantFrom(1, 9, 10, 99, 100, 1000) };
const entity = fc.record({
  ...place,
  name: text,
  qualifiedName: text,
  kind: text,
  isBuiltIn: fc.boolean(),
  signature: maybe(text),
  parentType: maybe(text),
  interfaces: maybe(fc.array(text)),
  overrides: maybe(text),
  linkName: maybe(text),
});
const use = fc.record({ ...place, name: text, kind: text, within: maybe(entity), target: maybe(entity) });

it("writes what JSON.stringify does, however little room it starts with", () => {
  const property = fc.property(fc.array(fc.oneof(entity, use)), fc.nat(300), (items, capacity) => {
    const bytes = new RecordBytes(() => Buffer.alloc(capacity));
    const writeAll = () => items.forEach((item) => bytes["target" in item ? "use" : "entity"](item));
    const records = items.map((item) => ("target" in item ? refRecord(item) : entityRecord(item)));
    const expected = records.map((one) => `${JSON.stringify(one)}\n`).join("");
    for (const times of [2, 1]) {
      for (let time = 0; time < times; time++) writeAll();
      expect(Buffer.from(bytes.take()).toString()).toBe(expected.repeat(times));
    }
  });
  fc.assert(property, { seed: 1 });
});
