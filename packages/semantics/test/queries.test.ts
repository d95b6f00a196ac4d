import { expect, test } from "vitest";
import { allPrimitives, componentsOf, itemSpecifying, nameOf, typeOf } from "../src/index.ts";
import { analyze, lastNode } from "./programs.ts";

const { tree, model } = analyze(`package P is
   type A is tagged record X : Integer; end record;
   procedure Draw (It : A; Scale : Integer);
   procedure Hide (It : A) with Inline => False;
   type B (D : Boolean) is new A with record Y : Integer; end record with Pack;
   procedure Draw (It : B; Scale : Integer);
   function Area (It : B) return Integer;
   C, V : Integer;
   pragma Import (C, V);
   Item : B (True);
   Size : Integer := Item.Area;
private
   for V'Size use 32;
end P;`);
const entity = (key) => model.entities.find((one) => one.key === key);

test("a type's primitives leave out what is overridden, and its components take in what is inherited", () => {
  expect(
    allPrimitives(typeOf(entity("b")))
      .map(nameOf)
      .sort(),
  ).toEqual(["Area", "Draw", "Hide"]);
  expect(componentsOf(typeOf(entity("b"))).map(nameOf)).toEqual(["D", "X", "Y"]);
});

test("an aspect is found as an aspect, a pragma or a clause", () => {
  const kind = (key, aspect) => itemSpecifying(entity(key), aspect)?.kind;
  expect([kind("b", "pack"), kind("v", "import"), kind("v", "size")]).toEqual([
    "aspect",
    "pragma",
    "attribute_definition_clause",
  ]);
  expect([kind("hide", "inline"), kind("c", "import"), kind("a", "pack")]).toEqual([undefined, undefined, undefined]);
});

test("a call is told from a name, and a prefixed one has lost a parameter", () => {
  const call = lastNode(tree, "selected_component");
  expect(model.callOf(call)).toMatchObject({ entity: { key: "area" }, isPrefixed: true, profile: { parameters: [] } });
  expect(model.callOf(call.prefix)).toBeUndefined();
});
