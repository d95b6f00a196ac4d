import { describe, expect, it } from "vitest";
import { inheritedBy, overriddenBy, placeOf } from "../src/index.ts";
import { analyze, usesOf } from "./programs.ts";

const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

describe("among many overloads", () => {
  // T0 is on line 2, and the others follow from line 42.
  const many = lines(
    40,
    (n) =>
      `type T${n} is range 0 .. 9; function F (A : Integer; B : T${n}) return Integer; function "+" (A : T${n}) return T${n};`,
  );
  const program = (statements) => `package P is\n${many}
    type Root is tagged null record; function F (A : Integer; B : Root'Class) return Integer;
    type Leaf is new Root with null record; function F (A : Boolean; B : Leaf) return Integer;
    type Grid is array (Integer, Character) of Integer; function F (Only : Float := 0.0) return Grid;
    type Derived is new T3; end;
    with P; use P; procedure M is I : Integer; X : T7; L : Leaf; D : Derived; C : Character; begin ${statements} end;`;

  it.each([
    ["F (I, X)", 9],
    ["P.F (1, X)", 9],
    ["F (B => X, A => 1)", 9],
    ["F (I, L)", 42],
    ["F (True, Leaf'Class (L))", 43],
    ["F (I, C)", 44],
    ["F (I, D)", 5],
    ["F (I, 1)", "?"],
    ["F (X, X)", "?"],
  ])("%s is the one of line %s", (call, line) => {
    expect(usesOf(program(`I := ${call};`), "f").map((use) => use.split(" ")[1])).toEqual([`${line}`]);
  });

  it("an operator is that of its operand", () => {
    expect(usesOf(program("X := +X;"), "+")).toEqual(["call 9"]);
  });

  it("each body completes its own declaration", () => {
    const specs = lines(3000, (n) => `type T${n} is range 0 .. 9; procedure Put (X : T${n});`);
    const bodies = lines(3000, (n) => `procedure Put (X : T${2999 - n}) is begin Put (X); end;`);
    const uses = usesOf(`package P is ${specs} end; package body P is ${bodies} end;`, "put");
    expect(uses.join("\n")).toBe(lines(3000, (n) => `body ${3000 - n}\ncall ${3000 - n}`));
  });
});

it("does not hand what is overridden down a chain of types, and still knows all that each overrides", () => {
  const chain = lines(200, (n) => `type T${n + 1} is new T${n} with null record; procedure Op (X : T${n + 1});`);
  const { model } = analyze(`package P is type T0 is tagged null record; procedure Op (X : T0);\n${chain} end;`);
  const last = (key) => model.entities.findLast((entity) => entity.key === key);
  expect(inheritedBy(last("t200"), "op")).toHaveLength(1);
  expect(overriddenBy(last("op")).map((one) => placeOf(one).line)).toEqual(
    Array.from({ length: 200 }, (_, n) => 200 - n),
  );
});
