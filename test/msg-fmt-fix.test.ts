import { chmodSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fmt, message, ndjson } from "./fixtures/msg-fmt/samples.ts";
import { folder, need, shell } from "./helpers/index.ts";

const compile = (file = "p.adb") => `gcc -c -gnatc -gnatwa -gnatyg -gnaty-s ${file} 2>&1`;
const text = (cwd, file = "p.adb") => readFileSync(join(cwd, file), "latin1");
const unit = (context, declarations, statements) =>
  `${context}procedure P is\n${declarations}begin\n${statements}end P;\n`;
const IO = "with Ada.Text_IO; use Ada.Text_IO;\n";
const CLEAN = unit(
  IO,
  "   A, B : constant Integer := 1;\n",
  "   --  Say it.\n   Put_Line (Integer'Image (A + B));\n\n   New_Line;\n",
);

test.for([
  ["a missing semicolon", ":= 1;", ":= 1"],
  ["an extra semicolon", "New_Line;", "New_Line;;"],
  ["the wrong symbol", ":= 1", "= 1"],
  ["a misspelled name", "Put_Line", "Put_Lin"],
  ["a misspelled attribute", "'Image", "'Imagee"],
  ["a misspelled keyword", "procedure", "procedur"],
  ["the casing of names", "Put_Line (Integer'Image (A", "put_line (INTEGER'image (a"],
  ["the casing of a keyword", "begin", "BEGIN"],
  ["an unused with", IO, `with Ada.Calendar;\nwith Ada.Command_Line; use Ada.Command_Line;\n${IO}`],
  ["unused names in a with", "with Ada.Text_IO;", "with Ada.Calendar, Ada.Strings, Ada.Text_IO, System;"],
  ["a repeated with", IO, `${IO}with Ada.Text_IO;\n`],
  ["variables that could be constants", "constant ", ""],
  ["missing spaces", "A, B : constant Integer := 1", "A,B:constant Integer:=1"],
  ["unwanted spaces", "(A + B));", "( A + B) ) ;  "],
  ["a comment's spaces", "--  Say", "--Say"],
  ["blank lines", "\n\n", "\n\n\n\n"],
  ["an end without its name", "end P;", "end;"],
])("%s is repaired, and then the file compiles without a word", ([, good, bad], context) => {
  need(context, "gcc");
  const cwd = folder({ "p.adb": CLEAN.replace(good, bad) });
  // GNAT gives one style message for a line at a time.
  const result = shell(
    `for round in 1 2 3 4 5; do (${compile()}) > log; [ -s log ] || break; ada-msg-fmt --fix log; done; cat log >&2`,
    { cwd },
  );
  expect(result.of("change")[0]).toEqual({ type: "change", file: "p.adb", action: "updated" });
  expect(text(cwd)).toBe(CLEAN);
  expect(result.stderr).toBe("");
});

test("a file keeps its encoding, line ends and mode, and a second run on the old log changes nothing", (context) => {
  need(context, "gcc");
  const source = (word) =>
    Buffer.from(
      unit(IO, `\tS : ${word}String := "é";\tN : ${word}Natural := 1;\n`, "   Put_Line (S & N'Img);\n").replaceAll(
        "\n",
        "\r\n",
      ),
      "latin1",
    );
  const cwd = folder({ "p.adb": source("") });
  chmodSync(join(cwd, "p.adb"), 0o640);
  expect(shell("gcc -c -gnatc -gnatwk p.adb 2> log; ada-msg-fmt --fix log --fail-on warning", { cwd }).status).toBe(0);
  expect(fmt(["--fix", "log", "--fail-on", "warning"], { cwd }).status).toBe(1);
  expect(readFileSync(join(cwd, "p.adb"))).toEqual(source("constant "));
  expect(statSync(join(cwd, "p.adb")).mode & 0o777).toBe(0o640);
});

test("--diff writes nothing, and its patch does what --fix does", (context) => {
  need(context, "gcc", "patch");
  const broken = CLEAN.replace("constant ", "");
  const cwd = folder({ "p.adb": broken });
  expect(shell(`${compile()} | tee log | ada-msg-fmt --fix --diff`, { cwd }).of("change")).toMatchObject([
    { action: "would-change", diff: expect.stringContaining("+   A, B : constant") },
  ]);
  expect(text(cwd)).toBe(broken);
  expect(shell("ada-msg-fmt log --diff --format text | patch -p1", { cwd }).status).toBe(0);
  expect(text(cwd)).toBe(CLEAN);
});

test.for([
  ["one of two variables is modified", "p.adb", { "p.adb": unit("", "   A, B : Integer := 1;\n", "   B := A + B;\n") }],
  [
    "a with brings in a parent that is used",
    "p.adb",
    { "p.adb": unit("with Ada.Strings.Fixed;\n", "", "   raise Ada.Strings.Index_Error;\n") },
  ],
  [
    "a child needs the with",
    "q.ads",
    {
      "q.ads": "with Ada.Calendar;\npackage Q is\nend Q;\n",
      "q-c.ads": "package Q.C is\n   T : Ada.Calendar.Time;\nend Q.C;\n",
    },
  ],
])("nothing is changed where %s", ([, file, files], context) => {
  need(context, "gcc");
  const cwd = folder(files);
  expect(
    shell(`${compile(file)} | ada-msg-fmt --fix`, { cwd })
      .of("message")
      .map(({ id }) => id),
  ).toContain("fix-skipped");
  expect(text(cwd, file)).toBe(files[file]);
});

test("nothing is changed that another branch of the preprocessor needs", (context) => {
  need(context, "gcc");
  const source = unit(
    "with Ada.Calendar;\n",
    "   X : Integer := 1;\n",
    "#if Slow then\n   X := Ada.Calendar.Year (Ada.Calendar.Clock);\n#end if;\n   delay Duration (X);\n",
  );
  const cwd = folder({ "p.adb": source });
  const result = shell("gcc -c -gnatc -gnatwa -gnateDSlow=False p.adb 2>&1 | ada-msg-fmt --fix -gnateDSlow=False", {
    cwd,
  });
  expect(result.records.map(({ id }) => id)).toEqual(["fix-skipped", "fix-skipped", "-gnatwu", "-gnatwk"]);
  expect(text(cwd)).toBe(source);
});

test("messages about a file that has changed since repair nothing", (context) => {
  need(context, "gcc");
  const cwd = folder({ "p.adb": CLEAN.replace(":= 1;", ":= 1"), "new.adb": CLEAN.replace("A, B :", "A, B, C, D :") });
  expect(shell(`(${compile()}) > log; cp new.adb p.adb; ada-msg-fmt --fix log`, { cwd }).status).toBe(1);
  expect(text(cwd)).toBe(text(cwd, "new.adb"));
});

test("the fixes of our own messages apply, unless they overlap, are stale, break the syntax or are filtered out", () => {
  const cwd = folder({ "p.adb": CLEAN });
  const fix = (id, line, column, oldText, newText) =>
    message({ id, file: "p.adb", line, column, fix: { edits: [{ line, column, oldText, newText }] } });
  const input = ndjson(
    fix("good", 3, 20, "Integer", "Natural"),
    fix("overlap", 3, 20, "Int", "Long_Int"),
    fix("stale", 3, 4, "Z", "Y"),
    fix("break", 4, 1, "begin", "("),
    fix("no", 3, 4, "A", "C"),
  );
  const result = fmt(["--fix", "--ignore", "no"], { cwd, input });
  expect(text(cwd)).toBe(CLEAN.replace("constant Integer", "constant Natural"));
  expect(result.of("message").map(({ id, text }) => (id === "fix-skipped" ? text : id))).toEqual([
    ...[/overlaps/, /not as the message says/, /syntax error/].map((reason) => expect.stringMatching(reason)),
    ...["overlap", "stale", "break"],
  ]);
});

test("a variable that has been assigned since the log does not become a constant", () => {
  const input = 'p.adb:2:04: warning: "A" is not modified, could be declared constant [-gnatwk]\n';
  const isFixed = (statements) => {
    const cwd = folder({ "p.adb": unit("", "   A : Integer := 1;\n", statements) });
    fmt(["--fix"], { cwd, input });
    return text(cwd).includes("constant");
  };
  expect([isFixed("A := 2;\n"), isFixed("declare A : Integer; begin A := 2; end;\n")]).toEqual([false, true]);
});
