import { symlinkSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { atTerminal, folder, need, run, shell } from "../helpers/index.ts";
import { AST, filesOf, messagesOf, ndjson, PROJECT, spec, UNITS, UPSTREAM_ERROR } from "./samples.ts";

const TREE = {
  "b.ads": spec("B"),
  "notes.txt": spec("Notes"),
  "src/A.ADB": "procedure A is begin null; end;",
  "src/gen/größe π.ads": spec("G"),
  "src/README": "not Ada",
  ".hidden/h.ads": spec("H"),
};

const ast = (args, options) => run("ada-ast", [...UNITS, ...args], options);

describe("arguments", () => {
  test.each([
    ["files are Ada whatever their suffix, in the order given", ["notes.txt", "b.ads"], ["notes.txt", "b.ads"]],
    ["a folder is its Ada files", ["."], ["b.ads", "src/A.ADB", "src/gen/größe π.ads"]],
    ["a glob is expanded", ["**/*.ads"], ["b.ads", "src/gen/größe π.ads"]],
    ["a glob that names a suffix takes it as Ada", ["*.txt"], ["notes.txt"]],
    ["a glob that names none takes only Ada", ["src/*"], ["src/A.ADB"]],
    ["a file is taken once", ["b.ads", "./src/../b.ads", "*.ads"], ["b.ads"]],
    ["--exclude drops a folder at any depth", [".", "--exclude", "gen/"], ["b.ads", "src/A.ADB"]],
    ["--exclude drops files by pattern", [".", "--exclude=*.ads"], ["src/A.ADB"]],
    [
      "--exclude with ./ starts here",
      ["src", "--exclude", "./gen", "--exclude", "./src/*.ADB"],
      ["src/gen/größe π.ads"],
    ],
    ["-I finds a bare name", ["-Isrc", "A.ADB"], ["src/A.ADB"]],
  ])("%s", (_, args, files) => {
    const result = ast(args, { cwd: folder(TREE) });
    expect([result.status, filesOf(result)]).toEqual([0, files]);
  });

  test("a file outside the working folder is absolute, and can be excluded", () => {
    const dir = folder(TREE);
    expect(filesOf(ast(["..", "--exclude", "gen"], { cwd: join(dir, "src") }))).toEqual([join(dir, "b.ads"), "A.ADB"]);
  });

  test("a name that exists is never a glob", () => {
    expect(filesOf(ast(["[a].ads"], { cwd: folder({ "[a].ads": spec("X"), "a.ads": spec("A") }) }))).toEqual([
      "[a].ads",
    ]);
  });

  test("links to files are taken, and a loop of links ends", () => {
    const cwd = folder({ "real.ads": spec("R"), "src/a.ads": spec("A") });
    symlinkSync("../real.ads", join(cwd, "src/link.ads"));
    symlinkSync(".", join(cwd, "src/loop"));
    for (const name of ["src", "src/**/*.ads"])
      expect(filesOf(ast([name], { cwd }))).toEqual(["src/a.ads", "src/link.ads"]);
  });

  test("what cannot be read gets a message in its turn, and the rest is still done", () => {
    const cwd = folder({ ...TREE, "huge.ads": "", "empty/x": "" });
    truncateSync(join(cwd, "huge.ads"), 64 * 2 ** 20 + 1);
    const result = ast(["missing.adb", "*.nothing", "huge.ads", "empty", "b.ads"], { cwd });
    expect(messagesOf(result)).toEqual([
      "unreadable-file missing.adb 1",
      "no-match",
      "size-limit huge.ads 1",
      "no-sources",
    ]);
    expect(result.of("message")[2].text).toContain("64 MiB");
    expect([result.status, result.stderr, filesOf(result)]).toEqual([1, "", ["b.ads"]]);
  });

  test("a project whose sources are all imported gets the advice about -U once", () => {
    const cwd = folder({
      "all.gpr": 'with "lib/lib"; abstract project All_Of is end All_Of;',
      "lib/lib.gpr": "project Lib is end Lib;",
      "lib/a.ads": "package A is end A;",
    });
    const texts = ast(["-P", "all.gpr"], { cwd })
      .of("message")
      .map(({ text }) => text);
    expect(texts.filter((text) => text.includes("-U"))).toHaveLength(1);
    expect(texts).toContain("project All_Of has no Ada sources");
  });

  test("- stands for standard input among them", () => {
    expect(filesOf(ast(["b.ads", "-"], { cwd: folder(TREE), input: "src/A.ADB" }))).toEqual(["b.ads", "src/A.ADB"]);
  });
});

describe("standard input", () => {
  test("an empty pipe is empty input, even beside a project", () => {
    expect(ast([], { cwd: folder(PROJECT) })).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  test("no pipe at all is empty input too, with a word on it", () => {
    expect(shell(`${AST} < /dev/null`, { cwd: folder(PROJECT) })).toMatchObject({
      status: 0,
      stdout: "",
      stderr: expect.stringContaining("no file is read"),
    });
  });

  test("another tool's results without their sources get a warning", () => {
    const cwd = folder({ ...TREE, ...PROJECT });
    expect(shell(`${AST} b.ads | ${AST}`, { cwd }).records).toMatchObject([
      { id: "no-sources", text: expect.stringContaining("--pass") },
    ]);
    expect(shell(`ada-gpr-parse app.gpr -aPdeps | head -1 | ${AST}`, { cwd }).records).toEqual([]);
  });

  test("names that are not Ada are skipped, whatever the list was saved as", () => {
    const list = "\ufeffnotes.txt\r\n\r\nsrc/gen/größe π.ads\r\nsrc/README\r\nb.ads";
    for (const input of [Buffer.from(list), Buffer.from(list, "utf16le")]) {
      const result = ast([], { cwd: folder(TREE), input });
      expect([result.status, filesOf(result)]).toEqual([0, ["src/gen/größe π.ads", "b.ads"]]);
    }
  });

  test("git's list works from a subfolder, with quoted and deleted names", (context) => {
    need(context, "git");
    const cwd = folder({ ...TREE, "gone.adb": "", "src/removed.adb": "" });
    const change = "git rm -q gone.adb && rm src/removed.adb && echo | tee -a b.ads notes.txt src/gen/* >/dev/null";
    shell(`git init -q && git add . && git -c user.name=t -c user.email=t@example.com commit -qm t && ${change}`, {
      cwd,
    });
    const result = shell(`git diff --name-only HEAD | ${AST}`, { cwd: join(cwd, "src") });
    expect(filesOf(result)).toEqual([join(cwd, "b.ads"), "gen/größe π.ads"]);
    expect([result.status, messagesOf(result)]).toEqual([
      0,
      ["deleted-file gone.adb 1", "deleted-file src/removed.adb 1"],
    ]);
    const typo = ast([], { cwd, input: "never.adb\n" });
    expect([typo.status, messagesOf(typo)]).toEqual([1, ["unreadable-file never.adb 1"]]);
  });

  test("source records are taken; other languages, types and fields are ignored", () => {
    const input = ndjson(
      { type: "later", file: "src/A.ADB" },
      { type: "source", file: "notes.txt", language: "Ada", later: 1, rootProject: null },
      { type: "source", file: "x.c", language: "c" },
      { type: "source", file: "b.ads" },
    );
    const result = ast([], { cwd: folder(TREE), input });
    expect([result.status, result.records.map(({ file }) => file)]).toEqual([0, ["notes.txt", "b.ads"]]);
  });

  test("a bad line is named, and the lines after it are still read", () => {
    const lines = ['{"type":"source"', '{"type":"source"}', "not a record", `{"x":"${"x".repeat(2 ** 24)}"}`, "b.ads"];
    const result = ast([], { cwd: folder(TREE), input: lines.join("\n") });
    expect(messagesOf(result)).toEqual(
      [1, 2, 3].map((n) => `bad-record <stdin> ${n}`).concat("record-too-long <stdin> 4"),
    );
    expect([result.status, filesOf(result)]).toEqual([1, ["b.ads"]]);
  });

  test("Ada text is refused once, with the way to give it", () => {
    const result = ast([], { input: "with A;\nwith B;\n" });
    expect([result.status, result.of("message").map(({ text }) => text)]).toEqual([
      1,
      [expect.stringContaining("/dev/stdin")],
    ]);
    expect(filesOf(shell(`echo 'package A is end;' | ${AST} /dev/stdin`))).toEqual(["/dev/stdin"]);
  });

  test("incoming messages are passed on in their place, and only errors count", () => {
    const cwd = folder(TREE);
    const result = ast([], { cwd, input: `b.ads\n${ndjson(UPSTREAM_ERROR)}src/A.ADB\n` });
    expect([result.status, result.records[1], result.records.length]).toEqual([1, UPSTREAM_ERROR, 3]);
    expect(ast([], { cwd, input: ndjson({ ...UPSTREAM_ERROR, severity: "warning" }) }).status).toBe(0);
  });

  test("--pass lets tools stand in series, and changes no record", () => {
    const cwd = folder(TREE);
    const result = shell(`${AST} --pass b.ads | ada-ast --pass --kind defining_name`, { cwd });
    expect(result.records.map(({ type, kind }) => kind ?? type)).toEqual(["source", "defining_name", "compilation"]);
    const input = '{"type":"later", "big":18446744073709551615}\n';
    expect(ast(["--pass"], { cwd, input }).stdout).toBe(input);
  });
});

describe("projects", () => {
  test.each([
    ["-Papp -aPdeps", ["host/on_host.ads", "src/main.ads"]],
    ["-P app.gpr -aP deps -X BOARD=arm", ["arm/on_arm.ads", "src/main.ads"]],
    ["-Papp -aPdeps -XBOARD=arm -U", ["arm/on_arm.ads", "deps/shared.ads", "src/main.ads"]],
    ["app.gpr -aPdeps --exclude host", ["src/main.ads"]],
    ["-Papp -aPdeps shared.ads on_*.ads", ["deps/shared.ads", "host/on_host.ads"]],
  ])("%s", (line, files) => {
    const result = ast(line.split(" "), { cwd: folder(PROJECT) });
    expect([result.status, messagesOf(result), filesOf(result).sort()]).toEqual([0, [], files]);
  });

  test.each([
    [`${AST} -Papp -XBORAD=arm`, ["unused-external app.gpr 3"]],
    [`${AST} -Papp main.ads -Xboard=arm`, ["unused-external app.gpr 3"]],
    ["ada-gpr-parse app.gpr -XBORAD=arm", ["unused-external app.gpr 3"]],
    [`${AST} -Papp -XBORAD=arm -XBOARD=arm`, []],
    [`${AST} -Papp -XLIBRARY_TYPE=static`, []],
  ])("a variable that nothing reads is remarked on if it looks mistyped: %s", (line, messages) => {
    const result = shell(`${line} -aPdeps`, { cwd: folder(PROJECT) });
    expect([result.status, messagesOf(result)]).toEqual([0, messages]);
  });

  test("a missing import is an error, and the sources are still done", () => {
    const result = ast(["-Papp"], { cwd: folder(PROJECT) });
    expect(result.of("message")).toMatchObject([{ tool: "ada-ast", severity: "error", file: "app.gpr", line: 1 }]);
    expect([result.status, filesOf(result).length]).toEqual([1, 2]);
  });

  test("a missing project stops the tool, and the next one hears of it", () => {
    const cwd = folder();
    expect(ast(["-Pnone"], { cwd })).toMatchObject({ status: 2, stderr: expect.stringContaining("none") });
    expect(shell("ada-ast -Pnone | ada-ast", { cwd })).toMatchObject({ status: 1, records: [{ severity: "error" }] });
  });

  const VALUE = "ada-ast --kind identifier | jq -r 'select(.column > 15).text'";

  test.for([
    ["ada-ast --pass -Papp -aPdeps -XBOARD=arm --kind abort_statement", "arm"],
    ["ada-gpr-parse app.gpr -aPdeps -XBOARD=arm | grep main.ads", "arm"],
    ["BOARD=arm ada-gpr-parse app.gpr -aPdeps | jq 'select(.unit == \"main\")'", "arm"],
    ["ada-gpr-parse app.gpr -aPdeps -gnateDBoard=mine", "mine"],
  ])("one record carries the preprocessor's definitions: %s", ([upstream, value], context) => {
    need(context, "jq");
    expect(shell(`${upstream} | ${VALUE}`, { cwd: folder(PROJECT) })).toMatchObject({
      status: 0,
      stdout: `${value}\n`,
    });
  });

  test("-gnatep is found through the project, also from another folder and a pipe", () => {
    const dir = folder({
      "p/app.gpr": PROJECT["app.gpr"]
        .replace('with "lib";', "")
        .replace('"-gnateDBoard=" & Board', `"-gnatep=" & App'Project_Dir & "prep.data"`),
      "p/prep.data": '* "all.def"\n',
      "p/all.def": "Board := From_File\n",
      "p/src/main.ads": PROJECT["src/main.ads"],
      "p/host/keep": "",
    });
    const result = shell("ada-gpr-parse p/app.gpr | ada-ast --kind identifier", { cwd: dir });
    expect([messagesOf(result), result.of("node").map(({ text }) => text)]).toEqual([
      [],
      ["Kind", "From_File", "Main"],
    ]);
  });

  test("a record whose project is gone says so once", () => {
    const input = ndjson(...["b.ads", "src/A.ADB"].map((file) => ({ type: "source", file, rootProject: "gone.gpr" })));
    const result = ast([], { cwd: folder(TREE), input });
    expect([messagesOf(result), filesOf(result).length]).toEqual([["lost-context <stdin> 1"], 2]);
  });
});

describe("with no input at a terminal", () => {
  const listed = (line, cwd) => atTerminal(line, { cwd, env: { NO_COLOR: "1" } }).stdout.match(/^[^:\n]+(?=:\d)/gm);

  test("takes the folder's one project", (context) => {
    need(context, "script");
    expect(listed(`${AST} -aPdeps`, folder(PROJECT)).sort()).toEqual(["host/on_host.ads", "src/main.ads"]);
  });

  test("else takes the Ada files below", (context) => {
    need(context, "script");
    expect(listed(AST, folder(TREE))).toEqual(["b.ads", "src/A.ADB", "src/gen/größe π.ads"]);
  });
});
