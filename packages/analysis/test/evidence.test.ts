// What counts as evidence of a fault. Each idiom of sound code stands beside a like piece that is not sound.
import { expect, test } from "vitest";
import { found } from "./programs.ts";

const body = (declarations: string) => `with System; package P is end; package body P is\n${declarations}\nend;`;
const ids = (declarations: string) => found(body(declarations)).map((one) => one.replace(/^\d+ /, ""));

test.each([
  [
    "a sentinel says nothing of the value next to it",
    `type Id is range 0 .. 99; None : constant Id := 0; T : array (Id range 2 .. 99) of Integer;
     function F (X : Id) return Integer is (if X /= # then T (X) else 0);`,
    ["None", "0", "medium array-index-check"],
  ],
  [
    "a null that is only handed on",
    `type Ptr is access Integer; function Raw return System.Address with Import; function Ready return Boolean with Import;
     use type System.Address;
     function Get return Ptr is begin if # then return null; end if; return new Integer'(1); end;
     function F return Integer is (Get.all);`,
    ["Raw = System.Null_Address", "not Ready", "medium access-check"],
  ],
  [
    "the same test twice has the same outcome",
    `function A return Boolean with Import; function B return Boolean with Import;
     function F return Integer is X : Integer; begin if A then X := 1; end if; if # then return X; end if; return 0; end;`,
    ["A", "B", "medium validity-check"],
  ],
  [
    "a renamed predefined operator is that operator",
    `package Q is type Ptr is access Integer; end; function "=" (L, R : Q.Ptr) return Boolean renames Q."=";
     function F (X : Q.Ptr) return Integer is (if X # null then X.all else 0);`,
    ["/=", "=", "high access-check"],
  ],
  [
    "an asserted function is expected to be true",
    `function Valid (X : Integer) return Boolean is begin if X = 3 then return False; end if; return True; end;
     procedure Q (X : Integer) is begin pragma Assert (Valid (#)); end;`,
    ["X", "3", "high assertion"],
  ],
  [
    "an asserted remainder",
    `procedure Q (X : Natural) is begin pragma Assert (X mod 8 #); end;`,
    ["= 0", "< 7", "medium assertion"],
  ],
  [
    "a flag that is cleared to be asserted",
    `procedure Q (X : Integer) is OK : Boolean := X > 0; begin if X = 0 then OK := False; # pragma Assert (OK); end if; end;`,
    ["", "Q (1);", "high assertion"],
  ],
  [
    "a server that ends by a terminate alternative",
    `task T is entry E; end; task body T is N : Integer := 0; begin loop select accept E; or # end select; end loop; end;`,
    ["terminate;", "delay 1.0; exit when N = 1;", "medium loop-does-not-complete-normally"],
  ],
  [
    "a conversion from fixed point gives the nearest integer",
    `function F (D : Duration) return Natural is (if D > 0.0 then Natural (Integer (D - #)) else 0);`,
    ["0.5", "0.6", "medium range-check"],
  ],
  [
    "a real number may have a negative exponent",
    `function F return Boolean is N : Integer := -1; begin return #; end;`,
    ["2.0 ** N > 0.5", "2 ** N > 1", "high range-check"],
  ],
])("%s", (_, text, [sound, unsound, message]) => {
  expect(ids(text.replace("#", sound))).toEqual([]);
  expect(ids(text.replace("#", unsound))).toContain(message);
});

test("a failure that a handler names is meant, and ranks low", () => {
  const text = (exception) =>
    body(
      `procedure Q (X : out Natural) is N : Integer := -1; begin X := N; exception when ${exception} => X := 0; end;`,
    );
  expect(found(text("Constraint_Error"), true)).toEqual(["2 low range-check"]);
  expect(found(text("others"))).toEqual(["2 high range-check"]);
});

test("a body breaks one requirement once", () => {
  const text = body(`function D (X : Integer) return Integer is (1 / X);
    procedure Q (A, B : Boolean; R : out Integer) is N : Integer := 0; begin if A then N := 1; end if;
    if B then R := D (N);
    else R := D (N) + 1; end if; end;`);
  expect(found(text, true).filter((one) => one.includes("precondition"))).toEqual([
    "4 medium precondition",
    "5 low precondition",
  ]);
});

test.each([
  [
    "an allocator",
    "type Ptr is access Integer; A : array (1 .. 3) of Ptr := (others => new Integer);",
    "A (1) = A (2)",
  ],
  ["a default", "type R is record N : Integer := Next; end record; A : array (1 .. 3) of R;", "A (1).N = A (2).N"],
  [
    "a box",
    "type R is record N : Integer := Next; end record; A : array (1 .. 3) of R := (others => <>);",
    "A (1).N = A (2).N",
  ],
])("%s gives each element a value of its own", (_, declarations, condition) => {
  const text = `function Next return Integer with Import;
    procedure Q is ${declarations} begin pragma Assert (${condition}); end;`;
  expect(found(body(text), true)).toContain("3 low assertion");
});

test("the default of a discriminant must suit the components that depend on it", () => {
  const text = `type Inner (N : Natural) is null record; type Outer (D : Integer := -1) is record I : Inner (D); end record;
    procedure Q is X : Outer; begin null; end;`;
  expect(found(body(text))).toContain("3 high range-check");
});
