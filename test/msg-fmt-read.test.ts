import { describe, expect, test } from "vitest";
import {
  ALLMSG,
  CODEPEER_CSV,
  CODEPEER_TEXT,
  fmt,
  message,
  ndjson,
  NOISY,
  QGEN_CSV,
} from "./fixtures/msg-fmt/samples.ts";
import { folder, need, shell } from "./helpers/index.ts";

const read = (input, args = [], cwd = folder()) => fmt(args, { input, cwd });
const brief = ({ file, line, column, id }) => `${file}:${line}:${column} ${id}`;

const NOISY_MESSAGES = [
  "src/main.adb:1:9 -gnatwu",
  "src/main.adb:6:4 warning",
  "src/main.adb:7:1 -gnatyh",
  "src/main.adb:7:2 -gnatwk",
  "src/main.adb:8:33 -gnatwk",
  "src/main.adb:10:16 -gnatyr",
];

describe("from the real tools", () => {
  test("a build: paths, columns after tabs and UTF-8, chains of instances, and the other lines", (context) => {
    need(context, "gprbuild");
    const result = shell("gprbuild -p app.gpr 2>&1 | ada-msg-fmt", { cwd: folder(NOISY) });
    expect(result.status).toBe(0);
    expect(result.of("message").map(brief)).toEqual(NOISY_MESSAGES);
    expect(result.of("message")[1]).toMatchObject({
      text: expect.stringMatching(/^value not in range of type "T"/),
      related: [
        { file: "src/g.ads", line: 4 },
        { file: "src/h.ads", line: 5 },
        { text: "Constraint_Error will be raised at run time" },
      ],
    });
    expect(result.of("output").map(({ text }) => text)).toEqual(expect.arrayContaining(["Compile", "Link"]));
  });

  test.for(["-gnatv", "-gnatl", "-gnatj50", "-gnatdF", "-gnatef", "-gnatW8"])(
    "%s changes no message's place or id",
    (option, context) => {
      need(context, "gcc");
      const line = `gcc -c -gnatc -gnatwa -gnatyg ${option} src/main.adb 2>&1 | ada-msg-fmt -P app.gpr ${option === "-gnatW8" ? option : ""}`;
      const cwd = folder({
        ...NOISY,
        "src/main.adb": NOISY["src/main.adb"].replace("€", option === "-gnatW8" ? "é" : "€"),
      });
      expect(shell(line, { cwd }).of("message").map(brief)).toEqual(NOISY_MESSAGES);
    },
  );

  test("GNAT's JSON: arrays back to back, and style messages that it calls errors", (context) => {
    need(context, "gcc");
    const cwd = folder({ "a.adb": "procedure A is\n\tX : Integer;\nbegin\n   null;\nend A;\n" });
    const compile = "gcc -c -gnatwa -gnatyh -fdiagnostics-format=json a.adb";
    const result = shell(`(${compile}; ${compile}) 2>&1 | ada-msg-fmt --dedupe`, { cwd });
    expect(result.records.map((one) => `${brief(one)} ${one.severity}`)).toEqual([
      "a.adb:2:1 -gnatyh style",
      "a.adb:2:2 -gnatwv warning",
    ]);
    expect(result.status).toBe(0);
  });

  test("errors keep their continuation lines, and two warnings at one place stay two", (context) => {
    need(context, "gcc");
    const cwd = folder({
      "e.adb":
        "procedure E is\n   Counter : Integer := 0;\n   B : Boolean := Counter;\nbegin\n   Countr := 1;\nend E;\n",
      "w.adb": "procedure W is\n   N : Integer := 3;\nbegin\n   if N > 3 then\n      N := 1;\n   end if;\nend W;\n",
    });
    const result = shell("(gcc -c e.adb; gcc -c -gnatwc w.adb) 2>&1 | ada-msg-fmt", { cwd });
    expect(result.records.map(({ id, related = [] }) => [id, ...related.map(({ text }) => text)])).toEqual([
      ["type-mismatch", 'found type "Standard.Integer"'],
      ["undefined-name", 'possible misspelling of "Counter"'],
      ["-gnatwc"],
      ["-gnatwc", "(see assignment at line 2)"],
    ]);
    expect(result.status).toBe(1);
  });

  test("gcc's text, in colour and with excerpts, says what its JSON says", (context) => {
    need(context, "gcc");
    const cwd = folder({ "c.c": "static int k(char *c) { return *c; }\nint h(void) {\n\t/* 漢 */ return k(2);\n}\n" });
    const [text, json] = ["-fdiagnostics-color=always", "-fdiagnostics-format=json"].map((option) => {
      return shell(`gcc -c ${option} c.c 2>&1 | ada-msg-fmt`, { cwd });
    });
    expect(text.of("message")).toMatchObject([
      { tool: "gcc", id: "-Wint-conversion", line: 3, column: 19, related: [{ line: 1 }] },
    ]);
    expect(text.of("message")).toEqual(json.of("message"));
    expect(text.of("output")).toHaveLength(1);
  });

  test("the linker, the binder and the project manager", (context) => {
    need(context, "gprbuild", "gnatmake");
    const unit = (name, other) => ({
      [`${name}.ads`]: `package ${name} is function F return Integer; end;`,
      [`${name}.adb`]: `with ${other}; pragma Elaborate_All (${other}); package body ${name} is function F return Integer is (1); end;`,
    });
    const cwd = folder({
      ...unit("a", "b"),
      ...unit("b", "a"),
      "m.adb": "with A; procedure M is begin null; end;",
      "l.adb": 'procedure L is\n   procedure X with Import, External_Name => "nope";\nbegin\n   X;\nend;',
      "bad.gpr": 'project Bad is for Foo use "x"; end Bad;',
    });
    const { records } = shell("(gnatmake -q -g l; gnatmake -q m; gprbuild bad.gpr) 2>&1 | ada-msg-fmt", { cwd });
    expect(records.map(({ tool, id }) => `${tool} ${id}`)).toEqual([
      ...["ld undefined-reference", "ld build-failed", "gnatlink build-failed", "gnatmake build-failed"],
      ...["gnatbind elaboration-circularity", "gnatmake build-failed", "gprbuild error", "gprbuild build-failed"],
    ]);
    expect(records[0]).toMatchObject({ file: "l.adb", line: 4 });
    expect(records[4].related.length).toBeGreaterThan(5);
  });
});

describe("from analyzers", () => {
  test("CodePeer's text", () => {
    expect(read(CODEPEER_TEXT, ["--show-suppressed"]).records).toMatchObject([
      {
        tool: "codepeer",
        id: "divide-by-zero",
        category: "divide by zero",
        rank: "medium",
        cwe: [369],
        line: 8,
        column: 24,
      },
      { tool: "codepeer", id: "test-always-true", rank: "high" },
      { id: "array-index-check", cwe: [120], text: "array index check might fail: requires I <= 10" },
      {
        id: "range-check",
        review: { status: "false-positive", comment: "X is never 0" },
        suppression: { reason: "X is never 0" },
      },
    ]);
  });

  test("GNATprove's text, in its older and newer layouts", () => {
    const input = `Phase 2 of 2: flow analysis and proof ...
p.adb:5:14: medium: overflow check might fail, cannot prove upper bound for X + 1, in instantiation at q.ads:3
    5 |      X := X + 1;
      |           ~~^~~
  e.g. when X = Integer'Last
p.adb:6:07: warning: unused assignment
p.adb:7:10: info: range check proved

  high: "Y" is not initialized
--> p.adb:9:12
    9 |      Z := Y;
Summary logged in obj/gnatprove.out
`;
    expect(read(input).of("message")).toMatchObject([
      {
        tool: "gnatprove",
        id: "overflow-check",
        rank: "medium",
        related: [{ file: "q.ads", line: 3 }, { text: "e.g. when X = Integer'Last" }],
      },
      { tool: "gnatprove", id: "unused", severity: "warning" },
      { tool: "gnatprove", id: "range-check", severity: "info" },
      { tool: "gnatprove", id: "initialization", rank: "high", line: 9, column: 12 },
    ]);
  });

  test("GNATcheck's text", () => {
    const input =
      "p.adb:3:04: goto statement [GOTO_Statements]\np.adb:4:01: rule violation: too deep [depth|overly_nested:3]\n";
    expect(read(input).records).toMatchObject([
      { tool: "gnatcheck", id: "goto_statements", severity: "warning", text: "goto statement" },
      { tool: "gnatcheck", id: "overly_nested", text: "too deep" },
    ]);
    expect(read("p.adb:3:04: goto statement\n", ["--default-tool", "gnatcheck"]).records).toMatchObject([
      { tool: "gnatcheck", severity: "warning" },
    ]);
    expect(read("p.adb:3:04: goto statement\n").records).toMatchObject([{ tool: "gnat", severity: "error" }]);
  });

  test("CodePeer's CSV", () => {
    expect(read(CODEPEER_CSV).records).toMatchObject([
      {
        tool: "codepeer",
        file: "größe.adb",
        id: "divide-by-zero",
        history: "added",
        text: expect.stringContaining("0, or “Z”"),
      },
      {
        line: 1234,
        rank: "high",
        text: 'test always true; because S = "a"',
        review: { status: "not-a-bug", reviewer: "Zoë", comment: "first\nsecond" },
      },
    ]);
  });

  test("the QGen verifier's CSV, with or without its heading", () => {
    const { records } = read(QGEN_CSV);
    expect(records).toMatchObject([
      { tool: "qgen", id: "overflow-check", rank: "low", block: "speed/Sum", cwe: [190] },
      {
        id: "precondition",
        related: [
          { text: "divide by zero in block speed/Gain/Divide", file: "gain.adb", line: 7, column: 16 },
          { file: "inner.adb" },
        ],
      },
    ]);
    expect(read(QGEN_CSV.replace(/.*\n/, "")).records).toEqual(records);
  });

  test("mlint's messages get their severity and category from an imported catalog, with or without ids", () => {
    const input =
      "========== a.m ==========\nL 3 (C 5-9): NBRAK: These brackets do nothing.\nL 4 (C 1): The class Foo is in a file of another name.\n";
    const result = read(input, ["--import-catalog", "all.txt"], folder({ "all.txt": ALLMSG }));
    expect(result.of("message")).toMatchObject([
      { tool: "mlint", file: "a.m", line: 3, column: 5, id: "NBRAK", severity: "info", category: "Looks" },
      { id: "MCFIL", severity: "error", category: "File Errors" },
    ]);
    expect(read("L 3 (C 5): odd\n", ["--default-file", "b.m"]).records).toMatchObject([
      { file: "b.m", severity: "warning" },
    ]);
  });

  test("SARIF from another tool", () => {
    const at = (uri, startLine, startColumn) => ({
      physicalLocation: { artifactLocation: { uri, uriBaseId: "SRC" }, region: { startLine, startColumn } },
    });
    const rule = {
      id: "R1",
      defaultConfiguration: { level: "error" },
      messageStrings: { m: { text: "{0} is {{bad}}" } },
      properties: { tags: ["external/cwe/cwe-079"] },
    };
    const flow = {
      threadFlows: [{ locations: [{ location: { ...at("b.c", 2, 1), message: { text: "from here" } } }] }],
    };
    const result = {
      ruleIndex: 0,
      message: { id: "m", arguments: ["x"] },
      locations: [at("a%20b.c", 1, 4)],
      codeFlows: [flow],
    };
    const log = {
      version: "2.1.0",
      runs: [
        {
          tool: { driver: { name: "lint", rules: [rule] } },
          originalUriBaseIds: { SRC: { uri: "src/" } },
          results: [result],
        },
      ],
    };
    expect(read(JSON.stringify(log, null, 2), [], folder({ "src/a b.c": "😀 x\n" })).records).toMatchObject([
      {
        tool: "lint",
        id: "R1",
        severity: "error",
        text: "x is {bad}",
        file: "src/a b.c",
        column: 3,
        cwe: [79],
        related: [{ file: "src/b.c", text: "from here" }],
      },
    ]);
  });

  test.each([
    "{file}({line}): {severity} {id}: {text}",
    "^(?<file>.+)\\((?<line>\\d+)\\): (?<severity>\\w+) (?<id>\\w+): (?<text>.*)",
  ])("--pattern %s", (pattern) => {
    expect(read("src\\a.ada(12): Error E7: no good\nother\n", ["--pattern", pattern]).records).toEqual([
      message({ tool: "unknown", id: "E7", severity: "error", text: "no good", file: "src/a.ada", line: 12 }),
      { type: "output", text: "other" },
    ]);
  });
});

describe("any log", () => {
  test("lines that only look like messages are passed on", () => {
    const lines = [
      "12:30:45: starting",
      "[INFO] ok",
      "{",
      "a.adb:12:   X := 1;",
      "make: *** [Makefile:3: all] Error 4",
      "x,line,y",
      '{"a":1}',
      "     3. item",
    ];
    const result = read(lines.join("\n"));
    expect(result.records).toEqual(lines.map((text) => ({ type: "output", text })));
    expect(result.status).toBe(0);
    expect(read(lines.join("\n"), ["--format", "sarif"]).stderr).toBe(`${lines.join("\n")}\n`);
  });

  test("our records keep their unknown fields, and other records need --pass", () => {
    const records = [
      message({ file: "a.adb", line: 1, column: 2, later: { a: 1 } }),
      { type: "source", file: "a.adb", language: "ada" },
    ];
    expect(read(ndjson(...records)).stdout).toBe(ndjson(records[0]));
    expect(read(ndjson(...records), ["--pass"]).stdout).toBe(ndjson(...records));
  });

  test("a log from Windows finds its files here", () => {
    const input =
      "C:\\ci\\work\\src\\main.adb:7:09: warning: odd\r\nD:\\x\\MAIN.ADB:1:01: warning: odd\r\nC:\\lib\\far.adb:1:01: warning: odd\r\n";
    expect(read(input, ["-P", "app.gpr"], folder(NOISY)).records.map(brief)).toEqual([
      "src/main.adb:7:2 warning",
      "src/main.adb:1:1 warning",
      "C:/lib/far.adb:1:1 warning",
    ]);
  });

  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  const SAVED = {
    "UTF-16": utf16,
    "UTF-16BE": (text) => utf16(text).swap16(),
    "a BOM and CRLF": (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`,
    "Windows-1252": (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1"),
    "semicolons and a title": (text) =>
      `Results of Monday;;;\n;;;\n${text.replace(/"(?:[^"]|"")*"|,/g, (piece) => (piece === "," ? ";" : piece))}`,
    "tabs and grouped digits": (text) =>
      text.replace(/"(?:[^"]|"")*"|,/g, (piece) => (piece === "," ? "\t" : piece)).replace("1234", "1.234"),
  };
  test.each(Object.entries(SAVED))("a CSV file saved with %s reads the same", (_, save) => {
    expect(read(save(CODEPEER_CSV), ["--tool", "codepeer", "-q"]).records).toEqual(read(CODEPEER_CSV).records);
  });

  test("a CSV row may start with a cell of several lines, lack its text, and have 369.0 for a number", () => {
    const input = 'Comment,File,Line,Category,Message,CWE,Classification\n"one\ntwo",a.adb,3.0,dead code,,369.0,bug\n';
    expect(read(input).records).toMatchObject([
      { line: 3, text: "dead code", cwe: [369], review: { comment: "one\ntwo" } },
    ]);
  });

  test("a guessed code page is said once, and can be named", () => {
    const input = Buffer.from("a.adb:1:01: warning: \x81ber\n".repeat(2), "latin1");
    expect(read(input).records.filter(({ id }) => id === "assumed-encoding")).toHaveLength(1);
    expect(read(input, ["--input-encoding", "cp850"]).records.map(({ text }) => text)).toEqual(["über", "über"]);
  });

  test.each([
    ["a record that is cut short", '{"type":"message","tool":"t\n', /not valid JSON/],
    ["a record without a severity", '{"type":"message","text":"x"}\n', /"severity" is missing/],
    ["SARIF that is cut short", '{\n"version": "2.1.0",\n"runs": [\n', /damaged or cut short/],
    ["a workbook", "PK\x03\x04....", /save it as CSV/],
    ["an open quote", CODEPEER_CSV.slice(0, -5), /never closed/],
    ["a line number that became a date", CODEPEER_CSV.replace(",8,", ",08-Jan,"), /"08-Jan" for a line number/],
    ["a table without its messages", CODEPEER_CSV.replace("Message", "Other"), /no column Message/],
    ["an endless line", "x".repeat(17 * 2 ** 20), /limit of 16 MiB/],
  ])("%s is an error that no filter hides", (_, input, reason) => {
    const result = read(input, ["--id", "nothing", "--fail-on", "never"]);
    expect(result.of("message")).toMatchObject([
      { severity: "error", file: "<stdin>", text: expect.stringMatching(reason) },
    ]);
    expect(result.status).toBe(1);
  });

  test("a missing log does not stop the others", () => {
    const result = fmt(["gone.log", "a.log"], { cwd: folder({ "a.log": CODEPEER_TEXT }) });
    expect(result.records.map(({ id }) => id).slice(0, 2)).toEqual(["unreadable-file", "divide-by-zero"]);
    expect(result.status).toBe(1);
  });

  test("a message comes out while the input is still open", () => {
    const line =
      "mkfifo seen; (echo 'a.adb:1:01: warning: odd'; cat seen >/dev/null) | ada-msg-fmt | (head -1; echo > seen)";
    expect(shell(line, { cwd: folder() }).records).toMatchObject([{ text: "odd" }]);
  });
});
