import { describe, expect, it } from "vitest";
import { overriddenBy, parentTypes, qualifiedName, renamedEntity, typeName } from "../src/index.ts";
import { analyze, lastNode, usesOf } from "./programs.ts";

const text = (...lines) => lines.join("\n");

it("does not let a subprogram hide anything in its own profile", () => {
  const program = text(
    "procedure M is package C is type Time is range 0 .. 1; end C; use C;",
    "function Time return Time; type Size is range 0 .. 1;",
    "package P is procedure Size (X : Size); end P; begin null; end;",
  );
  expect([usesOf(program, "time"), usesOf(program, "size")]).toEqual([["read 1"], ["read 2"]]);
});

it.each([
  "function Time return Time;",
  "function Time (Since : Time) return Integer;",
  "function Time return Time is begin return 0; end;",
  "package P is function Time return Time; end P;",
  "package P is private function Time return Time; end P;",
])("finds a used type in the profile of %s", (unit) => {
  const program = text("package C is type Time is range 0 .. 1; end C;", `with C; use C; ${unit}`);
  expect(usesOf(program, "time")).toEqual(["read 1"]);
});

it("takes no homograph of an operator of Standard from a use clause", () => {
  const program = text(
    'procedure M is package P is function "+" (A, B : Integer) return Integer;',
    'function "+" (A : Integer; B : Float) return Integer; I : Integer; J : Integer := I + I; end P;',
    "use P; K : Integer := I + I; L : Integer := I + 1.0; begin null; end;",
  );
  expect(usesOf(program, "+")).toEqual(["call 1", "call 2"]);
});

it("lets a homograph hide the current instance of a generic subprogram", () => {
  const program = text(
    "procedure M is generic procedure G (X : Integer); procedure G (X : Integer) is",
    "procedure G (X : Integer) is null;",
    "begin G (X); end; begin null; end;",
  );
  expect(usesOf(program, "g")).toEqual(["body 1", "call 2"]);
});

it("does not choose a subprogram that a nearer one with an unknown type may hide", () => {
  const program = (nearer) =>
    text(
      "package P is function F (X : Integer) return Integer; end P;",
      `with P, Missing; use P; procedure M is ${nearer}; I : Integer := F (1); begin null; end;`,
    );
  expect(usesOf(program("function F (X : Integer) return Missing.Int"), "f")).toEqual(["read ?"]);
  expect(usesOf(program("function F (X : Float) return Missing.Int"), "f")).toEqual(["call 1"]);
});

it("tells the subjects of GNAT's interfacing pragmas apart by their types", () => {
  const program = text(
    "package P is function E (A : Integer) return Float;",
    "function E (A : access Float) return Float;",
    "function E return Float;",
    "function E return Integer;",
    'pragma Import_Function (E, "a", (Integer)); pragma Import_Function (E, Parameter_Types => (Float\'Access));',
    'pragma Import_Function (E, "c", null, Float); pragma Import_Function (E, Result_Type => Integer); end P;',
  );
  expect(usesOf(program, "e")).toEqual(["read 1", "read 2", "read 3", "read 4"]);
});

describe("the kind of a reference", () => {
  it("is write for what is assigned, passed out, or exposed by 'Access", () => {
    const program = text(
      "procedure P is type R is record C : aliased Integer; end record; type A is access all Integer; type K is access constant Integer;",
      "X : R;",
      "procedure Q (I : Integer; O : out Integer) is null; Y : A; Z : K;",
      "begin X.C := X.C; Q (X.C, Integer (X.C)); Y := X.C'Access; Z := X.C'Access; end;",
    );
    expect(usesOf(program, "x")).toEqual(["write 2", "read 2", "read 2", "write 2", "write 2", "read 2"]);
  });

  it("is write for what is renamed or iterated over, if the other name is written", () => {
    const program = text(
      "procedure P is type R is record F : Integer; end record; type A is array (1 .. 2) of R; type Ptr is access A;",
      "X : A; I : Integer; Q : Ptr;",
      "Y : R renames X (I); Z : Integer renames Y.F; Seen : R renames X (2); Far : R renames Q (1);",
      "begin Z := Seen.F; Far.F := 0; for E of X loop E.F := 0; end loop; for E of X loop I := E.F; end loop;",
      "for E of Q loop E.F := 0; end loop; end;",
    );
    expect(usesOf(program, "x")).toEqual(["write 2", "read 2", "write 2", "read 2"]);
    expect(usesOf(program, "i")).toEqual(["read 2", "write 2"]);
    expect(usesOf(program, "q")).toEqual(["read 2", "read 2"]);
  });

  it("is read for an access value that is written through", () => {
    expect(usesOf("procedure P (X : access String) is begin X (1) := 'a'; X.all := \"\"; end;", "x")).toEqual([
      "read 1",
      "read 1",
    ]);
  });

  it("is write through a view conversion, and for the buffer of 'Put_Image", () => {
    const program = text(
      "procedure P (B : in out Missing.Buffer) is type T is tagged record C : aliased Integer; end record;",
      "X : aliased T; K : aliased constant T := X;",
      "A : access T'Class := T'Class (X)'Access; I : access Integer := T (X).C'Access;",
      "R : access constant T'Class := T'Class (K)'Access; begin Integer'Put_Image (B, 1); end;",
    );
    expect(usesOf(program, "x")).toEqual(["read 2", "write 2", "write 2"]);
    expect([usesOf(program, "k"), usesOf(program, "b")]).toEqual([["read 2"], ["write 1"]]);
  });

  it.each([
    ["Op (Copy (C));", "op", ["dispatch"]],
    ["Op (X => (Copy (Copy (C))));", "copy", ["dispatch", "dispatch"]],
    ["C.Copy.Op;", "op", ["dispatch"]],
    ["Op (T'(C));", "op", ["dispatch"]],
    ["Op (if True then Copy (C) else Copy (C));", "op", ["dispatch"]],
    ["Op (C + Make + Make);", "+", ["dispatch", "dispatch"]],
    ["Op (C + Make + Make);", "make", ["dispatch", "dispatch"]],
    ["Merge (C, Copy (Make));", "make", ["dispatch"]],
    ["C := Make; S := Make;", "make", ["dispatch", "call"]],
    ["Op (T (Copy (C))); Op (Copy (S));", "op", ["call", "call"]],
    ["Merge (C, C); Merge (S, Make); Any (Copy (C), Make);", "make", ["call", "call"]],
  ])("follows a dynamic tag in %s to %s", (statements, name, kinds) => {
    const program = text(
      "package P is type T is tagged null record; function Copy (X : T) return T; function Make return T;",
      `function "+" (L, R : T) return T; procedure Op (X : T); procedure Merge (X, Y : T); procedure Any (X : T; Y : T'Class); end;`,
      `with P; use P; procedure M (C : in out T'Class; S : in out T) is begin ${statements} end;`,
    );
    expect(usesOf(program, name).map((use) => use.split(" ")[0])).toEqual(kinds);
  });

  it("is dispatch only where a controlling operand is class-wide", () => {
    const program = text(
      "package P is type T is tagged null record;",
      "procedure Op (X : T); end;",
      "package body P is procedure Op (X : T) is begin Op (X); Op (T'Class (X)); T'Class (X).Op; end Op; end;",
    );
    expect(usesOf(program, "op")).toEqual(["body 2", "call 2", "dispatch 2", "dispatch 2", "end 2"]);
  });

  it("is completion for a full view and a deferred constant", () => {
    const program = text(
      "package P is type T is private; C : constant T;",
      "private type T is new Integer; C : constant T := 0; end;",
    );
    expect([usesOf(program, "t"), usesOf(program, "c")]).toEqual([
      ["read 1", "completion 1", "read 1"],
      ["completion 1"],
    ]);
  });
});

describe("visibility", () => {
  it("needs a with clause, and lets two use clauses cancel", () => {
    const units = text("package A is X : Integer; end;", "package B is X : Integer; end;", "");
    expect(usesOf(`${units}with A; use A; package C is Y : Integer := X; Z : Integer := B.X; end;`, "x")).toEqual([
      "read 1",
      "read ?",
    ]);
    expect(usesOf(`${units}with A, B; use A, B; package C is Y : Integer := X; end;`, "x")).toEqual(["read ?"]);
  });

  it("shows a parent's private part to the private part of a child alone", () => {
    const program = text(
      "package A is private X : Integer; end;",
      "package A.B is Y : Integer := X; private Z : Integer := X; end;",
    );
    expect(usesOf(program, "x")).toEqual(["read ?", "read 1"]);
  });

  it("ends at the place of a name, except in an aspect", () => {
    const program = text(
      "package P is X : Integer; package Q is",
      "procedure R (Y : Integer := X) with Pre => X > 0;",
      "X : Integer; end; end;",
    );
    expect(usesOf(program, "x")).toEqual(["read 1", "read 3"]);
  });
});

describe("with a unit missing", () => {
  const program = (statement) =>
    text(
      "with Lost; use Lost; procedure P is",
      "procedure Q (X : Integer) is null;",
      "procedure Q (X : Lost.T) is null;",
      `I : Integer; U : Lost.T; begin ${statement} end;`,
    );

  it("says which, and still resolves the rest", () => {
    expect([...analyze(program("null;")).program.missingUnits]).toEqual(["Lost"]);
    expect(usesOf(program("U.C (I) := F (Y => I);"), "i")).toEqual(["read 4", "read 4"]);
  });

  it("resolves a call whose arguments decide, and guesses at no other", () => {
    expect(usesOf(program("Q (I); Q (U); Q (Other);"), "q")).toEqual(["call 2", "call ?", "call ?"]);
  });

  it("pairs bodies with their declarations by the way that types are written", () => {
    const units = text(
      "with Lost; package P is",
      "procedure Q (X : Lost.A);",
      "procedure Q (X : Lost.B); end;",
      "package body P is procedure Q (X : Lost.B) is null; end;",
    );
    expect(usesOf(units, "q")).toEqual(["body 3"]);
  });

  it("has Standard and System built in", () => {
    const { model, program } = analyze("with System; package P is X : System.Address; Y : Natural; end;");
    expect([program.missingUnits.size, ...model.references.map(({ entity }) => program.isBuiltIn(entity))]).toEqual([
      0,
      true,
      true,
      true,
      true,
    ]);
  });
});

describe("types", () => {
  it.each([
    ["1 + 2", "P.T"],
    ["F (1)", "P.T"],
    ["(if True then 1 else X)", "P.T"],
    ["T'Last", "P.T"],
    ["S'Length", "P.T"],
  ])("gives %s the type %s", (expression, type) => {
    const { tree, model } = analyze(
      `package P is type T is range 1 .. 9; function F (I : T) return T; function F (I : T) return Float; S : String (1 .. 2); X : T; Y : T := ${expression}; end;`,
    );
    expect(typeName(model.typeOf(lastNode(tree, "object_declaration").expression))).toBe(type);
  });

  it.each([
    ["A (1)", "index"],
    ["A (1 .. 2)", "slice"],
    ["A (Positive)", "slice"],
    ["F (1)", "call"],
    ["Integer (1)", "conversion"],
    ["G (1)", "index"],
  ])("reads %s as %s", (expression, form) => {
    const { tree, model } = analyze(
      `package P is A : String (1 .. 2); function F (I : Integer) return Integer; function G return String; Y renames ${expression}; end;`,
    );
    expect(model.formOf(lastNode(tree, "application"))).toBe(form);
  });

  it("gives each step of a chain the type that the context settles", () => {
    const { tree, model } = analyze("package P is Y : Integer := abs 3 * 2; end;");
    expect(typeName(model.typeOf(lastNode(tree, "operation_step")))).toBe("Integer");
  });

  it("knows parents and overridings", () => {
    const { model } = analyze(
      "package A is type T is tagged null record; procedure Op (X : T); type I is interface; end; package A.B is type D is new T and I with null record; procedure Op (X : D); end;",
    );
    const named = (name) => model.entities.find((entity) => qualifiedName(entity) === name);
    expect(parentTypes(named("A.B.D")).map(typeName)).toEqual(["A.T", "A.I"]);
    expect(overriddenBy(named("A.B.Op")).map(qualifiedName)).toEqual(["A.Op"]);
  });
});

it("analyzes only what is around a token, on request", () => {
  const { tree, program } = analyze("package P is A : Integer; B : Float := 1.0; C : Boolean; end;");
  const { references } = program.analyze(tree, lastNode(tree, "numeric_literal").first);
  expect(references.map(({ entity }) => entity.key)).toEqual(["float"]);
});

it("follows renamings to their end", () => {
  const { model } = analyze("package P is A : exception; B : exception renames A; C : exception renames P.B; end;");
  expect(model.entities.map(renamedEntity).map(qualifiedName)).toEqual(["P", "P.A", "P.A", "P.A"]);
});
