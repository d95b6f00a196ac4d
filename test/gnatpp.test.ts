import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { BROKEN, TIDY, UGLY } from "./fixtures/unformatted.ts";
import { folder, run } from "./helpers/index.ts";

/** Runs it among these files, and gives what the folder then holds too. */
function gnatpp(line, files = { "p.adb": UGLY }) {
  const cwd = folder(files);
  const { status, stdout, stderr } = run("adapipe", ["gnatpp", ...line.split(" ")], { cwd });
  const found = readdirSync(cwd, { recursive: true }).filter((name) => name.includes("."));
  return {
    status,
    stdout,
    stderr,
    files: Object.fromEntries(found.map((n) => [n, readFileSync(join(cwd, n), "utf8")])),
  };
}

describe("output", () => {
  test.each([
    ["p.adb", { "p.adb.pp": TIDY }],
    ["-o x.adb p.adb", { "x.adb": TIDY }],
    ["--output-force=old.txt p.adb", { "old.txt": TIDY }],
    ["--output-dir=out p.adb", { "out/p.adb": TIDY }],
    ["-r p.adb", { "p.adb": TIDY, "p.adb.npp": UGLY }],
    ["-pipe -rnb p.adb", { "p.adb": TIDY }],
    ["--replace --eol=dos p.adb", { "p.adb": TIDY.replaceAll("\n", "\r\n") }],
  ])("%s", (line, written) => {
    const files = { "p.adb": UGLY, "old.txt": "old" };
    expect(gnatpp(line, files)).toEqual({ status: 0, stdout: "", stderr: "", files: { ...files, ...written } });
  });

  test("-pipe prints the text alone", () => {
    const files = { "p.adb": UGLY, "q.adb": BROKEN };
    const stderr = expect.stringMatching(/^q.adb:3:/);
    expect(gnatpp("-pipe p.adb q.adb", files)).toEqual({ status: 1, stdout: TIDY, stderr, files });
  });

  test.each([
    ["-r p.adb", 1, "-rf overwrites"],
    ["-o q.adb p.adb", 2, "-of overwrites"],
    ["-of x.adb p.adb q.adb", 2, "one source"],
    ["--output-dir=. p.adb", 1, "is an input"],
    ["-rnb -Ws p.adb", 2, "Shift JIS"],
    ["-rnb -i0 p.adb", 2, "-i takes a number"],
    ["-rnb --eol=mac p.adb", 2, "dos, crlf, unix, lf"],
  ])("%s writes nothing", (line, status, reason) => {
    const files = { "p.adb": UGLY, "p.adb.npp": "old", "q.adb": UGLY };
    expect(gnatpp(line, files)).toEqual({ status, stdout: "", stderr: expect.stringContaining(reason), files });
  });

  test("-rf replaces the backup", () => {
    expect(gnatpp("-rf p.adb", { "p.adb": UGLY, "p.adb.npp": "old" }).files).toEqual({
      "p.adb": TIDY,
      "p.adb.npp": UGLY,
    });
  });
});

describe("style", () => {
  const files = {
    "p.adb": "PROCEDURE run_io IS\nPRAGMA inline(f);\nBEGIN\n--note\nx:=t'first+10000;\nEND;\n",
    "words.txt": "*IO*\n",
    ".editorconfig": "[*]\nindent_size = 8\n",
  };

  test("the defaults are gnatpp's, whatever .editorconfig says", () => {
    expect(gnatpp("-pipe p.adb", files).stdout).toMatch(
      /^procedure run_io is\n {3}pragma Inline \(f\);\nbegin\n *--note\n {3}x := t'First \+ 10000;\nend run_io;\n$/,
    );
  });

  test("short and long switches agree", () => {
    const short = gnatpp("-pipe -kU -aU -pL -nM -D words.txt -i2 -M60 -c3 -W8 --decimal-grouping=3 p.adb", files);
    expect(short.stdout).toMatch(
      /^PROCEDURE Run_IO IS\n {2}PRAGMA inline \(F\);\nBEGIN\n *-- {2}note\n {2}X := T'FIRST \+ 10_000;\nEND Run_IO;\n$/,
    );
    const long = `--pipe --keyword-upper-case --attribute-upper-case --pragma-lower-case --name-mixed-case
      --dictionary=words.txt --indentation=2 --max-line-length=60 --comments-gnat-beginning
      --wide-character-encoding=8 --decimal-grouping 3 p.adb`;
    expect(gnatpp(long.replace(/\s+/g, " "), files)).toEqual(short);
  });

  test("lines break after operators, unless a switch says before", () => {
    const sum = { "p.adb": `procedure P is begin X := ${"Some_Long_Name & ".repeat(6)}Z; end P;` };
    expect(gnatpp("-pipe p.adb", sum).stdout).toMatch(/&\n/);
    expect(gnatpp("-pipe --split-line-before-op p.adb", sum).stdout).toMatch(/\n +& /);
  });

  test("a layout that is not there is a warning", () => {
    const stderr = expect.stringContaining("warning: --vertical-enum-types is not honoured");
    expect(gnatpp("-pipe --vertical-enum-types p.adb")).toMatchObject({ status: 0, stdout: TIDY, stderr });
  });
});

test("the project's switches come before the command line's", () => {
  const switches = 'for Default_Switches ("Ada") use ("-i5", "-rnb", "--ignore=skip.txt");';
  const files = {
    "app.gpr": `project App is package Pretty_Printer is ${switches} end Pretty_Printer; end App;`,
    "p.adb": UGLY,
    "q.adb": UGLY,
    "skip.txt": "q.adb\n",
  };
  expect(gnatpp("-Papp", files).files).toEqual({ ...files, "p.adb": TIDY.replaceAll("   ", "     ") });
  expect(gnatpp("-Papp -i3 -pipe p.adb", files)).toMatchObject({ stdout: TIDY, files });
});
