import { join } from "node:path";
import { loadProjectTree } from "@adapipe/project";
import { expect, test } from "vitest";
import { folder } from "../../../test/helpers/index.ts";
import { closureOf, Library, missingFrom } from "./index.ts";

function libraryOf(files, options = {}) {
  const root = folder(files);
  return new Library({ files: Object.keys(files).map((name) => join(root, name)), ...options });
}
const edges = (unit) =>
  unit
    .dependencies()
    .map(({ kind, name, status, isLimited, isPrivate, elaborate }) =>
      [isLimited && "limited", isPrivate && "private", kind, name, elaborate, status !== "found" && status]
        .filter(Boolean)
        .join(" "),
    );

test("every kind of dependency, from one file of several units", () => {
  const library = libraryOf({
    "all.ada": `
      package A is end; package B is end; package P is end;
      limited private with A; with B, Nowhere, Ada.Text_IO; pragma Elaborate_All (b);
      package P.C is procedure X; end;
      package body P.C is procedure X is separate; end;
      with A; pragma Elaborate (A); separate (P.C) procedure X is begin null; end;`,
  });
  const [, , , spec, body, subunit] = library.unitsIn(library.find("p.c").file);
  expect(edges(spec)).toEqual([
    "parent P",
    "limited private with A",
    "with B elaborate_all",
    "with Nowhere missing",
    "with Ada.Text_IO predefined",
    "body P.C",
  ]);
  expect(edges(body)).toEqual(["spec P.C", "subunit P.C.X"]);
  expect(edges(subunit)).toEqual(["parent P.C", "with A elaborate"]);
  expect(subunit.source).toMatchObject({ unit: "p.c.x", kind: "separate", index: 6 });
});

test("a child may be withed through a renaming of its parent", () => {
  const library = libraryOf({
    "all.ada": `package Long is end; package Long.C is end; with Long; package L renames Long;
      with L.C; procedure Main is begin null; end; package Loopy renames Loopy; with Loopy.C; package Bad is end;`,
  });
  expect(edges(library.find("Main"))).toEqual(["with L", "with Long.C"]);
  expect(edges(library.find("Bad"))).toEqual(["with Loopy", "with Loopy.C missing"]);
});

test("a user's unit may have the name of a predefined one", () => {
  const library = libraryOf({ "all.ada": "procedure Calendar is begin null; end; with Calendar; package P is end;" });
  expect(edges(library.find("P"))).toEqual(["with Calendar"]);
  expect(edges(library.find("Calendar"))).toEqual([]);
});

test.each([
  ["package P is\n pragma Elaborate_Body;\nend P;", true],
  ["package P is\nend P; pragma Elaborate_Body (P);", true],
  ["package P with Elaborate_Body is\nend P;", true],
  ["package P with Elaborate_Body => False is\nend P;", false],
  ["package P is\n -- pragma Elaborate_Body;\nend P;", false],
])("Elaborate_Body in %j", (text, expected) => {
  expect(libraryOf({ "p.ads": text }).find("P").hasElaborateBody).toBe(expected);
});

test("what lies beyond a file's first lines is not lost", () => {
  const library = libraryOf({
    "two.ads": "package One is\nend One;\nwith One;\npackage Two is\nend Two;\n",
    "p.ads":
      "package P is\n generic procedure G; package I is new A.Lists (T); type D is new T;\n pragma Inline (G);\nend P;\n",
    "p.adb": "package body P is\n procedure G is -- later\n separate -- indeed\n;\nend P;\n",
    "f.ads": "generic\n with\n procedure Act is <>;\nprocedure F;\n",
  });
  expect(edges(library.find("Two"))).toEqual(["with One"]);
  expect(library.find("P").expansions()).toEqual({
    generics: [{ key: "g" }],
    instantiated: ["lists"],
    inlining: "requested",
  });
  expect(missingFrom(closureOf([library.find("P")])).map(([{ name }]) => name)).toEqual(["P.G"]);
  expect(library.find("F")).toMatchObject({ isGeneric: true, isSubprogram: true });
});

test("only errors in a context clause are problems", () => {
  const library = libraryOf({
    "a.ads": "with B;\npackage A is X : := ; end A;",
    "b.ads": "with A\nwith C;\npackage B is end B;",
  });
  expect(edges(library.find("A"))).toEqual(["with B"]);
  expect(edges(library.find("B"))).toEqual(["with A", "with C missing"]);
  expect(library.problems).toMatchObject([{ kind: "syntax", file: expect.stringMatching(/b\.ads$/), line: 1 }]);
});

test("the preprocessor chooses the with clauses", () => {
  const files = { "p.ads": "#if Fast then\nwith A;\n#else\nwith B;\n#end if;\npackage P is\nend P;\n" };
  expect(edges(libraryOf(files, { switches: ["-gnateDFast=True"] }).find("P"))).toEqual(["with A missing"]);
  expect(edges(libraryOf(files, { switches: ["-gnateDFast=False"] }).find("P"))).toEqual(["with B missing"]);
});

test("each project of an aggregate sees its own unit", () => {
  const project = (name) => ({
    [`${name}/${name}.gpr`]: `project ${name} is end ${name};`,
    [`${name}/${name}.ads`]: `with Config; package ${name} is end;`,
    [`${name}/config.ads`]: "package Config is end;",
  });
  const both = 'aggregate project Both is for Project_Files use ("a/a.gpr", "b/b.gpr"); end Both;';
  const root = folder({ ...project("a"), ...project("b"), "both.gpr": both });
  const library = new Library({ tree: loadProjectTree(join(root, "both.gpr")) });
  for (const name of ["a", "b"])
    expect(library.find(name).dependencies()[0].to.file).toBe(join(root, name, "config.ads"));
});
