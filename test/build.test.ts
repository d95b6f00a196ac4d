import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { started } from "./fixtures/emu-run/programs.ts";
import { folder, need, parseRecords, run, shell } from "./helpers/index.ts";

const MAIN = `with Ada.Text_IO;
with Motor;
procedure Main is
\tSpare : Integer;
begin
   pragma Assert (Motor.Speed > 10);
   Ada.Text_IO.Put_Line ("speed" & Motor.Speed'Image);
end Main;
`;
const SOURCES = {
  "my src/main.adb": MAIN,
  "my src/motor.ads": "package Motor is\n   Speed : Integer := 1;\nend Motor;\n",
};
const gpr = (more = "") => `project App is
   for Source_Dirs use ("my src");
   for Object_Dir use "obj";
   for Exec_Dir use "bin";
   for Main use ("main.adb");
   package Builder is
      for Executable ("main.adb") use external ("NAME", "app");
   end Builder;
   ${more}
end App;
`;

function workspace(context, files = { "app.gpr": gpr() }) {
  need(context, "gprbuild", "gnatmake");
  const cwd = folder({ ...SOURCES, ...files });
  const build = (...words) => run("ada-build", words, { cwd });
  const built = (...words) =>
    build(...words)
      .of("executable")
      .map(({ file }) => file);
  return { cwd, build, built, files: () => readdirSync(cwd, { recursive: true }).sort() };
}

describe("with a project", () => {
  test("gives progress, messages and executables, and the same warnings when it is up to date", (context) => {
    const { build } = workspace(context);
    const first = build("-Papp", "-XNAME=demo", "-cargs", "-gnatwa");
    expect(first).toMatchObject({ status: 0, stderr: "" });
    const warning = { tool: "gnat", severity: "warning", file: "my src/main.adb", line: 4, column: 2 };
    expect(first.of("message")).toMatchObject([warning]);
    expect(first.of("progress")).toEqual(
      expect.arrayContaining([
        { type: "progress", phase: "compile", name: "motor.ads" },
        { type: "progress", phase: "compile", done: 2, total: 2 },
        { type: "progress", phase: "link", name: "main.adb" },
      ]),
    );
    expect(first.records.slice(-2)).toEqual([
      {
        type: "executable",
        file: "bin/demo",
        main: "my src/main.adb",
        project: "App",
        rootProject: "app.gpr",
        scenario: { NAME: "demo" },
      },
      { type: "progress", phase: "done", success: true },
    ]);
    const again = build("app.gpr", "-XNAME=demo", "-q");
    expect(again.records.filter(({ severity }) => severity !== "info")).toMatchObject([warning, { file: "bin/demo" }]);
  });

  test("feeds ada-emu-run, which never gets the executable of an earlier build", (context) => {
    const { cwd } = workspace(context);
    expect(shell("ada-build | ada-emu-run --format text", { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("bin/app\nspeed 1\npassed on native\n"),
    });
    writeFileSync(join(cwd, "my src/motor.ads"), "package Motor is\n   Speed : Integer := True;\nend Motor;\n");
    const result = shell("set +o pipefail; ada-build -f | ada-emu-run", { cwd });
    expect(result.status).toBe(1);
    expect(result.of("message")).toContainEqual(
      expect.objectContaining({ severity: "error", file: "my src/motor.ads", line: 2 }),
    );
    expect(result.of("exit")).toEqual([]);
  });

  test("each mode has its own objects and executable", (context) => {
    const toml = 'version = 1\n[mode.mine]\nextends = "checks"\nscenario.NAME = "special"\n';
    const { cwd, built, build } = workspace(context, {
      "app.gpr": gpr(),
      "ada-build.toml": toml,
      "new.toml": "version = 2",
    });
    expect(shell("ada-build --mode mine | ada-emu-run", { cwd }).of("exit")).toMatchObject([
      { file: "bin/mine/special", reason: "exception" },
    ]);
    expect(built("--mode", "gcov")).toEqual(["bin/gcov/app"]);
    expect(execFileSync(join(cwd, "bin/gcov/app"), { encoding: "utf8" })).toBe("speed 1\n");
    expect(existsSync(join(cwd, "obj/gcov/main.gcda"))).toBe(true);
    expect(built("--mode", "optimize", "-c")).toEqual([]);
    expect(readFileSync(join(cwd, "obj/optimize/main.ali"), "utf8")).toContain("A -O2\n");
    expect(build("--mode", "debgu").stderr).toContain("did you mean debug?");
    expect(build("--modes", "new.toml", "--list-modes")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("has version 2"),
    });
  });

  test("follows the switches that move an executable", (context) => {
    const { built } = workspace(context);
    expect(built("main", "-o", "other", "--subdirs=x", "--relocate-build-tree=out")).toEqual(["out/bin/x/other"]);
  });

  test("a failure that has no place is still an error", (context) => {
    const { build } = workspace(context);
    for (const words of [["-Z9"], ["absent.adb"], ["-largs", "-lnothing"]]) {
      const result = build(...words);
      expect(result.status, String(words)).toBe(1);
      expect(result.of("message").map(({ severity }) => severity)).toContain("error");
    }
    expect(build("--sbudirs=x").status).toBe(2);
    expect(build("-n").status).toBe(2);
  });

  test("a missing builder is named, with its package", (context) => {
    const result = run("ada-build", [], { cwd: workspace(context).cwd, env: { PATH: folder() } });
    expect(result.status).toBe(2);
    expect(result.records).toMatchObject([
      { id: "missing-builder", text: expect.stringContaining("apt-get install gprbuild") },
    ]);
  });
});

describe.each([
  ["a project", { "app.gpr": gpr() }, []],
  ["no project", {}, ["-Imy src"]],
])("with %s", (_, project, search) => {
  test("--check tells syntax from semantics, and writes nothing", (context) => {
    const { build, files } = workspace(context, {
      ...project,
      "my src/bad.adb": "procedure Bad is\nbegin\n   Nothing;\nend Bad;\n",
      "my src/worse.ads": "package Worse is\n   X : Integer\nend Worse;\n",
    });
    const before = files();
    const check = (what, file) => {
      const result = build("--check", what, `my src/${file}`, ...search);
      return [result.status, ...result.of("message").flatMap(({ file, line }) => (file ? `${file}:${line}` : []))];
    };
    expect(check("syntax", "bad.adb")).toEqual([0]);
    expect(check("semantics", "bad.adb")).toEqual([1, "my src/bad.adb:3"]);
    expect(check("syntax", "worse.ads")).toEqual([1, "my src/worse.ads:2"]);
    expect(check("semantics", "motor.ads")).toEqual([0]);
    expect(files()).toEqual(before);
  });

  test("--clean deletes what its dry run lists, of one mode only", (context) => {
    const { cwd, build, built, files } = workspace(context, project);
    const words = search.length > 0 ? ["main", ...search] : [];
    const [plain] = built(...words);
    const before = files();
    const [debug] = built(...words, "--mode", "debug");
    expect(readFileSync(join(cwd, debug)).equals(readFileSync(join(cwd, plain)))).toBe(false);
    const all = files();
    const listed = build(...words, "--mode", "debug", "--clean", "-n").of("change");
    expect(listed).toContainEqual({ type: "change", file: debug, action: "would-delete" });
    expect(files()).toEqual(all);
    expect(build(...words, "--mode", "debug", "--clean", "-p").of("change")).toEqual(
      listed.map((change) => ({ ...change, action: "deleted" })),
    );
    expect(files()).toEqual(before);
  });
});

test("--clean keeps sources that the cleaner would take", (context) => {
  const greedy =
    'project App is for Main use ("m.adb"); for Excluded_Source_Files use ("other.ads"); package Clean is for Artifacts_In_Object_Dir use ("*"); end Clean; end App;';
  const own = {
    "app.gpr": greedy,
    "m.adb": "procedure M is begin null; end M;",
    "other.ads": "package Other is end Other;",
  };
  const { build, files } = workspace(context, own);
  const before = files();
  expect(build().status).toBe(0);
  const result = build("--clean", "--dry-run");
  expect(result.of("change").map(({ file }) => file)).toEqual(expect.arrayContaining(["m", "m.o", "b__m.adb"]));
  expect(
    result
      .of("message")
      .map(({ id, file }) => `${id} ${file}`)
      .sort(),
  ).toEqual(Object.keys(own).map((file) => `source-kept ${file}`));
  build("--clean");
  expect(files()).toEqual(before);
});

test("without a project, gnatmake's switches pass through", (context) => {
  const { cwd, build } = workspace(context, { main: "notes of mine" });
  const result = build("my src/main.adb", "-D", "objects", "-o", "prog", "-gnatwa", "-bargs", "-E", "-margs", "-j2");
  expect(result.of("executable")).toEqual([{ type: "executable", file: "prog", main: "my src/main.adb" }]);
  expect(result.of("message")).toMatchObject([{ file: "my src/main.adb", line: 4, column: 2 }]);
  expect(build("my src/main.adb", "-D", "objects", "-M").of("output")[0].text).toMatch(/main\.o ?:/);
  build("--clean", "main", "-D", "objects");
  expect(readdirSync(join(cwd, "objects"))).toEqual([]);
  expect(readFileSync(join(cwd, "main"), "utf8")).toBe("notes of mine");
});

test("a cross build runs under qemu-user", (context) => {
  need(context, "arm-linux-gnueabi-gnatmake-12", "qemu-arm");
  const result = shell("ada-build --target=arm-linux-gnueabi 'my src/main' | ada-emu-run", {
    cwd: workspace(context, {}).cwd,
  });
  expect(result.records.slice(-2)).toMatchObject([{ text: "speed 1" }, { status: 0, board: "linux" }]);
});

test("--watch builds again after an edit, however soon that comes", async (context) => {
  const { cwd } = workspace(context);
  const tool = started("ada-build", ["--watch", "-P", join(cwd, "app.gpr")]);
  const rounds = () => parseRecords(tool.stdout.replace(/[^\n]*$/, "")).flatMap(({ success }) => success ?? []);
  await expect.poll(rounds, { timeout: 50_000 }).toEqual([true]);
  writeFileSync(join(cwd, "my src/motor.ads"), SOURCES["my src/motor.ads"].replace("1", "2"));
  await expect.poll(rounds, { timeout: 50_000 }).toEqual([true, true]);
  expect(execFileSync(join(cwd, "bin/app"), { encoding: "utf8" })).toBe("speed 2\n");
});
