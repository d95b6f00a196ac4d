// ada-analyze across files: races, the project's package CodePeer, and the target's sizes.
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { analyzeFiles } from "../tools/analyze/src/index.ts";
import { folder, run, shell } from "./helpers/index.ts";

const project = (codepeer = "", more = "") =>
  `project App is ${more}\npackage CodePeer is\n${codepeer}\nend CodePeer; end App;`;
const brief = ({ file, line, rank, id }) => [file && `${file}:${line}`, rank, id].filter(Boolean).join(" ");
const found = (cwd, ...args) => run("ada-analyze", args, { cwd }).of("message").map(brief);

const TASKS = {
  "app.gpr": project("", 'for Main use ("main.adb");'),
  "log.ads": "package Log is procedure Add; procedure Take with Import; procedure Give with Import; end Log;",
  "log.adb": `package body Log is
    type Count is mod 256; Lines : Count := 0;
    procedure Add is begin
      Take;
      Lines := Lines + 1;
      Give;
    end Add;
  end Log;`,
  "sensor.ads": "package Sensor is task Reader; end Sensor;",
  "sensor.adb": "package body Sensor is task body Reader is separate; end Sensor;",
  "sensor-reader.adb": "with Log; separate (Sensor) task body Reader is begin Log.Add; end Reader;",
  "main.adb": "with Log, Sensor; procedure Main is begin Log.Add; end Main;",
};
const RACE = "log.adb:5 medium unprotected-shared-access";

describe("races", () => {
  test("are found across units and subunits, with the way there", () => {
    const result = run("ada-analyze", ["-Papp"], { cwd: folder(TASKS) });
    expect(result.status).toBe(1);
    expect(result.of("message")).toMatchObject([
      {
        id: "unprotected-shared-access",
        category: "unprotected shared access",
        text: "unprotected shared access of Lines via Main: Sensor.Reader writes it",
        file: "log.adb",
        line: 5,
        column: 7,
        cwe: 362,
        within: "Log.Add",
        related: [{ file: "main.adb" }, { file: "log.adb", line: 5 }, { file: "sensor-reader.adb" }],
      },
    ]);
  });

  test("are the same from a pipe, from loose files and from the library", () => {
    const cwd = folder(TASKS);
    expect(shell("ada-gpr-parse app.gpr | ada-analyze", { cwd }).of("message").map(brief)).toEqual([RACE]);
    expect(found(cwd, ".")).toEqual([RACE]);
    const files = ["log.adb", "main.adb", "sensor.ads", "sensor-reader.adb"].map((name) => join(cwd, name));
    const ids = (races) => analyzeFiles(files, { races }).flatMap(({ id }) => id ?? []);
    expect([ids(true), ids(false)]).toEqual([["unprotected-shared-access"], []]);
  });

  test("are the same on several threads", () => {
    // Threads are started only for some megabytes of input.
    const filler = (name) => [`${name}.ads`, `package ${name} is end;\n${`--${"-".repeat(97)}\n`.repeat(30_000)}`];
    const cwd = folder({ ...TASKS, ...Object.fromEntries(["a", "b", "m", "z"].map(filler)) });
    const [one, three] = ["-j1", "-j3"].map((jobs) => run("ada-analyze", ["-Papp", jobs], { cwd }));
    expect(three.of("message").map(brief)).toEqual([RACE]);
    expect(three.stdout).toBe(one.stdout);
  });

  test("can be turned off, and justified", () => {
    expect(found(folder(TASKS), "-Papp", "--no-races")).toEqual([]);
    const pragma = 'pragma Annotate (CodePeer, Intentional, "unprotected shared access", "a rough count");';
    const cwd = folder({ ...TASKS, "log.adb": TASKS["log.adb"].replace("+ 1;", `+ 1; ${pragma}`) });
    expect(run("ada-analyze", ["-Papp"], { cwd })).toMatchObject({ status: 0, stdout: "" });
    expect(run("ada-analyze", ["-Papp", "--show-suppressed"], { cwd }).of("message")).toMatchObject([
      { suppression: { reason: "a rough count" } },
    ]);
  });

  test("heed the mutexes of gnat.adc and of the project's configuration pragmas", () => {
    const mutex = 'pragma Annotate (CodePeer, Mutex, "Log.Take", "Log.Give");';
    expect(found(folder({ ...TASKS, "gnat.adc": mutex }), ".")).toEqual([]);
    const builder = 'package Builder is for Global_Configuration_Pragmas use "all.adc"; end Builder;';
    expect(found(folder({ ...TASKS, "app.gpr": project("", builder), "all.adc": mutex }), "-Papp")).toEqual([]);
  });

  test("take entry points from the command line and the project, and say where one names nothing", () => {
    const { "log.ads": spec, "log.adb": body } = TASKS;
    const cwd = folder({
      "log.ads": spec,
      "log.adb": body,
      "app.gpr": project('for Switches use ("-reentrant", "log:a*");'),
    });
    const twice = "log.adb:5 medium unprotected-access";
    expect(found(cwd, "log.adb", "--daemon", "Log.Add")).toEqual([]);
    expect(found(cwd, "log.adb", "--reentrant", "Log.Add")).toEqual([twice]);
    expect(found(cwd, "log.adb", "--reentrant", "Log.Ad")).toEqual(["setting-ignored"]);
    expect(found(cwd, "-Papp")).toEqual([twice]);
  });

  test("count only the project's mains as the environment task", () => {
    const idle = "with Sensor; procedure Idle is begin null; end Idle;";
    const cwd = folder({ ...TASKS, "idle.adb": idle, "app.gpr": project("", 'for Main use ("idle.adb");') });
    expect(found(cwd, "-Papp")).toEqual([]);
  });
});

const SOURCES = {
  "sure.adb": "function Sure return Integer is Z : Integer := 0; begin return 1 / Z; end Sure;",
  "maybe.adb": `function Maybe (B : Boolean) return Integer is Z : Integer := 0; begin
     if B then Z := 1; end if; return 1 / Z; end Maybe;`,
};
const [MAYBE, SURE] = ["maybe.adb:2 medium divide-by-zero", "sure.adb:1 high divide-by-zero"];
const divisions = (cwd, ...args) => found(cwd, ...args).filter((line) => !line.includes("subp-"));
const withPackage = (codepeer, more = {}) => folder({ ...SOURCES, "app.gpr": project(codepeer), ...more });
const patterns = (rank, ...words) => `<?xml version="1.0"?><Message_Probability_Rules>
  <Message_Rule Matching_Probability="${rank}">${words.map((word) => `<Pattern String_To_Match="${word}"/>`).join("")}</Message_Rule>
  </Message_Probability_Rules>`;

describe("package CodePeer", () => {
  test("gives the level, also in a pipe, and the command line wins", () => {
    const cwd = withPackage('for Switches use ("-level", "0", "-j0", "-gnatI");');
    expect(divisions(cwd, "-Papp")).toEqual([SURE]);
    expect(shell("ada-gpr-parse app.gpr | ada-analyze", { cwd }).stdout).not.toContain("maybe.adb");
    expect(divisions(cwd, "-Papp", "--level=2")).toEqual([MAYBE, SURE]);
  });

  test("warns of a switch that cannot be used, and heeds the others", () => {
    const cwd = withPackage('for Switches use ("-levle", "1", "-gnatd.x", "-level", "min");');
    expect(divisions(cwd, "-Papp")).toEqual(["app.gpr:3 setting-ignored", "app.gpr:3 setting-ignored", SURE]);
  });

  test("gives the language version and the preprocessor's symbols", () => {
    const source = "function Old return Integer is Interface : Integer := $Size; begin return 1 / Interface; end Old;";
    const gpr = project('for Switches use ("-gnat95", "-gnateDSize=0");');
    const cwd = folder({ "old.adb": source, "app.gpr": gpr });
    expect(divisions(cwd, "-Papp")).toEqual(["old.adb:1 high divide-by-zero"]);
    expect(divisions(cwd, "-Papp", "-gnateDSize=1")).toEqual([]);
  });

  test("excludes files, unless one is asked for", () => {
    const cwd = withPackage('for Excluded_Source_Files use ("sure.adb");');
    expect(divisions(cwd, "-Papp")).toEqual([MAYBE]);
    expect(divisions(cwd, "-Papp", "sure.adb")).toEqual([SURE]);
  });

  test("suppresses and re-ranks by patterns", () => {
    const rules = (xml) => withPackage('for Additional_Patterns use "more.xml";', { "more.xml": xml });
    expect(divisions(rules(patterns("SUPPRESSED", "CHECK_MIGHT_FAIL", "DIVIDE_BY_ZERO_CHECK")), "-Papp")).toEqual([
      SURE,
    ]);
    expect(divisions(rules(patterns("LOW", "DIVIDE_BY_ZERO_CHECK")), "-Papp")).toEqual([]);
    const raised = divisions(rules(patterns("HIGH", "DIVIDE_BY_ZERO_CHECK")), "-Papp", "--min-rank=high");
    expect(raised).toEqual([MAYBE.replace("medium", "high"), SURE]);
    expect(divisions(rules("<a><b></a>"), "-Papp")).toEqual(["app.gpr:3 setting-ignored", MAYBE, SURE]);
  });

  test("names the CWE in text", () => {
    const cwd = withPackage('for CWE use "True";');
    expect(run("ada-analyze", ["-Papp", "--format=text"], { cwd }).stdout).toContain("[CWE 369]");
    expect(run("ada-analyze", ["-Papp", "--format=text", "--no-cwe"], { cwd }).stdout).not.toContain("CWE");
  });
});

describe("Skip_Analysis", () => {
  const SKIP = "pragma Annotate (CodePeer, Skip_Analysis);";
  const FAILS = "(X : out Integer) is Z : Integer := 0; begin X := 1 / Z; end;";
  const spec = (name) => `procedure ${name} (X : out Integer)`;
  const said = (files) =>
    run("ada-analyze", ["."], { cwd: folder(files) })
      .of("message")
      .flatMap(({ id, within }) => (id === "subp-always-fails" ? [] : `${within} ${id}`));

  test("leaves out the subprogram that it is in, follows or names, and no other", () => {
    const files = {
      "p.ads": `package P is ${spec("After")}; ${SKIP}
        ${spec("Aspect")} with Annotate => (CodePeer, Skip_Analysis);
        ${spec("Named")}; ${spec("Kept")}; pragma Annotate (GNATSAS, Skip_Analysis, Entity => Named); end P;`,
      "p.adb": `package body P is ${["After", "Aspect", "Named", "Kept"].map((name) => `procedure ${name} ${FAILS}`).join("\n")}
        procedure Inside is ${SKIP} procedure Nested ${FAILS} begin null; end; end P;`,
    };
    const skipped = ["After", "Aspect", "Named", "Inside"].map((name) => `P.${name} analysis-skipped`);
    expect(said(files)).toEqual([...skipped, "P.Kept divide-by-zero"]);
  });

  test("leaves out a package with its body and subunits, but not its children", () => {
    const files = {
      "q.ads": `package Q is ${spec("Far")}; end Q;`,
      "q.adb": `package body Q is ${SKIP} procedure Near ${FAILS} ${spec("Far")} is separate; end Q;`,
      "q-far.adb": `separate (Q) procedure Far ${FAILS}`,
      "r.ads": `package R is ${SKIP} pragma Elaborate_Body; end R;`,
      "r.adb": `package body R is procedure Hidden ${FAILS} end R;`,
      "r-child.adb": `procedure R.Child ${FAILS}`,
    };
    expect(said(files).filter((one) => !one.endsWith("skipped"))).toEqual(["R.Child divide-by-zero"]);
  });

  test("is no finding, is counted, and hides the body from its callers", () => {
    const cwd = folder({
      "half.adb": `function Half (N : Integer) return Integer is ${SKIP} begin return 2 / N; end;`,
      "main.adb": "with Half; function Main return Integer is begin return Half (0); end;",
    });
    expect(run("ada-analyze", [".", "--format=text"], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^half.adb:1:10: info: Half was not analyzed.*\nhalf.adb:1:47: note: .*\n$/),
      stderr: "nothing found in 2 files; 1 body not analyzed\n",
    });
  });
});

describe("Long_Integer overflows at 2 ** 31", () => {
  const files = {
    "grow.adb": "function Grow return Long_Integer is X : Long_Integer := 2 ** 30; begin return X + X; end Grow;",
    "small.atp": "Long_Size 32\n",
  };
  const WIDE = "--target=x86_64-linux-gnu";
  test.for([
    [false, "", "", [WIDE]],
    [true, "", "", ["--target=arm-eabi"]],
    [true, "", 'for Target use "arm-eabi";', []],
    [false, "", 'for Target use "arm-eabi";', [WIDE]],
    [process.platform === "win32" || !process.arch.includes("64"), "", 'for Target use "codepeer";', []],
    [true, 'for Switches use ("-32bits");', 'for Target use "codepeer";', []],
    [true, 'for Switches use ("-gnateT=" & project\'Project_Dir & "/small.atp");', "", [WIDE]],
    [true, "", "", [WIDE, "-gnateT=small.atp"]],
  ])("is %s with %s %s %s", ([overflows, codepeer, more, args]) => {
    const cwd = folder({ ...files, "app.gpr": project(codepeer, more) });
    expect(found(cwd, "-Papp", ...args).includes("grow.adb:1 high overflow-check")).toBe(overflows);
  });
});
