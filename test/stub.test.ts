import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, need, ROOT, run, shell } from "./helpers/index.ts";

const fixture = (name) => readFileSync(join(ROOT, "tools/stub/fixtures", name), "utf8");
const FIXTURES = Object.fromEntries(["hard.ads", "peer.ads", "old.ads"].map((name) => [name, fixture(name)]));
const MOTOR =
  "package Motor is\n   procedure Start;\n   function Speed (Axle : Positive) return Natural;\nend Motor;\n";

const stub = (cwd, ...args) => run("ada-stub", args, { cwd });
const read = (cwd, name) => readFileSync(join(cwd, name), "utf8");
const ids = (result) => result.of("message").map(({ id }) => id);
const compile = (cwd, line) => shell(`gcc -c ${line} 2>&1`, { cwd }).stdout;

describe("bodies", () => {
  test.for([
    ["hard", "", ""],
    ["hard", "--no-exception --order alphabetical", ""],
    ["old", "", "-gnat95"],
    ["old", "--no-exception", "-gnat95"],
    ["old", "", "-gnat2005"],
    ["old", "--no-exception", "-gnat2022"],
  ])("%s.adb compiles and is formatted: %s %s", ([name, options, version], context) => {
    need(context, "gcc", "gnatmake");
    const cwd = folder(FIXTURES);
    expect(shell(`ada-stub ${name}.ads ${options} ${version}`, { cwd }).records).toEqual([
      { type: "change", file: `${name}.adb`, action: "created", from: `${name}.ads` },
    ]);
    expect(compile(cwd, `-gnatws ${version} ${name}.adb`)).toBe("");
    expect(run("ada-pp", ["--check", `${name}.adb`], { cwd }).status).toBe(0);
    expect(stub(cwd, "--check", `${name}.ads`).status).toBe(0);
  });

  test.for(["--exception", "--no-exception"])("those for the language's corners compile with %s", (option, context) => {
    need(context, "gcc", "gnatchop");
    const cwd = folder({ all: fixture("corners.ada") });
    const line = `gnatchop -q all && ada-stub -q ${option} *.ads > made && ada-stub --check . > checked`;
    expect(shell(`${line} && gcc -c -gnatws *.adb 2>&1`, { cwd })).toMatchObject({ status: 0, stdout: "" });
    expect(readdirSync(cwd).filter((name) => name.endsWith(".o"))).toHaveLength(10);
  });

  test("an ordinary one has no warnings, and raises", (context) => {
    need(context, "gnatmake");
    const main = "with Motor;\nprocedure Main is\nbegin\n   Motor.Start;\nend Main;\n";
    const cwd = folder({ "motor.ads": MOTOR, "main.adb": main });
    stub(cwd, "motor.ads");
    expect(compile(cwd, "-gnatwa -gnatyy motor.adb")).toBe("");
    expect(shell("gnatmake -q main && ./main", { cwd }).stderr).toContain("PROGRAM_ERROR : Unimplemented: Start");
  });

  test("leaves out what needs no body, and expands names that later ones hide", () => {
    const cwd = folder(FIXTURES);
    stub(cwd, "hard.ads");
    const body = read(cwd, "hard.adb");
    expect(body).not.toMatch(/Area|Nothing|Half|C_Call|Empty/);
    for (const text of ["procedure C is", "(N : Ada.Text_IO.Count)", "return Ada.Calendar.Time", "with Peer;"]) {
      expect(body).toContain(text);
    }
    expect(body).toContain("when Standard.True");
  });

  test("--no-exception returns values where there are any", () => {
    const cwd = folder({ "motor.ads": MOTOR });
    stub(cwd, "motor.ads", "--no-exception", "--no-local-header");
    expect(read(cwd, "motor.adb")).toBe(`package body Motor is

   procedure Start is
   begin
      null;
   end Start;

   function Speed (Axle : Positive) return Natural is
   begin
      return Natural'First;
   end Speed;

end Motor;
`);
  });

  test("says when a spec needs none, and writes an empty one for Elaborate_Body", () => {
    const cwd = folder({
      "a.ads": "package A is\n   X : Integer;\nend A;\n",
      "b.ads": "package B is\n   pragma Elaborate_Body;\nend B;\n",
      "c.ads": "procedure C;\npragma Import (C, C);\n",
    });
    const result = stub(cwd, "a.ads", "b.ads", "c.ads");
    expect([result.status, ids(result)]).toEqual([0, ["no-body-needed", "no-body-needed"]]);
    expect(read(cwd, "b.adb")).toBe("package body B is\nend B;\n");
  });

  test("follows the project's naming, version and layout, and the spec's line ends, case and encoding", (context) => {
    need(context, "gprbuild");
    const project = `project P is
      package Naming is
         for Spec_Suffix ("Ada") use ".1.ada"; for Body_Suffix ("Ada") use ".2.ada"; for Dot_Replacement use ".";
         for Body ("Other") use "odd.ada";
      end Naming;
      package Compiler is for Switches ("Ada") use ("-gnat95"); end Compiler;
      package Pretty_Printer is for Default_Switches ("Ada") use ("-i4"); end Pretty_Printer;
    end P;`;
    const cwd = folder({
      "p.gpr": project,
      "a.1.ada": "package A is end A;",
      "a.b.1.ada": Buffer.from("PACKAGE A.B IS\r\n PROCEDURE CAF\xc9;\r\nEND A.B;\r\n", "latin1"),
    });
    stub(cwd, "-P", "p.gpr", "--no-local-header");
    expect(readFileSync(join(cwd, "a.b.2.ada"), "latin1")).toBe(
      "PACKAGE BODY A.B IS\r\n\r\n    PROCEDURE CAF\xc9 IS\r\n    BEGIN\r\n        RAISE Program_Error;\r\n    END CAF\xc9;\r\n\r\nEND A.B;\r\n",
    );
    writeFileSync(join(cwd, "other.1.ada"), "procedure Other;");
    expect(stub(cwd, "-P", "p.gpr", "other.1.ada").of("change")).toMatchObject([{ file: "odd.ada" }]);
    expect(shell("gprbuild -q -P p.gpr", { cwd }).status).toBe(0);
  });

  test("takes a header from the spec or from a file", () => {
    const cwd = folder({ "motor.ads": `--  One\n\n--  Two\n${MOTOR}`, "h.txt": "--  Ours\n", "bad.txt": "--  A\nB\n" });
    stub(cwd, "motor.ads", "--header", "spec");
    expect(read(cwd, "motor.adb")).toMatch(/^-- {2}One\n\n-- {2}Two\n\npackage body/);
    stub(cwd, "motor.ads", "--header-file", "h.txt", "-f");
    expect(read(cwd, "motor.adb")).toMatch(/^-- {2}Ours\n\npackage body/);
    expect(stub(cwd, "motor.ads", "--header-file", "bad.txt").stderr).toContain("bad.txt:2");
  });
});

describe("what exists", () => {
  const MINE = "package body Motor is\n   --  mine\nend Motor;\n";
  const PROJECT = { "p.gpr": 'project P is for Source_Dirs use ("a", "b"); end P;', "a/motor.ads": MOTOR };

  test("is not replaced, wherever it lies, and that is a failure", () => {
    const cwd = folder({ ...PROJECT, "b/motor.adb": MINE });
    const result = stub(cwd, "-Pp", "a/motor.ads");
    expect([result.status, ids(result), read(cwd, "b/motor.adb")]).toEqual([1, ["body-exists"], MINE]);
    expect(stub(cwd, "-Pp", "a/motor.ads", "--force").of("change")).toMatchObject([{ file: "b/motor.adb" }]);
    expect(existsSync(join(cwd, "a/motor.adb"))).toBe(false);
  });

  test("does not keep --output-dir from getting a body, unless it is there", () => {
    const cwd = folder({ ...PROJECT, "b/motor.adb": MINE });
    expect(stub(cwd, "-Pp", "--output-dir", "out").of("change")).toMatchObject([{ file: "out/motor.adb" }]);
    expect(stub(cwd, "-Pp", "--output-dir", "b").status).toBe(1);
    expect(read(cwd, "b/motor.adb")).toBe(MINE);
  });

  test("does not keep --output-file from getting a body, and -o takes only a folder", () => {
    const cwd = folder({ ...PROJECT, "b/motor.adb": MINE });
    const made = (...words) => stub(cwd, "-Pp", ...words).of("change");
    expect(made("motor.ads", "--output-file", "x.adb")).toMatchObject([{ file: "x.adb" }]);
    expect(made("-o", "out")).toMatchObject([{ file: "out/motor.adb" }]);
    expect(stub(cwd, "-Pp", "-o", "y.adb").stderr).toContain("give --output-file y.adb");
  });

  test("is not replaced even with --force if it holds another unit", () => {
    const cwd = folder({ "motor.ads": MOTOR, "motor.adb": `${MINE}procedure Main is begin null; end;\n` });
    expect(ids(stub(cwd, "motor.ads", "--force"))).toEqual(["body-exists"]);
    expect(read(cwd, "motor.adb")).toContain("Main");
  });

  test("a spec with a syntax error gets no body", () => {
    const cwd = folder({ "motor.ads": MOTOR.replace("Start;", "Start") });
    expect([stub(cwd, "motor.ads").status, readdirSync(cwd)]).toEqual([1, ["motor.ads"]]);
  });
});

test("--subunits writes those that are missing, of every kind", (context) => {
  need(context, "gcc", "gnatmake");
  const cwd = folder({
    "p.ads": `package P is
      package Inner is procedure A; end Inner;
      task type T is entry E; end T;
      protected G is entry Pass; end G;
      function F (X : Integer) return String;
    end P;`,
    "p.adb": `package body P is
      package body Inner is separate;
      task body T is separate;
      protected body G is separate;
      function F (X : Integer) return String is separate;
      procedure Done is separate;
    end P;`,
    "p-done.adb": "separate (P) procedure Done is procedure Deep is separate; begin Deep; end;",
  });
  const files = stub(cwd, "--subunits", "p.adb", "p-done.adb").records.map(({ file }) => file);
  expect(files).toEqual(["p-inner.adb", "p-t.adb", "p-g.adb", "p-f.adb", "p-done-deep.adb"]);
  expect(compile(cwd, "-gnatws p.adb")).toBe("");
  expect(stub(cwd, "--subunits", "p.adb").records).toEqual([]);

  writeFileSync(join(cwd, "p.ads"), read(cwd, "p.ads").replace("procedure A;", "procedure A; procedure B;"));
  expect(stub(cwd, "--update", "p.ads").records).toContainEqual({
    type: "change",
    file: "p-inner.adb",
    action: "updated",
  });
  expect(compile(cwd, "-gnatws p.adb")).toBe("");
});
