import fc from "fast-check";
import { expect, it } from "vitest";
import { recordOf } from "../records.ts";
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
const use = fc.record({
  ...place,
  name: text,
  kind: fc.constantFrom("read", "call"),
  within: maybe(entity),
  target: maybe(entity),
});

it("writes what JSON.stringify does, however little room it starts with", () => {
  const property = fc.property(text, fc.array(fc.oneof(entity, use)), fc.nat(300), (file, all, capacity) => {
    const items = all.map((item) => ({ ...item, file }));
    const bytes = new RecordBytes(file, () => Buffer.alloc(capacity));
    const shared = items.map((item) => [
      bytes.withinField(item.within?.qualifiedName),
      bytes.targetFields(item.target),
    ]);
    const write = (item, index) =>
      "target" in item
        ? bytes
            .startUse(item)
            .string(item.name)
            .endUse(item.kind, ...shared[index])
        : bytes.entity(item);
    const expected = items.map((item) => `${JSON.stringify(recordOf(item))}\n`).join("");
    for (const times of [2, 1]) {
      for (let time = 0; time < times; time++) items.forEach(write);
      expect(Buffer.from(bytes.take()).toString()).toBe(expected.repeat(times));
    }
  });
  fc.assert(property, { seed: 1 });
});

it("keeps the shared fields of many targets apart", () => {
  const bytes = new RecordBytes("a.adb", () => Buffer.alloc(0));
  const names = Array.from({ length: 5000 }, (_, index) => `Unit.Name_${index}`);
  const fields = names.map((name) => bytes.withinField(name));
  expect(fields.map((one) => Buffer.from(one).toString())).toEqual(names.map((name) => `,"within":"${name}"`));
});
