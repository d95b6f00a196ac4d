// adapipe gnatls and ada-deps --status, judged by gnatls.
import { rmSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { PROGRAM } from "./fixtures/program.ts";
import { folder, need, run, shell } from "./helpers/index.ts";

function rewrite(cwd, name, text) {
  writeFileSync(join(cwd, name), text);
  utimesSync(join(cwd, name), 1e9, 1e9);
}

/** A build in obj, and then a source of each status. */
function changedBuild(context, command, more = {}) {
  need(context, "gnatls", "gnatmake");
  const cwd = folder({ ...PROGRAM, "new/README": "", "obj/README": "", ...more });
  expect(shell(command, { cwd })).toMatchObject({ status: 0 });
  rewrite(cwd, "src/log.adb", `-- A comment\n${PROGRAM["src/log.adb"].toUpperCase()}`);
  rewrite(cwd, "src/keys.ads", "package Keys is N : Integer; end Keys;");
  rewrite(cwd, "new/limits.ads", "package Limits is end Limits;");
  rmSync(join(cwd, "src/report.adb"));
  return cwd;
}

const WITH_GNATMAKE = "cd obj && gnatmake -q -c -I../src -I../lib main";
const statuses = (records) =>
  Object.fromEntries(records.map(({ unit, status, upToDate }) => [unit, `${status} ${upToDate}`]));

test("prints what gnatls prints", (context) => {
  const restrictions = { "obj/gnat.adc": "pragma Restrictions (No_Abort_Statements, Max_Tasks => 4);" };
  const cwd = join(changedBuild(context, WITH_GNATMAKE, restrictions), "obj");
  writeFileSync(join(cwd, "list"), "log.o\n\nkeys.ali\n");
  const listing = (command) =>
    shell(command, { cwd }).stdout.replace(/^(GNATLS|Copyright).*\n|^Project Search Path:\n(.+\n)*/gm, "");
  expect(listing("adapipe gnatls -I../new -I../src log.o keys.o limits.o report.o main.o")).toBe(
    `./log.o     log         MOK ../src/log.adb
./keys.o    keys        DIF ../src/keys.ads
./limits.o  limits      HID ../src/limits.ads
./report.o  report      ??? report.adb
./main.o    main         OK ../src/main.adb
`,
  );
  const layouts = ["", "-d", "-s", "-u", "-o -s", "-d -s", "-d -u -s", "-a -d", "-v", "-v -d", "-v -u -s", "-v -s"];
  const others = [
    "-v",
    "-files=list",
    "-I- -aO. log",
    "-a -v a-textio.ali",
    "a-textio.ali",
    `-d -aI${cwd}/../obj/../obj/../obj/../src ${cwd}/motor.o`,
  ];
  for (const words of [...layouts.map((layout) => `${layout} -I../new -aI../src/ *.o`), ...others]) {
    expect(listing(`adapipe gnatls ${words}`), words).toBe(listing(`gnatls ${words}`));
  }
});

test("--status looks at every source of an object", (context) => {
  const cwd = changedBuild(context, WITH_GNATMAKE);
  rmSync(join(cwd, "obj/fast.o"));
  const { status, records } = run("ada-deps", ["--status", "obj", "-Inew", "-Isrc", "-Ilib"], { cwd });
  expect(status).toBe(1);
  expect(statuses(records)).toMatchObject({
    log: "MOK true",
    keys: "DIF false",
    limits: "HID false",
    report: "??? false",
    panel: "OK false",
    fast: "OK false",
    motor: "OK true",
  });
  expect(records.find(({ unit }) => unit === "panel").changed).toEqual([{ file: "src/keys.ads", status: "DIF" }]);
});

test("both find a project's objects", (context) => {
  need(context, "gprbuild");
  const cwd = changedBuild(context, "gprbuild -q -p -Papp");
  const status = (line) => run("ada-deps", ["--status", ...line.split(" ")], { cwd });
  expect(Object.keys(statuses(status("-Papp").records))).toHaveLength(11);
  expect(statuses(status("app.gpr -U").records)).toMatchObject({
    units: "OK true",
    report: "??? false",
    limits: "OK true",
  });
  expect(status("-Papp lists-sort.adb log.ads")).toMatchObject({
    status: 0,
    records: [{ unit: "lists", project: "App" }, { unit: "log" }],
  });
  expect(status("-Papp spare.ads")).toMatchObject({
    status: 1,
    records: [{ id: "not-compiled", file: "src/spare.ads" }],
  });
  expect(status("-Papp --format files").stdout).toBe("obj/keys.o\nobj/main.o\nobj/panel.o\nobj/report.o\n");
  expect(run("adapipe", ["gnatls", "-Papp", "-u", "-U", "panel"], { cwd }).stdout).toBe("keys\npanel\n");
  expect(run("adapipe", ["gnatls", "-Papp", "log.o"], { cwd }).stdout).toContain(`MOK ${cwd}/src/log.adb\n`);
});

test("a missing or damaged .ali file is an error, and the rest is listed", () => {
  const cwd = folder({
    "bad.ali": "junk\n",
    "p.ali": 'V "GNAT Lib v12"\nU p%s p.ads 00000000 PK\nD p.ads 20240101000000 00000000 p%s\n',
  });
  expect(run("adapipe", ["gnatls", "none.o", "bad.o", "p.o"], { cwd })).toMatchObject({
    status: 1,
    stdout: "./p.o       p           ??? p.ads\n",
    stderr: expect.stringMatching(
      /cannot find the .ali file of none.o[^]*bad.ali:1:1: error: this is not an .ali file/,
    ),
  });
  expect(run("adapipe", ["gnatls"], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("no input") });
});

test("-l says where the licence terms are, and needs no objects", () => {
  const { stdout, status } = run("adapipe", ["gnatls", "-l"]);
  expect([stdout, status]).toEqual([expect.stringMatching(/^[^\n]*COPYING[^\n]*\n$/), 0]);
});
