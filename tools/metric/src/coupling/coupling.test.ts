import { parse, Source } from "@adapipe/syntax";
import { expect, test } from "vitest";
import { Coupling, measureFile } from "../index.ts";

function couplingOf(texts) {
  const coupling = new Coupling();
  for (const [index, text] of texts.entries()) {
    coupling.add(measureFile(parse(new Source(`${index}.ada`, text)), { coupling: true })[0]);
  }
  return coupling;
}

/** "out/in" of one kind of coupling, by unit. */
function fans(kind, ...texts) {
  const records = couplingOf(texts).records();
  const fan = ({ metrics }) => ["out", "in"].map((way) => metrics[`${kind}_fan-${way}_coupling`] ?? "-").join("/");
  return Object.fromEntries(records.map((record) => [record.name, fan(record)]));
}

test("control coupling is that with units that have subprograms", () => {
  const texts = [
    "package Types is type T is range 0 .. 9; end;",
    "package Io is procedure Put; end;",
    "with Types, Elsewhere; package App is procedure Run; end;",
    "with IO; package body App is procedure Run is null; end;",
    "with App; procedure Main is begin null; end;",
  ];
  expect(fans("unit", ...texts)).toEqual({ Types: "0/2", Io: "0/1", App: "2/1", Main: "2/0" });
  expect(fans("control", ...texts)).toEqual({ Types: "0/-", Io: "0/1", App: "1/1", Main: "1/0" });
});

test("a unit depends on its parents, and on what its subunits name", () => {
  const texts = [
    "package A is end; package A.B is end; package C is end; package body C is end;",
    "separate (C) package body S is end;",
    "with A.B; separate (C.S) procedure T is begin null; end;",
  ];
  expect(fans("unit", ...texts)).toEqual({ A: "0/2", "A.B": "1/1", C: "2/0" });
});

test("a limited with counts but leads no further, and cycles end", () => {
  const texts = ["package Z is end;", "with Z, B; package A is end;", "limited with A; package B is end;"];
  expect(fans("unit", ...texts)).toEqual({ Z: "0/1", A: "2/1", B: "1/1" });
});

test("classes are packages with tagged types, and categories are their hierarchies", () => {
  const texts = [
    "package Shapes is type T is tagged null record; end;",
    "with Pens; package Shapes.Round is type U is new T with null record; end;",
    "package Pens is type T is interface; end;",
    "generic package Lists is type T is tagged private; end;",
    "with Lists, Shapes.Round; package Drawing is new Lists;",
    "with Shapes; package Plain is end;",
  ];
  const common = { Pens: "0/2", Lists: "0/1", Drawing: "4/0", Plain: "-/-", "Shapes.Round": "2/1" };
  expect(fans("tagged", ...texts)).toEqual({ ...common, Shapes: "0/2" });
  expect(fans("hierarchy", ...texts)).toEqual({ ...common, Shapes: "1/1" });
});

test("a unit in two files gets a warning", () => {
  const warnings = couplingOf(["package A is end;", "package body A is end;", "package a is end;"]).warnings();
  expect(warnings).toMatchObject([{ id: "duplicate-unit", file: "2.ada" }]);
});
