import { parse, Source } from "@adapipe/syntax";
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

test("a released tree of bodies is forgotten, and one that the program keeps is not", () => {
  const { program, tree: spec, model: before } = analyze("package Q is X : Integer; end Q;");
  const body = parse(new Source("/m.adb", "with Q; procedure M is begin Q.X := 1; end M;"));
  const first = program.analyze(body);
  expect(program.analyze(body).entities[0]).toBe(first.entities[0]);
  program.unit("q");
  program.release(spec);
  program.release(body);
  expect(program.analyze(spec).entities[1]).toBe(before.entities[1]);
  const again = program.analyze(body);
  expect(again.entities[0]).not.toBe(first.entities[0]);
  expect(again.references.find(({ kind }) => kind === "write").entity).toBe(before.entities[1]);
});
