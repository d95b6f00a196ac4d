import { parse, Source } from "@adapipe/syntax";
import { expect, test } from "vitest";
import { declarationsOf } from "./declarations.ts";

function read(text) {
  const lines = text.split("\n");
  const nameAt = (place) => {
    const [line, column] = place.split(":").map(Number);
    return /\w+/.exec(lines[line - 1].slice(column - 1))[0];
  };
  const found = declarationsOf(parse(new Source("a.ada", text)));
  const byName = (map) => Object.fromEntries([...map].map(([place, value]) => [nameAt(place), value]));
  return {
    ...found,
    comments: byName(found.comments),
    definitions: byName(found.definitions),
    globals: [...found.globals].map(nameAt),
  };
}

test("comments below, as GNAT writes them", () => {
  const { comments } = read(`--  Copyright (C) Someone

--  The unit.

with Q;
package P is
   A : Integer;
   --  Of A,
   --    indented
   B : Integer;

   -----------
   -- Calls --
   -----------
   procedure C (X : Integer);
   pragma Inline (C);
   --  Of C

   type D is
     (E,  --  Of E
          --  and more
      F);
   --  Of D

end P;`);
  expect(comments).toEqual({ P: "The unit.", A: "Of A,\n  indented", C: "Of C", D: "Of D", E: "Of E\nand more" });
});

test("comments above, in upper case", () => {
  const { comments } = read(`PACKAGE P IS
   -- Under the heading

   -- Of A
   A : INTEGER;
   -- Of B
   B : INTEGER;

   --| Of G
   GENERIC
      TYPE F IS PRIVATE; -- Of F
   PROCEDURE G;

   -- Of T
   TASK T IS
      -- Of E
      ENTRY E;
   END T;
END P;`);
  expect(comments).toEqual({
    P: "Under the heading",
    A: "Of A",
    B: "Of B",
    G: "Of G",
    F: "Of F",
    T: "Of T",
    E: "Of E",
  });
});

test("the outline, what is global, and what each unit needs", () => {
  const { outline, globals, units, needs, definitions } = read(`limited with L;
package A.B is
   type R (D : Boolean) is -- why
     record C : Integer; end record;
   function F (X : Integer) return Integer is (X);
end A.B;
with W;
separate (A.B)
package body S is
   procedure Ahead;
   procedure Ahead is
      type Local is range 1 .. 2;
      procedure Inner is begin null; end;
   begin
      for I in 1 .. 2 loop null; end loop;
   end;
end S;`);
  expect(outline.map(({ depth, word, name, line }) => `${depth} ${word} ${name} ${line}`)).toEqual([
    "0 package A.B 2",
    "1 type R 3",
    "1 function F 5",
    "0 package S 9",
    "1 procedure Ahead 11",
    "2 procedure Inner 13",
  ]);
  expect(globals).toEqual(["B", "R", "D", "C", "F", "S", "Ahead", "Ahead"]);
  expect(definitions).toEqual({ R: "type R (D : Boolean) is record …", Local: "type Local is range 1 .. 2" });
  expect(units).toMatchObject([
    { name: "A.B", part: "spec" },
    { name: "A.B.S", part: "separate", word: "package" },
  ]);
  expect(needs.map(({ from, to, tie }) => `${from} ${to} ${tie}`)).toEqual([
    "a.b A parent",
    "a.b L limited",
    "a.b.s W body",
  ]);
});
