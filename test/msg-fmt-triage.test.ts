import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ALLMSG, CODEPEER_TEXT, fmt, message, ndjson } from "./fixtures/msg-fmt/samples.ts";
import { atTerminal, folder, MANIFEST, need, ROOT, run, shell } from "./helpers/index.ts";

const STORED = join(ROOT, "test/fixtures/msg-fmt");

describe("the catalog", () => {
  test("has every message of every one of our commands", () => {
    const { records } = fmt(["--catalog"]);
    const commands = Object.keys(MANIFEST.bin).filter((name) => name.startsWith("ada-"));
    expect(commands.length).toBeGreaterThan(4);
    for (const command of commands)
      expect(records.filter(({ tool }) => tool === command)).toEqual(run(command, ["--list-messages"]).records);
  });

  test("has every warning and style switch that the compiler's help lists", (context) => {
    need(context, "gnatmake");
    const help = shell("gnatmake --help 2>&1").stdout;
    const section = (name) => help.split(`  -gnat${name}xx `)[1].split(/\n {2}-/)[0];
    const warnings = [...section("w").matchAll(/^ +([._]?[a-z])[*+ ]+turn on (?:warnings|info messages) /gm)].map(
      ([, tag]) => `-gnatw${tag}`,
    );
    const checks = [...section("y").matchAll(/^ +([a-zA-Z])(?:nn)? +check (?!standard)/gm)].map(
      ([, tag]) => `-gnaty${tag}`,
    );
    expect(warnings.length + checks.length).toBeGreaterThan(70);
    expect(fmt(["--catalog", "--tool", "gnat"]).records.map(({ id }) => id)).toEqual(
      expect.arrayContaining([...warnings, ...checks]),
    );
  });

  test("--explain gives cause and remedy, however the id is spelled", () => {
    expect(fmt(["--explain", "gnatwk", "--format", "text"]).stdout).toMatch(
      /^-gnatwk \(gnat\): warning, unused\n {2}Cause: .+\n {2}Remedy: Declare it constant\.\n$/,
    );
    expect(fmt(["--explain", "Divide By Zero"]).records).toMatchObject([
      { tool: "ada-analyze", cwe: [369] },
      { tool: "codepeer", cwe: [369] },
      { tool: "gnatprove" },
    ]);
    expect(fmt(["--explain", "ada-pp/not-formatted"]).records).toMatchObject([
      { remedy: expect.stringContaining("--write") },
    ]);
    expect(fmt(["--explain", "dead-cod"])).toMatchObject({ status: 2, stderr: expect.stringContaining("dead-code") });
  });

  test.each([
    ["as it is printed", ALLMSG],
    ["in UTF-16", Buffer.from(`\ufeff>> checkcode sum.m -allmsg\n${ALLMSG}`.replaceAll("\n", "\r\n"), "utf16le")],
    ["on one line", ALLMSG.replace(/\s+/g, " ")],
  ])("checkcode -allmsg is imported %s", (_, input) => {
    const { records } = fmt(["--import-catalog", "-", "--catalog", "--tool", "mlint"], { input });
    expect(records.map(({ id, level, severity, category }) => [id, level, severity, category])).toEqual([
      ["NOFIL", 4, "error", "File Errors"],
      ["MCFIL", 2, "error", "File Errors"],
      ["NASGU", 1, "warning", "Looks"],
      ["NBRAK", 0, "info", "Looks"],
    ]);
  });

  test("a saved catalog of version 1 opens, and keeps what is not known when it is added to", () => {
    const old = readFileSync(join(STORED, "catalog-v1.ndjson"), "utf8");
    const cwd = folder({ saved: old, "all.txt": ALLMSG, newer: old.replace('"version":1', '"version":2') });
    expect(fmt(["--import-catalog", "all.txt", "--save-catalog", "saved"], { cwd }).status).toBe(0);
    expect(readFileSync(join(cwd, "saved"), "utf8").split("\n")).toEqual(expect.arrayContaining(old.split("\n")));
    const input = "L 1 (C 1): OLDER: x\nL 2 (C 1): NBRAK: y\n";
    expect(fmt(["--import-catalog", "saved"], { cwd, input }).records.map(({ category }) => category)).toEqual([
      "History",
      "Looks",
    ]);
    expect(fmt(["--import-catalog", "newer"], { cwd })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("version 2"),
    });
    expect(fmt(["--import-catalog", "saved", "--save-catalog", "all.txt"], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, "all.txt"), "utf8")).toBe(ALLMSG);
  });
});

const MIXED = ndjson(
  message({ text: "a", id: "-gnatya", severity: "style", category: "casing", file: "src/z.adb", line: 9 }),
  message({ text: "b", id: "-gnatyA", severity: "style", file: "gen/b.adb", line: 1 }),
  message({ text: "c", id: "dead-code", rank: "low", tool: "codepeer", file: "src/z.adb", line: 2 }),
  message({ text: "d", id: "range-check", rank: "high", tool: "codepeer", file: "src/a.adb", line: 5 }),
  message({ text: "e", severity: "info" }),
);
const texts = (args, files = {}) =>
  fmt(args, { input: MIXED, cwd: folder(files) })
    .records.map(({ text }) => text)
    .join("");

describe("triage", () => {
  test.each([
    ["--severity style,info", "abe"],
    ["--rank high", "d"],
    ["--category casing", "a"],
    ["--id gnatya", "a"],
    ["--id gnaty*,dead_code", "abc"],
    ["--path src --tool codepeer", "cd"],
    ["--exclude gen", "acde"],
    ["--ignore path=src,severity=style,warning", "be"],
    ["--rerank id=dead-code:high --rank high", "cd"],
    ["--sort file", "bdcae"],
    ["--sort severity,rank", "dcbae"],
  ])("%s", (line, expected) => expect(texts(line.split(" "))).toBe(expected));

  test.each([
    ["", 0],
    ["--fail-on warning", 1],
    ["--fail-on style --severity info", 0],
    ["--fail-on high", 1],
    ["--fail-on medium --ignore range-check", 0],
    ["--rerank category=casing:error", 1],
    ["--rerank category=casing:error --fail-on never", 0],
    ["--rerank category=casing:error --fail-on unchecked", 0],
    ["--severity eror", 2],
    ["--ignore pth=src", 2],
  ])("the status with '%s' is %i", (line, status) =>
    expect(fmt(line.split(" ").filter(Boolean), { input: MIXED }).status).toBe(status),
  );

  test("counts, groups and repeats", () => {
    expect(fmt(["--count", "--dedupe"], { input: MIXED + MIXED }).records).toEqual([
      { type: "count", by: {}, count: 5 },
    ]);
    expect(fmt(["--count-by", "tool", "--format", "text"], { input: MIXED }).stdout).toBe("3  t\n2  codepeer\n");
    expect(
      fmt(["--group-by", "severity", "--format", "text"], { input: MIXED }).stdout.match(/^\w+ \(\d\)$/gm),
    ).toEqual(["warning (2)", "style (2)", "info (1)"]);
  });

  test("a rules file of version 1", () => {
    const rules = readFileSync(join(STORED, "rules-v1.toml"), "utf8");
    const { records } = fmt(["--rules", "rules.toml", "--show-suppressed"], {
      input: MIXED,
      cwd: folder({ "rules.toml": rules }),
    });
    expect(records.map(({ severity, rank, suppression }) => [severity, rank, suppression?.reason])).toEqual([
      ["style", undefined, undefined],
      ["style", undefined, "generated code"],
      ["warning", "medium", undefined],
      ["error", "high", undefined],
      ["info", undefined, undefined],
    ]);
  });

  test.each([
    ["version = 2\n[later]\n", /version 2, from a newer/],
    ['[[rule]]\npth = "gen"\nsuppress = "x"\n', /rule 1: unknown key pth.*path/],
    [Buffer.from('[[rule]]\npath = "größe"', "latin1"), /line 2 is not UTF-8/],
    ["[[rule]\n", /rules:1:/],
    ['<R><Message_Rule Matching_Probability="LOW"><P String_To_Match="ODD"/></Message_Rule></R>', /"ODD" is nothing/],
    ["<R><Message_Rule></R>", /rules:1: .*not valid XML/],
  ])("a rules file is refused: %j", (rules, reason) => {
    expect(fmt(["--rules", "rules"], { cwd: folder({ rules }) })).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(reason),
    });
  });

  test("CodePeer's message patterns, named by the project", () => {
    const rule = (level, ...words) =>
      `<Message_Rule Matching_Probability="${level}">${words.map((word) => `<Pattern String_To_Match="${word}"/>`).join("")}</Message_Rule>`;
    const cwd = folder({
      "p.xml": `<?xml version="1.0"?><Rules>${rule("SUPPRESSED", "CHECK_MIGHT_FAIL", "ARRAY_INDEXING_CHECK")}${rule("LOW", "CHECK_MIGHT_FAIL")}</Rules>`,
      "app.gpr": 'project App is package CodePeer is for Additional_Patterns use "p.xml"; end CodePeer; end App;',
    });
    const { records } = fmt(["-P", "app.gpr"], { cwd, input: CODEPEER_TEXT });
    expect(records.map(({ id, rank }) => `${id} ${rank}`)).toEqual(["divide-by-zero low", "test-always-true high"]);
    rmSync(join(cwd, "p.xml"));
    expect(fmt(["-P", "app.gpr"], { cwd })).toMatchObject({ status: 0, records: [{ id: "patterns-ignored" }] });
  });

  test("at a terminal with no input, it says what it wants", (context) => {
    need(context, "script");
    expect(atTerminal("ada-msg-fmt")).toMatchObject({
      status: 2,
      stdout: expect.stringContaining("gprbuild 2>&1 | ada-msg-fmt"),
    });
  });
});

describe("suppression in the source", () => {
  const files = {
    "f.adb": `function F (X : Integer) return Integer is
   U : Integer;  --  adapipe: ignore gnatwv: kept for the debugger
   V : Integer;  --  adapipe: ignore gnatwk
begin
   return 1 / X;
   pragma Annotate (CodePeer, False_Positive, "Divide By Zero", "X is odd");
end F;
`,
    "clean.adb": "procedure Clean is\nbegin\n   null;  --  adapipe: ignore gnatwr\nend Clean;\n",
  };
  const warning = (line) => `f.adb:${line}:04: warning: variable is never read and never assigned [-gnatwv]\n`;
  const input = `${warning(2)}${warning(3)}f.adb:5:13: medium: divide by zero might fail: requires X /= 0\n`;

  test("keeps the reason, and reports what is unused", () => {
    const cwd = folder(files);
    expect(fmt([], { cwd, input }).records.map(({ id, line }) => `${id} ${line}`)).toEqual([
      "-gnatwv 3",
      "unused-suppression 3",
    ]);
    expect(fmt(["--show-suppressed"], { cwd, input }).records.filter(({ suppression }) => suppression)).toMatchObject([
      { suppression: { reason: "kept for the debugger", file: "f.adb", line: 2 } },
      { suppression: { reason: "X is odd", line: 6 }, review: { status: "false-positive" } },
    ]);
  });

  test("one is unused only where its tool has run on its file", () => {
    const unused = (log, ...args) =>
      fmt(["--id", "unused-*", ...args], { cwd: folder(files), input: log })
        .of("message")
        .map(({ file, line }) => `${file}:${line}`);
    expect(unused("f.adb:1:01: high warning: subp always fails\n")).toEqual(["f.adb:6"]);
    expect(unused("   [Ada]          clean.adb\n")).toEqual(["clean.adb:3"]);
    expect(unused("", "--covers", "clean.adb")).toEqual(["clean.adb:3"]);
    expect(unused('clean.adb:1:01: error: missing ";"\n')).toEqual([]);
  });
});
