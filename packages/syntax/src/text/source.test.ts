import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { decode, encode, MAX_SOURCE_BYTES, Source } from "../index.ts";

const bom = (...bytes) => Buffer.from(bytes);

describe("decoding", () => {
  const text = "Größe : constant := 1; -- é\n";

  it.each([
    ["utf-8", false, Buffer.from(text)],
    ["utf-8", true, Buffer.concat([bom(0xef, 0xbb, 0xbf), Buffer.from(text)])],
    ["latin1", false, Buffer.from(text, "latin1")],
    ["latin1", true, Buffer.concat([bom(0xef, 0xbb, 0xbf), Buffer.from(text, "latin1")])],
    ["utf-16le", true, Buffer.from(`\ufeff${text}`, "utf16le")],
    ["utf-16be", true, Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("reads %s (BOM: %s)", (encoding, hasBom, bytes) => {
    expect(decode(bytes)).toEqual({ text, storage: { encoding, bom: hasBom, trailer: "" } });
  });

  it("sets a final Ctrl-Z and its padding aside", () => {
    expect(decode(Buffer.from("null;\r\n\x1a\x1a\r\n"))).toMatchObject({
      text: "null;\r\n",
      storage: { trailer: "\x1a\x1a\r\n" },
    });
  });

  it.each([
    [bom(0xff, 0xfe, 0, 0, 65, 0, 0, 0), /UTF-32/],
    [Buffer.from("null;", "utf16le"), /without a byte-order mark/],
    [bom(0xff, 0xfe, 65, 0, 66), /half a character/],
  ])("refuses what it would misread (%#)", (bytes, message) => {
    expect(() => decode(bytes)).toThrow(message);
  });

  it("refuses to write a character that the encoding lacks", () => {
    expect(() => encode("π", { encoding: "latin1", bom: false, trailer: "" })).toThrow(/Latin-1/);
  });

  it("loses no byte", () => {
    const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
    const pairs = fc.array(fc.tuple(fc.nat(255), fc.constantFrom(10, 26, 65, 0xc3, 0xa9, 0xd8, 0xdc)));
    const property = fc.property(marks, pairs, (mark, rest) => {
      const bytes = Buffer.from([...mark, 65, 65, ...rest.flat()]);
      const decoded = decode(bytes);
      expect(Buffer.from(encode(decoded.text, decoded.storage))).toEqual(bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

describe("a source", () => {
  it.each(["\n", "\r\n", "\r"])("counts lines that end in %j", (end) => {
    const source = new Source("a", `a${end}${end}\tb\fc`);
    expect([source.lineEnd, source.lineCount]).toEqual([end, 3]);
    expect(source.position(source.text.indexOf("c"))).toEqual({ line: 3, column: 4 });
  });

  it("has no line after its last terminator", () => {
    expect(["", "a", "a\n", "a\n\n"].map((text) => new Source("a", text).lineCount)).toEqual([0, 1, 1, 2]);
  });

  it("counts a character beyond 16 bits as one column", () => {
    const source = new Source("a", "𝛼\n𝛼𝛽x");
    expect(source.position(source.text.indexOf("x"))).toEqual({ line: 2, column: 3 });
  });

  it("is refused past 64 MiB", () => {
    expect(() => Source.fromBytes("a", new Uint8Array(MAX_SOURCE_BYTES + 1))).toThrow(/64 MiB/);
  });
});
