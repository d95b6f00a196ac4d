import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { Source } from "@adapipe/syntax";
import { expect, test } from "vitest";
import { folder, need } from "../../../test/helpers/index.ts";
import { readAli, sourceChecksum } from "./index.ts";

const checksum = (text) => sourceChecksum(new Source("p.ads", text));

test("comments, layout and the case of names do not count", () => {
  expect(checksum("PACKAGE p -- why\r\n  IS N:constant:=1000;END;")).toBe(
    checksum("package P is N : constant := 1_000; end;"),
  );
});

test.each([
  ['X := "a";', 'X := "A";'],
  ["X := A B;", "X := AB;"],
  ["X := 1 .. 2;", "X := 1.2;"],
])("%s differs from %s", (one, other) => expect(checksum(one)).not.toBe(checksum(other)));

test("a text for the preprocessor has none", () => {
  expect(checksum("#if A then\nX : T;\n#end if;\n")).toBeUndefined();
});

const inPackage = (text) => `package P is ${text} end P;\n`;

test.for([
  ["numbers", inPackage("A : constant := 1_0 + 1_6#F_f# + 2:1_0:E1_0; B : constant := 1_0.0_1E+3 + 2#1.1#e-1;")],
  [
    "strings",
    inPackage(`A : String := "a""B" & %c%%D% & ''' & 'Q'; function "AND" (L, R : Float) return Float is (L);`),
  ],
  ["delimiters", inPackage("type T is array (1 .. 3) of Boolean; A : T := (1 ! 2 => 2 ** 2 /= 4, 3 => T'First <= 1);")],
  ["square brackets", inPackage("type T is array (1 .. 2) of Integer; A : T := [1, 2];")],
  ["brackets notation", inPackage(`A["03C0"], B["E9"] : Wide_Wide_String := "["E9"]["03C0"]["01D11E"]";`)],
  ["Latin-1", Buffer.from(inPackage(`CafÉ : String := "é" & 'É';`), "latin1")],
  ["UTF-8 taken for Latin-1", inPackage('A : String := "é";')],
  ["UTF-8 with a byte-order mark", `\ufeff${inPackage(`Éπ : Wide_String := "éπ" & 'π';`)}`],
])("agrees with GNAT on %s", ([, text], context) => {
  need(context, "gnatmake");
  const cwd = folder({ "p.ads": text });
  expect(
    spawnSync("gnatmake", ["-q", "-gnatc", "-gnatws", "-gnat2022", "p.ads"], { cwd, encoding: "utf8" }).stderr,
  ).toBe("");
  const recorded = readAli(join(cwd, "p.ali")).sources.find(({ file }) => file === "p.ads");
  expect(sourceChecksum(Source.read(join(cwd, "p.ads")))).toBe(recorded.checksum);
});
