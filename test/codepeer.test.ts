import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, run } from "./helpers/index.ts";

const project = (codepeer = "") => `project App is package CodePeer is ${codepeer} end CodePeer; end App;`;
const divides = (name, after = "") => `function ${name} (B : Boolean) return Integer is
   Z : Integer := 0;
begin
   if B then Z := 1; end if;
\treturn 1 / Z;${after}
end ${name};
`;
const LINE = /^one\.adb:5:20: medium: divide by zero might fail: requires Z \/= 0[^\n]*\n$/;
const app = (codepeer = "", more = {}) => folder({ "app.gpr": project(codepeer), "one.adb": divides("One"), ...more });
const codepeer = (cwd, line) => run("adapipe", ["codepeer", "-Papp", ...line.split(" ").filter(Boolean)], { cwd });
const filesOf = ({ stdout }) => stdout.match(/^[\w.]+(?=:)/gm) ?? [];

test("analyzes at level 0, keeps the run, and prints it later in CodePeer's layout", () => {
  const cwd = app();
  expect(codepeer(cwd, "-output-msg-only")).toMatchObject({ status: 2, stderr: expect.stringContaining("no run") });
  expect(codepeer(cwd, "")).toMatchObject({ status: 0, stdout: "", stderr: expect.stringContaining("has 1 message") });
  const level = join(cwd, "codepeer/app.db/level-0");
  expect(readdirSync(level).sort()).toEqual(["messages.baseline", "run-1.ndjson"]);
  expect(readFileSync(join(level, "run-1.ndjson"), "utf8")).toMatch(/^\{"type":"codepeer-run","version":1,/);
  expect(codepeer(cwd, "-output-msg-only").stdout).toMatch(LINE);
  expect(codepeer(cwd, "-level 2 -output-msg-only").stderr).toContain("try -level 0");
  expect(codepeer(cwd, "-current 1 -show-header-only").stdout).toMatch(/^run 1, .* at level 0\n$/);
  expect(codepeer(cwd, "-current 1").status).toBe(2);
  const text = codepeer(cwd, "-output-msg-only -cwe -full-pathname -show-backtraces -show-annotations").stdout;
  expect(text).toContain(`${cwd}/one.adb:5:20: medium: divide by zero [CWE 369] might fail`);
  expect(text).toMatch(/^ {3}\S+one\.adb:4:7: /m);
  expect(text).toContain("(input)- One: B");
});

test("compares with the first run, until another is the baseline", () => {
  const cwd = app();
  expect(codepeer(cwd, "-output-msg -show-added").stdout).toBe("");
  writeFileSync(join(cwd, "two.adb"), divides("Two"));
  writeFileSync(join(cwd, "one.adb"), `\n\n${divides("One")}`);
  expect(filesOf(codepeer(cwd, "-output-msg -show-added -baseline"))).toEqual(["two.adb"]);
  writeFileSync(join(cwd, "one.adb"), divides("One").replace("1 / Z", "Z"));
  expect(codepeer(cwd, "-output-msg -show-added -show-removed").stdout).toMatch(/^one\.adb: \[removed\] medium: .*\n$/);
  expect(filesOf(codepeer(cwd, "-output-msg-only -show-added -cutoff 1"))).toEqual(["two.adb"]);
  expect(codepeer(cwd, "-output-msg-only -current 1").stdout).toMatch(/^one\.adb:5:/);
  expect(filesOf(codepeer(cwd, "-set-baseline-id 1 -current 2 -output-msg -show-added"))).toEqual(["two.adb"]);
});

test("writes CSV and HTML where the project says", () => {
  const cwd = app('for Output_Directory use "out"; for Database_Directory use "db"; for Switches use ("-level", "2");');
  expect(codepeer(cwd, "-csv -out all.csv -html")).toMatchObject({ status: 0, stdout: "" });
  expect(readFileSync(join(cwd, "all.csv"), "utf8")).toMatch(
    /^File,Line,Column,.*\none\.adb,5,20,divide by zero,unchanged,/,
  );
  expect(readFileSync(join(cwd, "out/html/index.html"), "utf8")).toContain("divide by zero might fail");
  expect(existsSync(join(cwd, "db/level-2/run-1.ndjson"))).toBe(true);
  expect(codepeer(cwd, "-output-msg-only -out one.adb").status).toBe(2);
});

test("shows the reviews of pragmas and of the baseline only when asked", () => {
  const pragma = '\n   pragma Annotate (CodePeer, False_Positive, "Divide By Zero", "B is True");';
  const cwd = app("", { "two.adb": divides("Two", pragma) });
  expect(filesOf(codepeer(cwd, "-output-msg"))).toEqual(["one.adb"]);
  expect(codepeer(cwd, "-output-msg-only -show-reviews-only").stdout).toMatch(
    /^two\.adb:5:20: suppressed: divide .*\n {3}Review #1: false_positive: Approved by Annotate pragma at 6:4: B is True\n$/,
  );
  const review = ["--stored", "--review=not-a-bug", "--reviewer=Kim", "--comment=never False"];
  run("ada-msg-fmt", ["--baseline=codepeer/app.db/level-0/messages.baseline", ...review], { cwd });
  expect(codepeer(cwd, "-output-msg").stdout).toBe("");
  expect(codepeer(cwd, "-output-msg-only -show-reviews").stdout).toContain("not_a_bug: Approved by Kim: never False");
});

test("a database moves with its project, and one of a newer version is refused", () => {
  const parent = folder({ "a/app.gpr": project(), "a/one.adb": divides("One") });
  codepeer(join(parent, "a"), "");
  renameSync(join(parent, "a"), join(parent, "b"));
  const moved = run("adapipe", ["codepeer", "-Pb/app", "-output-msg-only", "-show-removed"], { cwd: parent });
  expect(moved.stdout).toMatch(LINE);
  writeFileSync(join(parent, "b/codepeer/app.db/level-0/run-1.ndjson"), '{"type":"codepeer-run","version":2}\n');
  expect(codepeer(join(parent, "b"), "-output-msg-only")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("version 2"),
  });
});

test("--simple-project finds sources by patterns", () => {
  const more = { "Two.BDY": divides("Two"), "x3.a": divides("Three") };
  const simple = 'for Switches use ("--simple-project");';
  expect(filesOf(codepeer(app(simple, more), "-output-msg"))).toEqual(["Two.BDY", "one.adb"]);
  const cwd = app(`${simple} for File_Patterns use ("[a-z][0-9]*.A");`, more);
  expect(filesOf(codepeer(cwd, "-output-msg"))).toEqual(["x3.a"]);
});

test("takes entry points, and turns kinds of message off", () => {
  const cwd = app("", {
    "p.ads": "package P is procedure Set; end P;",
    "p.adb": "package body P is X : Integer; procedure Set is begin X := 1; end Set; end P;",
  });
  expect(codepeer(cwd, "-output-msg -reentrant p:set --be-messages=-divide_by_zero").stdout).toBe(
    "p.adb:1:55: medium warning: unprotected access of X via P.Set: another P.Set writes it\n",
  );
  expect(codepeer(cwd, "-output-msg -reentrant p:set -no-race-conditions").stdout).toMatch(LINE);
});

test("ignores no switch silently that would change the result", () => {
  const cwd = app();
  expect(codepeer(cwd, "-gnatd.x -gnatI -gnato -j0 -file one.adb -q")).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^[^\n]*-gnatd\.x has no effect[^\n]*\n$/),
  });
  for (const words of ["-level 5", "-scil-only", "-output-mgs", "--be-messages=dead_code"])
    expect(codepeer(cwd, words).status).toBe(2);
});
