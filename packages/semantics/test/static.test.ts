import { describe, expect, it } from "vitest";
import { parseTargetFile, targetNamed } from "../src/index.ts";
import { analyze, lastNode } from "./programs.ts";

const DECLARATIONS = `
  N : constant := 2 ** 70; type Byte is mod 256; type Day is (Mon, Tue, Wed); subtype Early is Day range Mon .. Tue;
  type Small is range -8 .. 7; type Grid is array (Day, 2 .. 5) of Byte; Name : constant String := "Ada"; V : Integer := 1;
  type Wide is range 0 .. 7 with Size => 24; subtype Same is Wide range 0 .. 7; subtype Half is Wide range 0 .. 3;
  type Tight is range 0 .. 7 with Value_Size => 5;
  type Gauge is delta 1.0 range 0.0 .. 256.0; type Roomy is delta 1.0 range 0.0 .. 256.0 with Size => 16;
  function "*" (L, R : Small) return Small;
  generic Size : Positive; package G is Twice : constant Positive := 2 * Size; end; package I is new G (21);`;

function valueOf(type, expression, target?) {
  const { tree, model } = analyze(
    `with System; package P is ${DECLARATIONS} X : constant ${type} := ${expression}; end;`,
    target,
  );
  expect(tree.diagnostics).toEqual([]);
  return model
    .staticValue(lastNode(tree, type === "" ? "number_declaration" : "object_declaration").expression)
    ?.toString();
}

describe("static values", () => {
  it.each([
    ["", "N * N / 2 ** 139", "2"],
    ["", "16#FF#E1 + 2:11: + 1E3", "5083"],
    ["", "0.1 + 0.2", "3/10"],
    ["", "16#0.8#E1 * 1.5E-1 / 3", "2/5"],
    ["", "(-7) mod 3 * 10 + (-7) rem 3", "19"],
    ["", "2.0 ** (-2)", "1/4"],
    ["Integer", "Integer (-2.5) + Integer (Float'Floor (-0.5))", "-4"],
    ["Byte", "not 1 + 4 * 64 + (3 xor 1)", "0"],
    ["Byte", "Byte'Pred (0)", "255"],
    ["", "Byte'Modulus + Small'Size + Natural'Size", "291"],
    ["", "Same'Size * 100 + Half'Size * 10 + Tight'Size", "2425"],
    ["Integer", "Integer (Gauge'Last) * 1000 + Integer (Roomy'Last)", "255256"],
    ["Day", "Day'Max (Day'Succ (Early'Last), Mon)", "2"],
    ["", "Grid'Length * Grid'Last (2) + Name'Length", "18"],
    ["", "Character'Pos ('A') + Character'Pos (ASCII.LF)", "75"],
    ["String", 'Name & \' \' & """95"""', 'Ada "95"'],
    ["Boolean", "Wed not in Early and then Name'Last in 1 | 3 .. 4", "1"],
    ["Integer", "(if N < 0 then 1 else (case Tue is when Early => 2, when others => 3))", "2"],
    ["Integer", "I.Twice", "42"],
    ["Boolean", 'Standard."<" (Name\'Length, 4)', "1"],
  ])("%s %s is %s", (type, expression, value) => {
    expect(valueOf(type, expression)).toBe(value);
  });

  it.each([
    ["Integer", "V + 1"],
    ["Integer", "1 / 0"],
    ["Small", "Small'(2) * 2"],
    ["", "2 ** (2 ** 40)"],
    ["Integer", "X"],
    ["Integer", "Lost.Y"],
  ])("%s %s has none", (type, expression) => {
    expect(valueOf(type, expression)).toBeUndefined();
  });
});

it.each([
  ["Early", { low: 0n, high: 1n }],
  ["Name'Range", { low: 1n, high: 3n }],
  ["V", undefined],
  ["Name", undefined],
])("the bounds of %s", (choice, bounds) => {
  const { tree, model } = analyze(`package P is ${DECLARATIONS} X : Boolean := Lost in ${choice}; end;`);
  const { low, high } = model.staticBounds(lastNode(tree, "object_declaration").expression.choices[0]) ?? {};
  expect(low === undefined ? undefined : { low, high }).toEqual(bounds);
});

describe("the target", () => {
  it.each([
    ["x86_64-linux", "64 64 1"],
    ["arm-eabi", "32 32 1"],
    ["leon3-elf", "32 32 0"],
    ["x86_64-w64-mingw32", "32 64 1"],
  ])("%s sizes Standard and System", (name, expected) => {
    const expressions = ["Long_Integer'Size", "System.Word_Size", "System.Bit_Order'Pos (System.Default_Bit_Order)"];
    expect(expressions.map((expression) => valueOf("", expression, targetNamed(name))).join(" ")).toBe(expected);
  });

  it("comes from a target.atp file, whose faults have their line", () => {
    const { target, problems } = parseTargetFile(
      "Bytes_BE 1\r\nInt_Size   16\r\n\r\nlong double 15 I 64 64\r\nInt_Size\r\nPointer_Size 0",
      targetNamed("x86_64-linux"),
    );
    expect(target).toMatchObject({ bigEndian: true, longDouble: { digits: 15, size: 64 } });
    expect(problems.map(({ line }) => line)).toEqual([5, 6]);
    expect(valueOf("", "Integer'Last", target)).toBe("32767");
  });
});
