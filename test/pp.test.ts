import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BROKEN, stored, TIDY, UGLY } from "./fixtures/unformatted.ts";
import { atTerminal, folder, need, run, shell } from "./helpers/index.ts";

const pp = (cwd, ...args) => run("ada-pp", args, { cwd });
const read = (...path) => readFileSync(join(...path), "utf8");
const actions = (result) => result.of("change").map(({ file, action }) => `${file} ${action}`);
const TWO = { "a.adb": UGLY, "b.adb": TIDY };

describe("with no mode", () => {
  test("records say what would change, and no file does", () => {
    const cwd = folder(TWO);
    const result = pp(cwd, ".");
    expect([result.status, actions(result)]).toEqual([0, ["a.adb would-change", "b.adb unchanged"]]);
    expect(pp(cwd, "a.adb").stderr).toContain("--print gives the formatted text");
    expect(read(cwd, "a.adb")).toBe(UGLY);
  });

  test("a terminal shows one file, and lists several", (context) => {
    need(context, "script");
    const options = { cwd: folder(TWO), env: { NO_COLOR: "1" } };
    expect(atTerminal("ada-pp a.adb", options).stdout).toBe(TIDY);
    expect(atTerminal("ada-pp", options).stdout).toMatch(/^a.adb: would change\n.*1 unchanged.*--write/);
  });
});

test("--print prints nothing but the text", () => {
  const { status, stdout, stderr } = pp(folder({ ...TWO, "c.adb": BROKEN }), "--print", ".");
  expect([status, stdout]).toEqual([1, TIDY + TIDY]);
  expect(stderr).toMatch(/^c.adb:3:\d+: error/);
});

test("--check gives a message for each file, at its first difference", () => {
  const cwd = folder({ ...TWO, "c.adb": UGLY });
  const result = pp(cwd, "--check", ".");
  expect(result.status).toBe(1);
  expect(result.of("message")).toMatchObject([
    { id: "not-formatted", file: "a.adb", line: 2, column: 1 },
    { id: "not-formatted", file: "c.adb" },
  ]);
  expect(pp(cwd, "--check", "b.adb").status).toBe(0);
  expect(read(cwd, "a.adb")).toBe(UGLY);
});

test("project files are formatted when they are named or piped, and -P takes their sources", () => {
  const cwd = folder({
    "app.gpr": 'project App is\nfor Main use("a.adb");\nend App;\n',
    "a.adb": UGLY,
    "notes.md": "",
  });
  const piped = run("ada-pp", ["--check"], { cwd, input: "app.gpr\nnotes.md\na.adb\n" });
  expect(actions(piped)).toEqual(["app.gpr would-change", "a.adb would-change"]);
  expect(actions(pp(cwd, "-P", "app.gpr"))).toEqual(["a.adb would-change"]);
  expect(actions(pp(cwd, "--write", "app.gpr"))).toEqual(["app.gpr updated"]);
  expect(read(cwd, "app.gpr")).toBe('project App is\n   for Main use ("a.adb");\nend App;\n');
});

describe("--diff", () => {
  const odd = (text) => ({ ...stored(text), "src/two words.adb": text, 'é"\t\\.adb': text });

  test.for(["patch -p1", "git apply"])("%s takes it, whatever the encoding, line ends and name", (apply, context) => {
    need(context, apply.split(" ")[0]);
    const cwd = folder({ ...odd(UGLY), "unended.adb": UGLY.trimEnd() });
    expect(shell(`ada-pp --diff --format text . | ${apply}`, { cwd }).status).toBe(0);
    for (const [name, bytes] of Object.entries({ ...odd(TIDY), "unended.adb": TIDY })) {
      expect(readFileSync(join(cwd, name)), name).toEqual(Buffer.from(bytes));
    }
  });

  test("is a field of the change record", () => {
    const [changed, unchanged] = pp(folder(TWO), "--diff", ".").records;
    const hunk = " procedure P is\n-X:Integer:=1;\n+   X : Integer := 1;\n begin\n-X:=X+1;\n+   X := X + 1;\n end P;\n";
    expect(changed.diff).toBe(`--- a/a.adb\n+++ b/a.adb\n@@ -1,5 +1,5 @@\n${hunk}`);
    expect(unchanged).toEqual({ type: "change", file: "b.adb", action: "unchanged" });
  });

  test("is decoded and coloured at a terminal", (context) => {
    need(context, "script");
    const { stdout } = atTerminal("ada-pp --diff utf16le.adb", { cwd: folder(stored(UGLY)) });
    expect(stdout).toContain(" --  Größe\n procedure P is\n\x1b[31m-X:Integer:=1;\x1b[39m\n\x1b[32m+   X : Integer");
  });
});

describe("--output-dir", () => {
  test("gets every input under its base name", () => {
    const cwd = folder({ "src/a.adb": UGLY, "src/x/b.adb": TIDY });
    expect(pp(cwd, "src", "--output-dir", "out/new").records).toEqual([
      { type: "change", file: "out/new/a.adb", action: "created", from: "src/a.adb" },
      { type: "change", file: "out/new/b.adb", action: "created", from: "src/x/b.adb" },
    ]);
    expect([read(cwd, "out/new/a.adb"), read(cwd, "out/new/b.adb"), read(cwd, "src/a.adb")]).toEqual([
      TIDY,
      TIDY,
      UGLY,
    ]);
  });

  test("keeps the first of two inputs with one name, and says so", () => {
    const cwd = folder({ "x/a.adb": UGLY, "y/a.adb": UGLY.replace("1", "2") });
    const result = pp(cwd, "x", "y", "--output-dir", "out");
    expect([result.status, read(cwd, "out/a.adb")]).toEqual([1, TIDY]);
    expect(result.of("message")).toMatchObject([
      { id: "output-clash", file: "y/a.adb", text: expect.stringContaining("x/a.adb") },
    ]);
  });

  test("never replaces an input, even a later one behind a link", () => {
    const cwd = folder({ "x/a.adb": TIDY, "y/a.adb": UGLY });
    const result = shell("ln -s y out; ada-pp x y --output-dir out", { cwd });
    expect(result.records.map(({ id }) => id)).toEqual(["output-clash", "output-clash"]);
    expect([readdirSync(join(cwd, "y")), read(cwd, "y/a.adb")]).toEqual([["a.adb"], UGLY]);
  });
});

describe("--stdin", () => {
  const filter = (input, args = [], cwd = folder()) => run("ada-pp", ["--stdin", "src/p.adb", ...args], { cwd, input });

  test("formats the text under the settings of its name, and not the file", () => {
    const cwd = folder({ ".editorconfig": "[src/*.adb]\nindent_size = 2\n", "src/p.adb": BROKEN });
    expect(filter(UGLY, [], cwd)).toMatchObject({ status: 0, stdout: TIDY.replaceAll("   ", "  "), stderr: "" });
    expect(read(cwd, "src/p.adb")).toBe(BROKEN);
  });

  test.each([
    ["a syntax error", BROKEN, [], 1, /^src\/p.adb:3:\d+: error/],
    ["binary input", "\0\0x", [], 1, /binary/],
    ["a missing dictionary", UGLY, ["--dictionary", "none"], 2, /none/],
    ["no repository", UGLY, ["--changed"], 2, /git/],
  ])("gives the text back after %s", (_, input, args, status, reason) => {
    expect(filter(input, args)).toMatchObject({ status, stdout: input, stderr: expect.stringMatching(reason) });
  });

  test("goes with --check and --lines", () => {
    expect(filter(UGLY, ["--check"]).of("message")).toMatchObject([{ id: "not-formatted", file: "src/p.adb" }]);
    expect(filter(UGLY, ["--lines", "4"]).stdout).toBe(UGLY.replace("X:=X+1", "   X := X + 1"));
  });
});

test("a comment that fails to switch formatting off gets a warning", () => {
  const cwd = folder({ "a.ads": "package A is --!pp off\nend A;\n" });
  expect(pp(cwd, "--check", "a.ads").of("message")).toMatchObject([{ id: "ignored-marker", line: 1, column: 14 }]);
});

test("--lines may be repeated", () => {
  const cwd = folder({ "a.adb": "procedure P is\nbegin\nA(1);\nB(1);\nC(1);\nD(1);\nend P;\n" });
  expect(pp(cwd, "--print", "a.adb", "--lines", "3:3", "--lines", "5:6").stdout).toBe(
    "procedure P is\nbegin\n   A (1);\nB(1);\n   C (1);\n   D (1);\nend P;\n",
  );
});

describe("settings", () => {
  const APP = {
    "app.gpr": `project App is
   for Source_Dirs use ("src");
   package Pretty_Printer is
      for Default_Switches ("Ada") use ("-i" & external ("STEP", "4"), "-kU");
   end Pretty_Printer;
end App;`,
    "src/p.adb": UGLY,
  };
  const styled = (indent) =>
    TIDY.replaceAll("   ", indent).replace(/procedure|is|begin|end/g, (word) => word.toUpperCase());

  test.each([
    ["ada-pp --print -P app", styled("    ")],
    ["cd src; ada-pp --print p.adb", styled("    ")],
    ["ada-pp --stdin src/p.adb < src/p.adb", styled("    ")],
    ["ada-gpr-parse app.gpr -XSTEP=1 | ada-pp --print", styled(" ")],
    ["ada-pp --print src --indent 2", styled("  ")],
    ["ada-pp --print src --isolated", TIDY],
  ])("%s", (line, stdout) => {
    expect(shell(line, { cwd: folder(APP) })).toMatchObject({ status: 0, stdout, stderr: "" });
  });

  test("a bad one is reported once, and its files are left alone", () => {
    const cwd = folder({ ...APP, "src/q.adb": UGLY });
    const result = pp(cwd, "--write", "src", "-XSTEP=0");
    expect(result.records).toMatchObject([{ id: "bad-setting", file: "app.gpr", line: 4 }]);
    expect([result.status, read(cwd, "src/q.adb")]).toEqual([1, UGLY]);
  });

  test("--show-settings tells each value and its origin", () => {
    const cwd = folder({ ...APP, ".editorconfig": "[*]\nmax_line_length = 99\n" });
    const settings = pp(cwd, "--show-settings", "src/p.adb", "--no-align").records;
    expect(settings.filter(({ origin }) => origin !== "default")).toMatchObject([
      { name: "width", value: 99, origin: "editorconfig", setAt: { file: ".editorconfig", line: 2 } },
      { name: "indent", value: 4, origin: "project", spelling: "-i", setAt: { file: "app.gpr", line: 4 } },
      { name: "align", value: false, origin: "option" },
      { name: "keyword-case", value: "upper" },
    ]);
    expect(pp(cwd, "--show-settings", "src/p.adb", "--format=text").stdout).toMatch(/^ +indent +4 +app.gpr:4: -i$/m);
  });

  test("a declared charset converts nothing, and --encoding does", () => {
    const cwd = folder({ ".editorconfig": "[*]\ncharset = utf-8\n", ...stored(UGLY) });
    expect(pp(cwd, "-w", "latin1.adb", "plain.adb").of("message")).toMatchObject([{ id: "charset-mismatch" }]);
    expect(readFileSync(join(cwd, "latin1.adb"))).toEqual(stored(TIDY)["latin1.adb"]);
    expect(pp(cwd, "-w", "latin1.adb", "--encoding", "utf-8").of("message")).toEqual([]);
    expect(read(cwd, "latin1.adb")).toBe(`--  Größe\n${TIDY}`);
  });

  test("the command line's reach the formatter", () => {
    const cwd = folder({ "a.adb": "procedure pid_p is\nbegin\n\n\nx:=10000;\nend;\n", words: "*PID*\n" });
    const style = "--name-case mixed --dictionary words --end-names --decimal-grouping 3 --use-tabs --line-end crlf";
    expect(pp(cwd, "--print", "a.adb", "--max-blank-lines=0", ...style.split(" ")).stdout).toBe(
      "procedure PID_P is\r\nbegin\r\n\tX := 10_000;\r\nend PID_P;\r\n",
    );
  });
});

test.each([
  ["--width 5", "--width takes a number from 20 to 32767"],
  ["--name-case uper", "upper"],
  ["--write --check", "--write does not go with --check"],
  ["--lines 5:2", "--lines takes FIRST:LAST"],
  ["--lines 1:2", "--lines is for one file"],
  ["--dictionary a.adb", "a.adb:1:1: a dictionary has one"],
  ["--output-dir a.adb", "it is no folder"],
  ["--stdin x.adb", "--stdin takes no other input"],
])("%s is refused", (words, reason) => {
  expect(pp(folder(TWO), ".", ...words.split(" "))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(reason),
  });
});
