import { spawnSync } from "node:child_process";
import { cpSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { readFolder, readProject } from "../tools/gpr-parse/src/index.ts";
import { atTerminal, folder, need, ROOT, run, shell } from "./helpers/index.ts";

const APP = {
  "app.gpr": `with "lib/lib";
project App is
   type Mode_Type is ("debug", "release");
   Mode : Mode_Type := external ("APP_MODE", "debug");
   for Languages use ("Ada", "C");
   for Source_Dirs use ("src");
   for Object_Dir use "obj/" & Mode;
   for Main use ("main.adb");
   package Naming is
      for Spec ("Both") use "both.ada" at 1;
      for Body ("Both") use "both.ada" at 2;
   end Naming;
   package Compiler is
      Common := ("-g");
      for Default_Switches ("Ada") use Common & "-gnata";
      for Switches ("main.adb") use ("-O2", "-gnateDNAME=it's here");
   end Compiler;
   package Prove is
      for Proof_Switches (others) use ("--level=2");
   end Prove;
end App;`,
  "src/main.adb": "procedure Main is procedure Step is separate; begin Step; end Main;",
  "src/main-step.adb": "separate (Main) procedure Step is begin null; end Step;",
  "src/both.ada": "package Both is end; package body Both is end;",
  "src/io.c": "",
  "lib/lib.gpr": 'project Lib is Level := external ("LIB_LEVEL", "1"); end Lib;',
  "lib/util.ads": "package Util is end;",
};
const OWN_FILES = "src/both.ada\nsrc/io.c\nsrc/main-step.adb\nsrc/main.adb\n";

const gprParse = (args, files = APP, options = {}) => run("ada-gpr-parse", args, { cwd: folder(files), ...options });

describe("records", () => {
  test("every project of the tree, then the root's sources", () => {
    const { status, stderr, records } = gprParse(["app.gpr", "-XAPP_MODE=release"]);
    expect([status, stderr]).toEqual([0, ""]);
    const context = {
      project: "App",
      projectFile: "app.gpr",
      rootProject: "app.gpr",
      scenario: { APP_MODE: "release" },
    };
    expect(records).toEqual([
      {
        type: "project",
        name: "App",
        file: "app.gpr",
        qualifier: "standard",
        root: true,
        imports: ["Lib"],
        extends: null,
        externallyBuilt: false,
        languages: ["ada", "c"],
        sourceDirs: ["src"],
        objectDir: "obj/release",
        execDir: "obj/release",
        mains: ["main.adb"],
        target: null,
        runtime: null,
        externals: { APP_MODE: "release", LIB_LEVEL: "1" },
        variables: { Mode: "release", "Compiler.Common": ["-g"] },
        attributes: { languages: ["Ada", "C"], source_dirs: ["src"], object_dir: "obj/release", main: ["main.adb"] },
        packages: {
          naming: { spec: { both: "both.ada" }, body: { both: "both.ada" } },
          compiler: {
            default_switches: { ada: ["-g", "-gnata"] },
            switches: { "main.adb": ["-O2", "-gnateDNAME=it's here"] },
          },
          prove: { proof_switches: { others: ["--level=2"] } },
        },
      },
      expect.objectContaining({ type: "project", name: "Lib", root: false, externals: { LIB_LEVEL: "1" } }),
      { type: "source", file: "src/both.ada", language: "ada", unit: "both", kind: "spec", index: 1, ...context },
      { type: "source", file: "src/both.ada", language: "ada", unit: "both", kind: "body", index: 2, ...context },
      { type: "source", file: "src/io.c", language: "c", kind: "body", ...context },
      { type: "source", file: "src/main-step.adb", language: "ada", unit: "main.step", kind: "separate", ...context },
      { type: "source", file: "src/main.adb", language: "ada", unit: "main", kind: "body", ...context },
    ]);
  });

  test("a missing import is an error at its place, and the rest is still printed", () => {
    const result = gprParse(["app.gpr"], { ...APP, "app.gpr": APP["app.gpr"].replace("lib/lib", "gone") });
    expect(result.status).toBe(1);
    expect(result.of("message")).toMatchObject([{ id: "project-not-found", file: "app.gpr", line: 1, column: 6 }]);
    expect(result.of("source")).toHaveLength(5);
  });

  test("a unit that an import has too is an error, even without -U", () => {
    const result = gprParse(["app.gpr"], { ...APP, "lib/main.adb": "" });
    expect([result.status, result.of("message").map(({ id }) => id)]).toEqual([1, ["source-duplicate"]]);
  });

  test("the library gives the same records without a process", () => {
    const cwd = folder(APP);
    const { projects, sources, messages } = readProject(join(cwd, "app.gpr"), {
      scope: "tree",
      externals: { LIB_LEVEL: "2" },
    });
    expect([...projects, ...sources, ...messages]).toEqual(run("ada-gpr-parse", [cwd, "-U", "-XLIB_LEVEL=2"]).records);
    expect(readFolder(join(cwd, "src")).sources).toEqual(run("ada-gpr-parse", [join(cwd, "src")]).records);
  });
});

describe("input", () => {
  test.for([["app.gpr"], ["app"], ["-Papp"], ["."], ["*.gpr"]])("%s names the project", (args) => {
    expect(gprParse([...args, "--format", "files"]).stdout).toBe(OWN_FILES);
  });

  test("names on standard input, where an empty pipe is no input", () => {
    expect(gprParse(["--format=files"], APP, { input: "README\r\nlib/lib.gpr\r\nsrc/main.adb\r\n" }).stdout).toBe(
      "lib/util.ads\nsrc/main.adb\n",
    );
    expect(gprParse([])).toMatchObject({ status: 0, stdout: "" });
  });

  test("an upstream error is passed on", () => {
    const message = { type: "message", tool: "t", id: "i", severity: "error", text: "x" };
    expect(gprParse([], APP, { input: JSON.stringify(message) })).toMatchObject({ status: 1, records: [message] });
  });

  test("a folder without a project is read", () => {
    const { records } = gprParse(["old"], { "old/PUMP.A": "PACKAGE PUMP IS END PUMP;", "old/notes": "package deal" });
    expect(records).toEqual([{ type: "source", file: "old/PUMP.A", language: "ada", unit: "pump", kind: "spec" }]);
  });

  test("a folder of several projects is read, with a warning", () => {
    const result = gprParse(["."], { ...APP, "other.gpr": "" });
    expect(result.of("message")).toMatchObject([{ id: "several-projects", severity: "warning" }]);
    expect(result.of("source")).toHaveLength(5);
  });

  test("with -P, files and folders pick among the tree's sources", () => {
    const { records } = gprParse(["-P", "app", "lib", "src/io.c", "stray.adb"], { ...APP, "stray.adb": "" });
    expect(records).toMatchObject([{ unit: "util", project: "Lib" }, { language: "c" }, { id: "not-in-project" }]);
  });

  test("a project that is not there stops the tool, unless there are others to go on with", () => {
    expect(gprParse(["none.gpr"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('"none.gpr" not found'),
    });
    expect(gprParse(["none.gpr", "app.gpr", "--format=files"])).toMatchObject({ status: 1, stdout: OWN_FILES });
  });

  test("-U, --externally-built, --language and --exclude choose the files", () => {
    const installed = { ...APP, "lib/lib.gpr": 'project Lib is for Externally_Built use "true"; end Lib;' };
    const files = (args, tree = APP) => gprParse(["app", "--format=files", ...args], tree).stdout;
    expect(files(["-U"])).toBe(`${OWN_FILES}lib/util.ads\n`);
    expect(files(["-U"], installed)).toBe(OWN_FILES);
    expect(files(["--externally-built"], installed)).toBe(`${OWN_FILES}lib/util.ads\n`);
    expect(files(["--language=Ada", "--exclude", "main*"])).toBe("src/both.ada\n");
  });
});

describe("--get", () => {
  test("prints one line of words for each name", () => {
    const answers = {
      "Compiler.Switches(Ada)": "-g -gnata",
      [`compiler'switches ("main.adb")`]: `-O2 '-gnateDNAME=it'\\''s here'`,
      "Compiler.Switches(io.c)": "",
      "Prove.Proof_Switches(others)": "--level=2",
      "Linker.Linker_Options": "",
      "Naming.Spec_Suffix(C)": ".h",
      Exec_Dir: "obj/debug",
      Mode: "debug",
      "Compiler.Common": "-g",
      "Lib.Level": "1",
      "Lib.Source_Dirs": ".",
    };
    const { status, stdout } = gprParse(["app", ...Object.keys(answers).flatMap((name) => ["--get", name])]);
    expect([status, stdout]).toEqual([0, `${Object.values(answers).join("\n")}\n`]);
  });

  test("gives words that a shell takes back unchanged", () => {
    const words = ["-Wl,-rpath,$ORIGIN", "-DF(x)=x<1", "a\\b", "a;b", "`c`", "", "~", "#", "-O2"];
    const cwd = folder({ "a.gpr": `abstract project A is V := ("${words.join('", "')}"); end A;` });
    const { stdout } = shell(`eval "printf '%s\\n' $(ada-gpr-parse a.gpr --get V)"`, { cwd });
    expect(stdout).toBe(`${words.join("\n")}\n`);
  });

  test.for([
    ["Mian", "did you mean Main?"],
    ["Compilr.Switches(Ada)", "did you mean Compiler?"],
    ["Compiler.Switches", "needs an index"],
    ["Main(Ada)", "takes no index"],
    ["a b", "takes a name"],
  ])("refuses %s", ([name, advice]) => {
    expect(gprParse(["app", "--get", name])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(advice),
    });
  });

  test("keeps messages off standard output", () => {
    const result = gprParse(["app", "--get", "Main", "-XAPP_MODE=x"]);
    expect(result).toMatchObject({
      status: 1,
      stdout: "main.adb\n",
      stderr: expect.stringMatching(/^app.gpr:4:4: error/),
    });
  });

  test("serves a Makefile", (context) => {
    need(context, "make");
    const Makefile =
      "FLAGS := $(shell ada-gpr-parse app --get 'Compiler.Switches(main.adb)')\nall:\n\t@printf '<%s>' $(FLAGS)\n";
    expect(shell("make -s", { cwd: folder({ ...APP, Makefile }) }).stdout).toBe("<-O2><-gnateDNAME=it's here>");
  });
});

test("--scenarios lists the externals, as records or as text", () => {
  const options = { env: { LIB_LEVEL: "3" } };
  expect(gprParse(["app", "--scenarios"], APP, options).records).toMatchObject([
    { type: "external", name: "APP_MODE", value: "debug", origin: "default", values: ["debug", "release"], line: 4 },
    { type: "external", name: "LIB_LEVEL", value: "3", origin: "environment", default: "1", file: "lib/lib.gpr" },
  ]);
  expect(gprParse(["app", "--scenarios", "--format=text"], APP, options).stdout).toBe(
    "APP_MODE=debug  default      debug | release\nLIB_LEVEL=3     environment\n",
  );
});

test("at a terminal, it shows the folder's project as text", (context) => {
  need(context, "script");
  expect(atTerminal("ada-gpr-parse", { cwd: folder(APP), env: { NO_COLOR: "1" } }).stdout).toBe(`project App  app.gpr
  imports     Lib
  scenario    APP_MODE=debug, LIB_LEVEL=1
  languages   ada, c
  folders     src
  objects     obj/debug
  mains       main.adb

  spec      both       src/both.ada at 1
  body      both       src/both.ada at 2
  body      (c)        src/io.c
  separate  main.step  src/main-step.adb
  body      main       src/main.adb

project Lib  lib/lib.gpr
`);
});

describe("the example controller", () => {
  function copy() {
    const cwd = folder();
    cpSync(join(ROOT, "examples/controller"), cwd, { recursive: true, filter: (path) => !path.endsWith("/obj") });
    return cwd;
  }
  const gprbuild = (cwd, ...args) =>
    spawnSync("gprbuild", ["-q", "-j0", "-Pcontroller", ...args], { cwd, encoding: "utf8" });

  test.for(["simulated", "real"])("BOARD=%s chooses its board's body", (board) => {
    const result = run("ada-gpr-parse", ["examples/controller", "-U", `-XBOARD=${board}`]);
    expect([result.status, result.of("message")]).toEqual([0, []]);
    const bodies = result.of("source").filter(({ unit, kind }) => unit === "hal.board" && kind === "body");
    expect(bodies).toMatchObject([{ file: `examples/controller/hal/${board}/hal-board.adb` }]);
  });

  test("builds without a warning, cures a batch, and has the units that gprls finds", (context) => {
    need(context, "gprbuild", "gprls");
    const cwd = copy();
    expect(gprbuild(cwd)).toMatchObject({ status: 0, stdout: "", stderr: "" });
    const { status, stdout } = spawnSync(join(cwd, "obj/simulated-debug/controller"), { encoding: "utf8" });
    expect([status, stdout.match(/[A-Z]{4,}/g)]).toEqual([0, ["RAMP", "SOAK", "COOL", "FINISHED"]]);

    const listed = spawnSync("gprls", ["-s", "-U", "-Pcontroller"], { cwd, encoding: "utf8" }).stdout.match(/\/.*\S/g);
    const sources = run("ada-gpr-parse", [cwd, "-U"])
      .of("source")
      .filter(({ kind }) => kind !== "separate");
    const unitOf = (path) => sources.find(({ file }) => file === realpathSync(path))?.unit;
    expect(new Set(listed.map(unitOf))).toEqual(new Set(sources.map(({ unit }) => unit)));
  });

  test("compiles for the real board", (context) => {
    need(context, "gprbuild");
    expect(gprbuild(copy(), "-XBOARD=real", "-XBUILD=release", "-c", "-u", "hal-board.adb")).toMatchObject({
      status: 0,
      stderr: "",
    });
  });
});
