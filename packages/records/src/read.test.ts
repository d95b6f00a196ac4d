import { PassThrough } from "node:stream";
import { text as textOf } from "node:stream/consumers";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MAX_RECORD_BYTES, readRecords, unquoteFileName, writeRecords } from "./index.ts";

async function read(...chunks) {
  const items = [];
  for await (const item of readRecords(chunks)) items.push(item);
  return items;
}

const values = (items) => items.map((item) => item.record ?? item.text ?? `${item.kind} at ${item.line}`);

function pieces(bytes, length) {
  return Array.from({ length: Math.ceil(bytes.length / length) }, (_, i) =>
    bytes.subarray(i * length, (i + 1) * length),
  );
}

const RECORDS = [
  { type: "source", file: "größe.adb" },
  { type: "message", text: "two\nlines", related: [{ text: "}" }] },
];
const LINES = RECORDS.map((record) => JSON.stringify(record));
const TEXT = `${LINES.join("\n")}\n`;

describe("a stream reads the same", () => {
  test.each(
    Object.entries({
      plain: Buffer.from(TEXT),
      "with a BOM": Buffer.from(`\ufeff${TEXT}`),
      "joined from files with BOMs": Buffer.from(LINES.map((line) => `\ufeff${line}\r\n\x1a`).join("")),
      "in Latin-1": Buffer.from(TEXT, "latin1"),
      "in UTF-16LE": Buffer.from(`\ufeff${TEXT}`, "utf16le"),
      "in UTF-16BE": Buffer.from(`\ufeff${TEXT}`, "utf16le").swap16(),
      "in UTF-16 without a BOM": Buffer.from(TEXT, "utf16le"),
      "with CRLF": Buffer.from(TEXT.replaceAll("\n", "\r\n")),
      "with capitals in its types": Buffer.from(TEXT.replace("source", "SOURCE").replace("message", "Message")),
      "with CR": Buffer.from(TEXT.replaceAll("\n", "\r")),
      "with blank lines and margins": Buffer.from(`\n \t\n  ${LINES.join(" \n\n\f")}\n\n`),
      "without a last line end": Buffer.from(TEXT.trimEnd()),
      "with a final Ctrl-Z": Buffer.from(`${TEXT.trimEnd()}\x1a`),
      "spread by jq": Buffer.from(RECORDS.map((record) => `${JSON.stringify(record, null, 2)}\n`).join("")),
    }),
  )("%s, however it is cut into chunks", async (_, bytes) => {
    for (const length of [1, 2, 3, 7, bytes.length])
      expect(values(await read(...pieces(bytes, length)))).toEqual(RECORDS);
  });
});

test("counts a CRLF that is split between chunks as one line end", async () => {
  const items = await read("a.adb\r", "\nb.adb\r", "\n\r\nc.adb");
  expect(items.map(({ line }) => line)).toEqual([1, 2, 4]);
});

test("gives nothing for an empty stream or a lone BOM", async () => {
  for (const bytes of [[], [0xff, 0xfe], [0xef, 0xbb, 0xbf]]) expect(await read(Buffer.from(bytes))).toEqual([]);
});

test("names the line of each bad record, and goes on", async () => {
  const lines = [
    '{"type":"a"',
    "",
    '{"file":"x"}',
    '[{"type":"a"}]',
    'urce","file":"cut.adb"}',
    "{oops",
    '{"type":"b"}',
  ];
  const bad = [1, 3, 4, 5, 6].map((line) => `invalid at ${line}`);
  expect(values(await read(lines.join("\n")))).toEqual([...bad, { type: "b" }]);
});

test("an unfinished spread record does not swallow the next record", async () => {
  expect(values(await read('{\n  "type": "a",\n{"type":"b"}\n{\n'))).toEqual([
    "invalid at 1",
    { type: "b" },
    "invalid at 4",
  ]);
});

test("takes other lines as text, also where NUL ends them", async () => {
  const names = ["a b.adb", "{old}/b.adb", "[id].ts"];
  expect(values(await read(names.join("\0")))).toEqual(names);
});

test("keeps a record's own spelling, which a round trip through numbers would change", async () => {
  const json = '{"type":"step","value":18446744073709551615}';
  expect(await read(json)).toMatchObject([{ json }]);
});

describe("the size limit", () => {
  const recordOf = (bytes) => Buffer.from(`{"type":"a","x":"${"x".repeat(bytes - 19)}"}\r\n`);

  test("takes a record at the limit, refuses one past it, and reads on", async () => {
    const bytes = Buffer.concat([
      recordOf(MAX_RECORD_BYTES),
      recordOf(MAX_RECORD_BYTES + 1),
      recordOf(2e7),
      recordOf(20),
    ]);
    const items = await read(...pieces(bytes, 65536));
    expect(items.map(({ kind, line }) => `${kind} ${line}`)).toEqual([
      "record 1",
      "too-long 2",
      "too-long 3",
      "record 4",
    ]);
    expect(items[1].reason).toContain("16 MiB");
  });

  test("does not wait for the end of the line", async () => {
    const input = new PassThrough();
    input.write(Buffer.alloc(MAX_RECORD_BYTES + 1, "x"));
    expect((await readRecords(input).next()).value).toMatchObject({ kind: "too-long", line: 1 });
  });
});

test("reads back whatever was written", async () => {
  const record = fc.record(
    { type: fc.stringMatching(/^[a-z]+$/), value: fc.string({ unit: "binary" }) },
    { noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(fc.array(record), fc.integer({ min: 1, max: 50 }), async (records, length) => {
      const stream = new PassThrough();
      const written = textOf(stream);
      await writeRecords(records, stream);
      expect(values(await read(...pieces(Buffer.from(await written), length)))).toEqual(records);
    }),
    { seed: 1, numRuns: 100 },
  );
});

test("never throws on arbitrary bytes, and a good record after them is still read", async () => {
  await fc.assert(
    fc.asyncProperty(fc.uint8Array({ maxLength: 200 }), async (bytes) => {
      expect((await read("name\n", bytes, '\n{"type":"last"}')).at(-1).record).toEqual({ type: "last" });
    }),
    { seed: 2, numRuns: 200 },
  );
});

test.each([
  ["src/a.adb", "src/a.adb"],
  ["src\\new.adb", "src\\new.adb"],
  ['"gr\\303\\266\\303\\237e.adb"', "größe.adb"],
  ['"a\\tb \\"c\\" \\\\.adb"', 'a\tb "c" \\.adb'],
  ['"\\u03c0.adb"', "π.adb"],
])("the listed name %s is %s", (line, name) => {
  expect(unquoteFileName(line)).toBe(name);
});
