import { relative } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { empty, load, scratch } from "../../test/scratch.ts";
import { adaFilesBelow, discoverSources } from "./units.ts";

function discovered(files) {
  const folder = scratch(files);
  const { sources } = discoverSources(folder);
  return sources.map(({ file, kind, unit, index }) =>
    [relative(folder, file), kind, unit, index].filter(Boolean).join(" "),
  );
}

test("units are found by reading files, whatever their names", () => {
  expect(
    discovered({
      "ALL.A": "PACKAGE P IS END P;\rWITH Q; PACKAGE BODY P IS PROCEDURE X IS SEPARATE; END P;\r\x1a",
      broken: "with Q;\npackage body Broken is\n  X : := 1;\nend Broken; -- last",
      "gen.txt": "generic\n  with procedure Act (A : Integer; B : Integer);\npackage Lib.Gen is end;",
      "pragmas.ads": "pragma No_Body;",
      "sub/wrong_name.ads": "separate (P) procedure X is begin null; end;",
      wide: Buffer.from("\ufeffprocedure Été;", "utf16le"),
    }),
  ).toEqual([
    "ALL.A spec p 1",
    "ALL.A body p 2",
    "broken body broken",
    "gen.txt spec lib.gen",
    "pragmas.ads spec",
    "wide spec été",
    "sub/wrong_name.ads separate p.x",
  ]);
});

test("other languages, copies, caches and the binder's files are not taken for sources", () => {
  const ada = "package P is end P;";
  expect(
    discovered({
      "A.java": "package org.example;\nclass A { }",
      "a.js": "function f(a) { return a; }",
      "a.lua": "function f(a)\n return a\nend",
      "a.pas": "procedure X;\nbegin\n  Y\nend;",
      "a.vhd": ada,
      "a.ads~": ada,
      "a.ads.orig": ada,
      "a.bin": Buffer.from([0x7f, 0, 1, 0xff, 0xfe]),
      ".git/a.ads": ada,
      "alire/cache/a.ads": ada,
      "obj/b__main.adb": ada,
      ...empty("alire.toml obj/main.ali"),
    }),
  ).toEqual([]);
});

test("by name alone, links are followed and loops end", () => {
  const folder = scratch(empty("s/a.ADS s/b.bdy s/c.txt s/loop->.. s/d.adb->c.txt s/gone.adb->none"));
  expect(adaFilesBelow(folder).map((file) => relative(folder, file))).toEqual(["s/a.ADS", "s/b.bdy", "s/d.adb"]);
});

test("a subunit is told after any amount of comment and context, in any encoding", () => {
  const subunit = "separate (A) procedure B is begin null; end;";
  const { tree } = load({
    "p.gpr": "project P is end P;",
    "a-b.adb": `${"-- package body\n".repeat(5000)}${"with Long.Name;\n".repeat(500)}${subunit}`,
    "a-c.adb": `pragma Ident ("a package is"); -- procedure C is\r${subunit.toUpperCase()}`,
    "a-d.adb": Buffer.from(`\ufeff${subunit}`, "utf16le"),
    "a-e.adb": "-- separate (A)\nprocedure A.E is procedure F is separate; begin null; end;",
  });
  expect(tree.sources("root").sources.map(({ kind }) => kind)).toEqual(["separate", "separate", "separate", "body"]);
});

test("a project's crunched file names give the units that they hold", () => {
  const { tree } = load({
    "p.gpr": "project P is end P;",
    "a-textio.ads": "package Ada.Text_IO is end;",
    "interfac.ads": "package Interfaces is end;",
    "s-own.ads": "package S.Own is end;",
  });
  expect(tree.sources("root").sources.map(({ unit }) => unit)).toEqual(["ada.text_io", "interfaces", "s.own"]);
});

test("on Windows and macOS, the case of a source's name does not count", () => {
  const platform = Object.getOwnPropertyDescriptor(process, "platform");
  onTestFinished(() => void Object.defineProperty(process, "platform", platform));
  Object.defineProperty(process, "platform", { value: "darwin" });
  const { sources, problems } = load({
    "p.gpr": `project P is
       for Excluded_Source_Files use ("OLD.ads");
       package Naming is for Body ("X") use "x.ADA"; end Naming;
    end P;`,
    ...empty("Main.ADB Old.ADS X.ada"),
  });
  expect([problems(), sources()]).toEqual([[], ["Main.ADB", "X.ada"]]);
});
