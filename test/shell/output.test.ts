import { spawn } from "node:child_process";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, test } from "vitest";
import { atTerminal, environment, folder, MANIFEST, need, parseRecords, run, script, shell } from "../helpers/index.ts";
import { AST, ndjson, spec, UNITS, UPSTREAM_ERROR } from "./samples.ts";

const BROKEN = { "a.ads": "package A is\n   X : Integer\nend A;\n" };
const LONG = `package Long is\n${"   X : Integer := 1;\n".repeat(5000)}end Long;\n`;
const TOOLS = Object.keys(MANIFEST.bin).filter((command) => command !== "adapipe");

describe.each(TOOLS)("%s", (tool) => {
  test("has help with examples, and the package's version", () => {
    const help = run(tool, ["--help"]);
    expect(help).toMatchObject({ status: 0, stderr: "" });
    expect(help.stdout).toMatch(new RegExp(`^Usage: ${tool} [^]* -aP, [^]*\nExamples:\n[^]*${tool}`));
    expect(run(tool, ["--version"]).stdout).toBe(`${tool} ${MANIFEST.version}\n`);
  });

  test("lists its messages, each once", () => {
    const ids = run(tool, ["--list-messages"])
      .of("catalog")
      .map(({ id }) => id);
    expect(ids).toContain("syntax-error");
    expect(new Set(ids).size).toBe(ids.length);
  });

  test("refuses a mistyped option with a suggestion", () => {
    const stderr = `${tool}: unknown option --exlude; did you mean --exclude?\nTry '${tool} --help'.\n`;
    expect(run(tool, ["--exlude", "x"])).toMatchObject({ status: 2, stdout: "", stderr });
  });

  test("is the same through adapipe", () => {
    const cwd = folder(BROKEN);
    // Some tools take no folder of sources.
    const others = {
      "ada-msg-fmt": ["-", "a.ads:1:01: warning: odd\n"],
      "ada-emu-run": ["a.ads"],
      "ada-build": ["-Pa.ads"],
      "ada-testgen": ["-Pa.ads"],
    };
    const [operand, input = ""] = others[tool] ?? ["."];
    const { status, stdout } = run(tool, [operand], { cwd, input });
    expect(stdout).toContain("a.ads");
    // In a folder of its own, since some tools write files.
    const again = run("adapipe", [tool.replace("ada-", ""), operand], { cwd: folder(BROKEN), input });
    expect(again).toMatchObject({ status, stdout });
  });
});

describe("adapipe", () => {
  test("lists every tool in its help, and shows a tool's own", () => {
    const { status, stdout } = run("adapipe", ["--help"]);
    expect(status).toBe(0);
    for (const tool of [...TOOLS, "gnatmetric"]) expect(stdout).toContain(`\n  ${tool.replace("ada-", "")} `);
    expect(run("adapipe", ["help", "ast"]).stdout).toBe(run("ada-ast", ["--help"]).stdout);
    expect(run("adapipe", ["--version"]).stdout).toBe(`adapipe ${MANIFEST.version}\n`);
  });

  test("suggests a tool for a typo", () => {
    expect(run("adapipe", ["metrics"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("did you mean metric?"),
    });
  });
});

describe("formats", () => {
  test("a terminal gets coloured text, unless NO_COLOR is set or records are asked for", (context) => {
    need(context, "script");
    const cwd = folder(BROKEN);
    expect(atTerminal(`${AST} a.ads`, { cwd }).stdout).toContain("\x1b[31merror");
    const plain = atTerminal(`${AST} a.ads`, { cwd, env: { NO_COLOR: "1" } });
    expect(plain).toEqual({ status: 1, stdout: shell(`${AST} a.ads --format text`, { cwd }).stdout });
    expect(plain.stdout).toMatch(/^a\.ads:2:\d+: error: .+ \[syntax-error\]$/m);
    expect(parseRecords(atTerminal(`${AST} a.ads --format ndjson`, { cwd }).stdout)).toHaveLength(2);
  });

  test("text cannot drive the terminal or forge a line", () => {
    const input = ndjson({
      ...UPSTREAM_ERROR,
      text: "\x1b[2J\nb",
      related: [{ file: "c.adb", line: 2, text: "here" }, null],
    });
    const lines = run("ada-ast", ["--format", "text"], { input }).stdout.split("\n");
    expect(lines.slice(0, 2)).toEqual(["up: error: \\x1b[2J\\x0ab [x]", "c.adb:2: note: here"]);
  });

  test("in a tool's own format, messages go to standard error", () => {
    const { stdout, stderr } = run("ada-ast", ["--format", "xml"], { input: ndjson(UPSTREAM_ERROR) });
    expect([stdout.includes("broke"), stderr]).toEqual([false, "up: error: it broke [x]\n"]);
  });

  test("-q hides notes in text, and nothing else", () => {
    const input = ndjson({ ...UPSTREAM_ERROR, severity: "info" }, { ...UPSTREAM_ERROR, severity: "warning" });
    expect(run("ada-ast", ["-q", "--format=text"], { input }).stdout).toBe("up: warning: it broke [x]\n");
    expect(run("ada-ast", ["-q"], { input }).stdout).toBe(input);
  });
});

describe("pipes", () => {
  const start = (args, cwd) => spawn(process.execPath, [script("ada-ast"), ...args], { cwd, env: environment() });

  test("a closed pipe ends the tool quietly", () => {
    const result = shell("ada-ast long.ads | head -1", { cwd: folder({ "long.ads": LONG }) });
    expect(result).toMatchObject({ status: 0, stderr: "", records: [{ id: 1 }] });
  });

  test("a full disk is a failure, in plain words", () => {
    const result = shell("ada-ast a.ads > /dev/full", { cwd: folder({ "a.ads": spec("A") }) });
    expect(result).toMatchObject({ status: 2, stderr: "ada-ast: cannot write the output: no space left on device\n" });
  });

  test("a file's records come out before the input has ended", async () => {
    const child = start(UNITS, folder({ "a.ads": spec("A") }));
    child.stdin.write("a.ads\n");
    const [first] = await once(child.stdout, "data");
    child.stdin.end();
    expect(parseRecords(String(first))).toMatchObject([{ file: "a.ads" }]);
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("a reader that waits holds the tool back, and loses nothing", async () => {
    const cwd = folder({ "long.ads": LONG, "next.ads": spec("Next") });
    const whole = run("ada-ast", ["long.ads"], { cwd }).stdout;
    const child = start(["long.ads", "next.ads"], cwd);
    await once(child.stdout, "readable");
    // The tool cannot have come to this file yet.
    rmSync(join(cwd, "next.ads"));
    const output = await text(child.stdout);
    expect(output.startsWith(whole)).toBe(true);
    expect(parseRecords(output.slice(whole.length))).toMatchObject([{ id: "unreadable-file", file: "next.ads" }]);
  });
});
