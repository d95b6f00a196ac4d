import { describe, expect, test } from "vitest";
import { AliError, parseAli } from "./index.ts";

const HEAD = `V "GNAT Lib v12"
M P W=b
A -gnatn
P SS ZX

RN
RR NO_ABORT_STATEMENTS
RV NO_ALLOCATORS

U main%b\t\tmain.adb\t\t1a2b3c4d NE OO SU
W pump%s\t\tpump.adb\t\tpump.ali  EA
Y valve%s\t\t"my valve.ads"\t"my valve.ali"
Z lists%s

D main.adb\t\t20240102030405 0000000a main%b
D pump.ads\t\t20240102030405 0000000b pump%s
D main-step.adb\t\t20240102030405 0000000c main.step
D gnat.adc\t\t20240102030405 00000000
G a e
`;
const entities = (text) => parseAli(HEAD + text).entities();

test.each(["\n", "\r\n"])("reads units, withs and sources, with lines ended by %j", (end) => {
  const ali = parseAli(HEAD.replaceAll("\n", end));
  expect(ali).toMatchObject({ main: "procedure", switches: ["-gnatn"], parameters: ["SS", "ZX"] });
  expect(ali.restrictions).toEqual({ set: ["NO_ABORT_STATEMENTS"], violated: ["NO_ALLOCATORS"] });
  expect(ali.units).toMatchObject([{ name: "main", kind: "body", file: "main.adb", flags: ["NE", "OO", "SU"] }]);
  expect(ali.units[0].withs).toEqual([
    { name: "pump", kind: "with", file: "pump.adb", aliFile: "pump.ali", flags: ["EA"] },
    { name: "valve", kind: "limited", file: "my valve.ads", aliFile: "my valve.ali", flags: [] },
    { name: "lists", kind: "implicit", flags: [] },
  ]);
  expect(ali.sources.map(({ unit, kind }) => `${unit} ${kind}`)).toEqual([
    "main body",
    "pump spec",
    "main.step separate",
    "undefined undefined",
  ]);
  expect(ali.entities()).toEqual([]);
});

describe("cross-references", () => {
  test("keep their file across a continuation line", () => {
    const [entity] = entities("X 2 pump.ads\n3U14*Start 3>21 1|5s9\n. 6s9 3|2b<c,pump_start>4\n");
    expect(entity).toMatchObject({ file: "pump.ads", line: 3, column: 14, name: "Start", kind: "U", level: "global" });
    expect(entity.references.map(({ file, line, kind, column }) => `${file}:${line}${kind}${column}`)).toEqual([
      "pump.ads:3>21",
      "main.adb:5s9",
      "main.adb:6s9",
      "main-step.adb:2b4",
    ]);
    expect(entity.references[3].external).toEqual({ language: "c", name: "pump_start" });
  });

  test("name operators, character literals and names in brackets notation", () => {
    const found = entities(`X 2 pump.ads\n1V2 "<"{boolean}\n2n3+' '{1E2}\n3n3*'{'\n4i1 A["03c0"]{any type} 5<2\n`);
    expect(found.map(({ name }) => name)).toEqual(['"<"', "' '", "'{'", 'A["03c0"]']);
    expect(found[3]).toMatchObject({ links: [{ target: "any type" }], references: [{ kind: "<" }] });
  });

  test("give renamings, instances and related types", () => {
    const [renaming, instance, array] = entities(
      "X 1 main.adb\n4i4 R=4:24{2|7I9[3]}\n5K12 L[2|9] 2|6r4[8[3|2[1]]]\n6A9 T(2R9)<integer>\n",
    );
    expect(renaming.renames).toEqual({ file: "main.adb", line: 4, column: 24 });
    expect(renaming.links[0].target).toMatchObject({ file: "pump.ads", instances: [{ file: "main.adb", line: 3 }] });
    expect(instance.instanceOf).toEqual({ file: "pump.ads", line: 9 });
    expect(instance.references[0].instances.map(({ file, line }) => `${file}:${line}`)).toEqual([
      "pump.ads:8",
      "main-step.adb:2",
      "main-step.adb:1",
    ]);
    expect(array.links).toMatchObject([{ role: "element" }, { role: "parent", target: "integer" }]);
  });
});

test.each([
  ["other text", "hello\n", 1],
  ["a cut file", HEAD.slice(0, HEAD.indexOf("D main")), 15],
  ["a cut line", HEAD.slice(0, HEAD.indexOf("0000000b")), 16],
  ["a file number out of range", `${HEAD}X 1 main.adb\n1U1 Main 9|1r1\n`, 21],
  ["a cut reference", `${HEAD}X 1 main.adb\n1U1 Main 2r`, 21],
])("refuses %s, with its line", (_, text, line) => {
  expect(() => parseAli(text).entities()).toThrow(AliError);
  expect(() => parseAli(text).entities()).toThrow(expect.objectContaining({ line }));
});
