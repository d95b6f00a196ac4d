import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, need, run } from "./helpers/index.ts";

const SPEC = `package PID is
   type Gain_T is (lowGain, highGain);
   MaxStep : constant := 4;
   procedure setGain (newGain : Gain_T);
   procedure SETgain (step : Integer);
end PID;
`;
const MAIN = `with pid;
procedure Main is
   GAIN_t : INTEGER    := pid.maxstep;
   G      : pid.gain_t := pid.LOWGAIN;
begin
   pid.setgain (NEWGAIN => g);
   pid.setgain (gain_t);
end MAIN;
`;
const DECLARED = `with PID;
procedure Main is
   GAIN_t : Integer    := PID.MaxStep;
   G      : PID.Gain_T := PID.lowGain;
begin
   PID.setGain (newGain => G);
   PID.SETgain (GAIN_t);
end Main;
`;
const FILES = { "pid.ads": SPEC, "main.adb": MAIN };

const pp = (files, args, input = "") =>
  run("ada-pp", ["--name-case", "declared", ...args.split(" ")], { cwd: folder(files), input });
const gnatpp = (files, args) => run("adapipe", ["gnatpp", "-pipe", ...args.split(" ")], { cwd: folder(files) });

describe("--name-case declared", () => {
  test("gives each use the spelling of its own declaration, and is then stable", () => {
    const { status, stdout, stderr } = pp(FILES, "--print main.adb");
    expect([status, stdout, stderr]).toEqual([0, DECLARED, ""]);
    expect(pp({ ...FILES, "main.adb": DECLARED }, "--check .").status).toBe(0);
  });

  test("a body follows its specification", () => {
    const body =
      "package body pid is\n   procedure SETGAIN (STEP : integer) is\n   begin\n      setgain (Step);\n   end;\nend;\n";
    expect(pp({ ...FILES, "pid.adb": body }, "--print --end-names pid.adb").stdout).toBe(
      "package body PID is\n   procedure SETgain (step : Integer) is\n   begin\n      SETgain (step);\n   end SETgain;\nend PID;\n",
    );
  });

  test("the kind of the declaration chooses the casing, and a dictionary overrules it", () => {
    const args = "--print main.adb --type-case lower --literal-case upper --number-case mixed --dictionary words";
    const { stdout } = pp({ ...FILES, words: "NewGain\n" }, args);
    for (const text of ["GAIN_t : Integer    := PID.Maxstep", "PID.gain_t := PID.LOWGAIN", "(NewGain => G)"]) {
      expect(stdout).toContain(text);
    }
    expect(pp(FILES, "--print main.adb --type-case lower --no-predefined-casing").stdout).toContain(": integer ");
  });

  test("what is not resolved stays, with one warning", () => {
    const { status, stdout, stderr } = pp({ "main.adb": MAIN }, "--print main.adb --type-case upper");
    expect(status).toBe(0);
    expect(stdout).toContain("pid.gain_t := pid.LOWGAIN");
    expect(stdout).toContain("pid.setgain (GAIN_t)");
    expect(stderr).toMatch(/^.*cannot find the unit pid.*\n$/);
  });

  test("only the gnatprep branch that is taken changes", () => {
    const source =
      "procedure P is\n   Xy : Integer;\nbegin\n#if A then\n   XY := 1;\n#else\n   xy := 2;\n#end if;\n   xY := 3;\nend P;\n";
    const names = (value) => pp({ "p.adb": source }, `--print p.adb -gnateDA=${value}`).stdout.match(/xy(?= :=)/gi);
    expect([names("True"), names("False")]).toEqual([
      ["Xy", "xy", "Xy"],
      ["XY", "Xy", "Xy"],
    ]);
  });

  test("--stdin goes by the editor's text, and --lines by its lines", () => {
    const files = { ...FILES, "main.adb": "procedure MAIN is begin null; end;" };
    expect(pp(files, "--stdin main.adb", MAIN).stdout).toBe(DECLARED);
    expect(pp(FILES, "--print main.adb --lines 7").stdout).toBe(
      MAIN.replace("pid.setgain (gain_t)", "PID.SETgain (GAIN_t)"),
    );
  });

  test("several passes keep the names, and a verbatim region is left alone", () => {
    const off = (text) =>
      text.replace(/ {3}pid.setgain \(newgain => g\);\n/i, "   --!pp off\n   pid.setgain (g);\n   --!pp on\n");
    const files = { ...FILES, "main.adb": off(MAIN).replace("end MAIN", "end") };
    expect(pp(files, "--print main.adb --end-names").stdout).toBe(off(DECLARED));
  });

  test("a letter is not taken from a file in another encoding", () => {
    const files = {
      "q.ads": "\ufeffpackage Q is\n   ÄŸb : Integer;\nend Q;\n",
      "r.ads": Buffer.from("with q;\npackage R is\n   X : Integer := q.äÿB;\nend R;\n", "latin1"),
    };
    const cwd = folder(files);
    expect(run("ada-pp", ["--name-case=declared", "-w", "r.ads"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "r.ads"), "latin1")).toContain("Q.Äÿb;");
  });
});

test("a setting for some files finds units among all the input, and keeps the order", () => {
  const cwd = folder({
    "a/pid.ads": SPEC,
    "b/main.adb": MAIN,
    "c/other.adb": MAIN,
    "b/b.gpr": 'project B is package Format is for Identifier_Casing ("Ada") use "definition"; end Format; end B;',
  });
  const result = run("ada-pp", ["-w", "a/pid.ads", "b/main.adb", "c/other.adb"], { cwd });
  expect(result.records.map(({ action }) => action)).toEqual(["unchanged", "updated", "unchanged"]);
  expect(readFileSync(join(cwd, "b/main.adb"), "utf8")).toBe(DECLARED);
});

describe("adapipe gnatpp", () => {
  test("has it for a default, unless it is to resolve nothing", () => {
    expect(gnatpp(FILES, "main.adb").stdout).toBe(DECLARED);
    expect(gnatpp(FILES, "main.adb --syntax-only").stdout).toBe(MAIN);
  });

  test("spares all that GNAT's library declares", (context) => {
    need(context, "gnatmake");
    const files = { "p.adb": "with ada.text_io;\nprocedure p is\nbegin\n   ada.text_io.new_line;\nend p;\n" };
    expect(gnatpp(files, "-nU p.adb").stdout).toContain("Ada.Text_IO.New_Line;\nend P;");
    expect(gnatpp(files, "-nU -D- p.adb").stdout).toContain("ADA.TEXT_IO.NEW_LINE;");
  });
});
