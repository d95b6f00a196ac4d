import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { CLOSURE, PROGRAM } from "./fixtures/program.ts";
import { atTerminal, folder, need, run, shell } from "./helpers/index.ts";

const deps = (line, files = PROGRAM, input = "") => run("ada-deps", line.split(" "), { cwd: folder(files), input });
const filesOf = (result) =>
  result
    .of("source")
    .map(({ file }) => file)
    .sort();
const without = (...names) => Object.fromEntries(Object.entries(PROGRAM).filter(([name]) => !names.includes(name)));
const linesOf = (text) => text.split("\n").filter(Boolean);

describe("the graph", () => {
  test("is a record for each unit and each dependency", () => {
    const { records, status } = deps("-Papp motor.ads");
    const from = { type: "dependency", file: "src/motor.ads", from: "motor", fromKind: "spec" };
    expect(status).toBe(0);
    expect(records).toEqual([
      {
        type: "unit",
        file: "src/motor.ads",
        line: 3,
        column: 9,
        name: "Motor",
        unit: "motor",
        kind: "spec",
        project: "App",
      },
      {
        ...from,
        line: 1,
        column: 14,
        kind: "with",
        limited: true,
        to: "panel",
        toKind: "spec",
        toFile: "src/panel.ads",
      },
      { ...from, line: 2, column: 6, kind: "with", to: "units", toKind: "spec", toFile: "lib/units.ads" },
      { ...from, line: 3, column: 9, kind: "body", to: "motor", toKind: "body", toFile: "src/motor.adb" },
    ]);
  });

  test("is text at a terminal, for the folder's project", (context) => {
    need(context, "script");
    const { stdout } = atTerminal("ada-deps", { cwd: folder(PROGRAM), env: { NO_COLOR: "1" } });
    expect(stdout).toContain("Motor.Control (spec)  src/motor-control.ads\n  parent Motor\n  private with Limits\n");
  });

  test("has one warning for a missing unit, and all else", () => {
    const files = without("src/log.ads", "src/log.adb");
    const result = deps("-Papp --closure", files);
    expect(result.of("message")).toMatchObject([
      { id: "missing-unit", text: "cannot find the unit Log, which is needed in 2 places" },
    ]);
    expect([result.status, filesOf(result)]).toEqual([0, CLOSURE.filter((name) => name in files)]);
  });

  test("needs no GNAT to tell a predefined unit", () => {
    const result = run("ada-deps", ["-Papp", "main.adb"], { cwd: folder(PROGRAM), env: { PATH: "" } });
    expect(result.of("dependency")[0]).toMatchObject({ to: "ada.text_io", predefined: true });
    expect(result.of("message")).toEqual([]);
  });

  test("goes on into the run-time library with -a", (context) => {
    need(context, "gnatmake");
    expect(filesOf(deps("-Papp --closure -a")).map((file) => basename(file))).toContain("a-textio.adb");
  });
});

describe("the closure", () => {
  test.each([
    "-Papp --closure",
    "app.gpr --closure",
    "-Papp --closure main.adb",
    "--closure src/main.adb -Ilib",
    "-Papp --closure -U main",
  ])("by %s", (line) => expect(filesOf(deps(line))).toEqual(CLOSURE));

  test("leaves out what is externally built", () => {
    const files = { ...PROGRAM, "lib/lib.gpr": 'project Lib is for Externally_Built use "true"; end Lib;' };
    expect(filesOf(deps("-Papp --closure", files))).toEqual(CLOSURE.filter((name) => name.startsWith("src")));
  });
});

describe("--affected", () => {
  const OWN = Object.keys(PROGRAM)
    .filter((name) => name.startsWith("src/"))
    .map((name) => basename(name))
    .sort()
    .join(" ");
  const affected = (changed, files = PROGRAM, more = "") =>
    filesOf(deps(`-Papp --affected${more}`, files, `${changed}\n`))
      .map((file) => basename(file))
      .sort()
      .join(" ");
  const MAIN = "main-step.adb main.adb";

  test.each([
    ["src/log.ads", `log.adb log.ads ${MAIN} motor.adb spare.ads`],
    ["src/log.adb", "log.adb"],
    ["src/limits.ads", `limits.ads ${MAIN} motor-control.ads`],
    ["src/panel.ads", `${MAIN} motor-control.ads motor.adb motor.ads panel.ads`],
    ["src/keys.ads", "keys.ads panel.ads"],
    ["src/main-step.adb", MAIN],
    ["src/report.adb", `${MAIN} report.adb`],
    ["src/lists-sort.adb", "lists-sort.adb lists.adb main.adb"],
    ["src/tools.adb", "main.adb tools.adb"],
    ["src/fast.adb", `fast.adb ${MAIN}`],
    ["lib/units.ads", `${MAIN} motor-control.ads motor.adb motor.ads`],
    ["README.md", ""],
    ["", ""],
    ["app.gpr", OWN],
    ["lib/lib.gpr", OWN],
    ["lib", ""],
  ])("by a change to %j", (changed, expected) => expect(affected(changed)).toBe(expected));

  test("by a submodule, or by an argument that is a folder, a glob or a bare name", () => {
    expect(affected("lib", { ...PROGRAM, "lib/.git": "gitdir: ../.git/modules/lib\n" })).toBe(OWN);
    expect(affected("", PROGRAM, " src")).toBe(OWN);
    expect(affected("", PROGRAM, " src/key*.ads log.adb")).toBe("keys.ads log.adb panel.ads");
    expect(deps("-Papp --affected Log").records).toMatchObject([{ id: "deleted-file", severity: "warning" }]);
  });

  test.each([
    ["src/limits.ads", `${MAIN} motor-control.ads`],
    ["src/log.adb", "log.ads"],
    ["src/tools.adb", `${MAIN} report.adb tools.ads`],
    ["src/main-step.adb", "main.adb"],
    ["src/spare.ads", ""],
  ])("by the deletion of %s", (deleted, expected) => {
    expect(affected(deleted, without(deleted))).toBe(expected);
  });

  test("by a file of configuration pragmas", () => {
    const lib =
      'project Lib is package Compiler is for Local_Configuration_Pragmas use "lib.adc"; end Compiler; end Lib;';
    const files = { ...PROGRAM, "lib/lib.gpr": lib, "lib/lib.adc": "" };
    expect(affected("lib/lib.adc", files, " -U")).toBe(
      `${MAIN} motor-control.ads motor.adb motor.ads units.ads unused.ads`,
    );
  });

  test("warns of a name that may be mistyped", () => {
    expect(deps("-Papp --affected src/motr.ads").records).toMatchObject([
      { file: "src/motr.ads", severity: "warning" },
    ]);
  });

  test("says that -U would give more", () => {
    expect(deps("-Papp --affected lib/unused.ads").records).toMatchObject([{ id: "affected-left-out" }]);
  });

  test("stands between git and another tool, in any folder", (context) => {
    need(context, "git");
    const cwd = folder(PROGRAM);
    shell("git init -q && git add . && git -c user.name=t -c user.email=t@example.com commit -qm t", { cwd });
    rmSync(join(cwd, "src/main-step.adb"));
    const line = "echo -- >> log.adb; git diff --name-only | ada-deps -P../app --affected | ada-metric";
    const measured = shell(line, { cwd: join(cwd, "src") })
      .of("metric")
      .filter(({ scope }) => scope === "file");
    expect(measured.map(({ file }) => file)).toEqual(["log.adb", "main.adb"]);
  });
});

describe("--why", () => {
  test.each([
    [
      "--why units",
      ["Main (body) withs Motor.Control", "Motor.Control (spec) is a child of Motor", "Motor (spec) withs Units"],
    ],
    ["--why Log --start Motor", ["Motor (body) withs Log"]],
    ["--why log.ads", ["Main (body) has the subunit Main.Step", "Main.Step (subunit) withs Log"]],
    ["--why Keys --start motor.ads", ["Motor (spec) has a limited with of Panel", "Panel (spec) withs Keys"]],
    ["--why Ada.Text_IO", ["Main (body) withs Ada.Text_IO"]],
  ])("%s", (line, chain) => {
    const { stdout } = deps(`-Papp --format text ${line}`);
    expect(linesOf(stdout).map((link) => link.replace(/^\S+:\d+:\d+: /, ""))).toEqual(chain);
  });

  test("says when there is no chain", () => {
    expect(deps("-Papp --why Spare")).toMatchObject({
      status: 1,
      records: [{ text: "Main does not depend on Spare" }],
    });
  });

  test("suggests a name", () => {
    expect(deps("-Papp --why Motr")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("did you mean motor?"),
    });
  });
});

describe("--cycles", () => {
  const cycles = (text) => deps("all.ada --cycles", { "all.ada": text });

  test("through bodies is a warning with its chain", () => {
    const result = cycles("package A is end;\nwith B; package body A is end;\nwith A; package B is end;");
    const related = [
      { line: 2, text: "A (body) withs B" },
      { line: 3, text: "B (spec) withs A" },
    ];
    expect(result).toMatchObject({
      status: 1,
      records: [{ severity: "warning", text: "circular dependency: A -> B -> A", related }],
    });
  });

  test.each([
    "with B; package A is end; with A; package B is end;",
    "with A; package A is end;",
    "with A.B; package A is end; package A.B is end;",
  ])("%s is illegal", (text) =>
    expect(cycles(text).records).toMatchObject([{ id: "illegal-cycle", severity: "error" }]),
  );

  test("a limited with makes none", () => {
    expect(cycles("limited with B; package A is end; with A; package B is end;")).toMatchObject({
      status: 0,
      stdout: "",
    });
  });
});

describe("pictures", () => {
  test("DOT has an arrow for each pair of library units", () => {
    const arrows = linesOf(deps("-Papp motor.ads motor.adb motor-control.ads --format dot").stdout).filter((line) =>
      line.includes("->"),
    );
    expect(arrows.map((line) => line.trim())).toEqual([
      '"Motor" -> "Panel" [style=dotted];',
      '"Motor" -> "Units";',
      '"Motor" -> "Log" [style=dashed];',
      '"Motor.Control" -> "Motor" [arrowhead=empty];',
      '"Motor.Control" -> "Limits";',
    ]);
  });

  test("--reduce leaves out what is implied", () => {
    expect(deps("-Papp --format dot").stdout).toContain('"Main" -> "Tools"');
    expect(deps("-Papp --format dot --reduce").stdout).not.toContain('"Main" -> "Tools"');
  });

  test.for([
    ["a program", PROGRAM, 13],
    [
      "odd names and a cycle",
      { "<&>/a.ads": "with B, Gone; package A is end;", "<&>/b.ads": "with A; package B is end;" },
      3,
    ],
    ["nothing", { "a.ads": "" }, 0],
  ])("the SVG of %s is well formed, with a box for each unit", ([, files, boxes], context) => {
    need(context, "xmllint");
    const { stdout } = deps("app.gpr" in files ? "-Papp --format svg" : ". --format svg", files);
    expect(spawnSync("xmllint", ["--noout", "-"], { input: stdout }).status).toBe(0);
    expect(stdout).not.toMatch(/NaN|Infinity/);
    expect(stdout.split('rx="6"')).toHaveLength(boxes + 1);
  });
});

test.each([
  ["--closure --cycles", "--closure does not go with --cycles"],
  ["--cycles --format make", "--cycles does not go with --format make"],
  ["--start Main", "--start needs --why"],
  ["--reduce", "--reduce needs --format dot or svg"],
])("%s is refused", (line, reason) => {
  expect(deps(`-Papp ${line}`)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
});
