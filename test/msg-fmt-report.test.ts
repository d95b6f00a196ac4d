import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Ajv from "ajv-draft-04";
import addFormats from "ajv-formats";
import MarkdownIt from "markdown-it";
import puppeteer from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { fmt, message, ndjson } from "./fixtures/msg-fmt/samples.ts";
import { folder, need, shell } from "./helpers/index.ts";

const HOSTILE = '=1+1 </script><img src=x> | "q" & 100%\x1b[2J';
const FILES = { "src/a b.adb": "procedure A is\nbegin\n\tX := 1 / Y;\nend A;\n" };
const PLACE = { file: "src/a b.adb", line: 3, column: 9 };
const MESSAGES = [
  message({
    tool: "codepeer",
    id: "divide-by-zero",
    text: "Y may be 0",
    ...PLACE,
    rank: "high",
    related: [{ text: "called here", file: "src/a b.adb", line: 1, column: 11 }],
  }),
  message({ tool: "gnat", id: "-gnatyh", severity: "style", text: HOSTILE, ...PLACE, column: 1 }),
  message({
    tool: "codepeer",
    id: "dead-code",
    ...PLACE,
    history: "unchanged",
    review: { status: "intentional", reviewer: "Kim", comment: "spare" },
  }),
  message({ tool: "gprbuild", id: "build-failed", severity: "error", text: "link failed" }),
];
const report = (format, input = ndjson(...MESSAGES), cwd = folder(FILES)) =>
  fmt(["--format", format], { cwd, input }).stdout;

test("text has the source line and a caret, and no control characters", () => {
  const lines = report("text").split("\n");
  expect(lines.slice(0, 4)).toEqual([
    "src/a b.adb:3:9: warning (high): Y may be 0 [divide-by-zero]",
    "    3 |         X := 1 / Y;",
    "      |                ^",
    "      = src/a b.adb:1:11: called here",
  ]);
  expect(lines.at(-2)).toBe("1 error, 2 warnings, 1 style message (1 unchanged, 1 dismissed)");
  expect(lines.join()).not.toContain("\x1b");
});

test("gnu has the compiler's columns, and reads back to ours", () => {
  const text = report("gnu");
  expect(text.split("\n").slice(0, 2)).toEqual([
    "src/a b.adb:3:16: warning: Y may be 0 [divide-by-zero]",
    "src/a b.adb:1:11: note: called here",
  ]);
  expect(fmt([], { cwd: folder(FILES), input: text }).records[0]).toMatchObject({
    ...PLACE,
    related: MESSAGES[0].related,
  });
});

test("a template", () => {
  const input = ndjson(MESSAGES[0]);
  expect(fmt(["--template", "{{{id}}}\\t{line} CWE-{cwe} {status}."], { input }).stdout).toBe(
    "{divide-by-zero}\t3 CWE-369 .\n",
  );
  expect(fmt(["--template", "{lin}"], { input })).toMatchObject({ status: 2, stderr: expect.stringContaining("line") });
});

test.each(["csv", "sarif"])("%s reads back as the same messages", (format) => {
  const cwd = folder(FILES);
  const input = ndjson(...MESSAGES.map((one) => ({ ...one, text: one.text.replace("\x1b", "") })));
  const sorted = (text) => fmt(["--sort", "id"], { cwd, input: text }).records;
  expect(sorted(report(format, input, cwd))).toMatchObject(sorted(input));
});

test("csv has CodePeer's columns, and no formulas", () => {
  expect(report("csv")).toMatch(
    /^File,Line,Column,Category,History,Has_Review,Ranking,Kind,Message,.*\nsrc\/a b.adb,3,16,divide by zero,,FALSE,high,check,/,
  );
  expect(report("csv")).toContain(`"'=1+1`);
});

test("sarif is valid, with rules, fingerprints and code flows", () => {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  const [log, empty] = [JSON.parse(report("sarif")), JSON.parse(report("sarif", ""))];
  for (const one of [log, empty]) expect(validate(one) || validate.errors).toBe(true);
  expect(log.runs.map(({ tool }) => tool.driver.name)).toEqual(["codepeer", "gnat", "gprbuild"]);
  const [{ tool, results }] = log.runs;
  expect(tool.driver.rules[0]).toMatchObject({
    id: "divide-by-zero",
    help: { text: expect.any(String) },
    properties: { tags: ["divide by zero", "external/cwe/cwe-369"] },
  });
  expect(results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "src/a%20b.adb" },
    region: { startLine: 3, startColumn: 9 },
  });
  expect(results[0].codeFlows[0].threadFlows[0].locations).toHaveLength(2);
  expect(results[0].partialFingerprints["adapipe/v1"]).toMatch(/^[\da-f]{16}$/);
  expect(results[1]).toMatchObject({
    ruleIndex: 1,
    baselineState: "unchanged",
    suppressions: [{ justification: "spare" }],
  });
});

test("junit is XML in which what calls for action fails", (context) => {
  need(context, "xmllint");
  const query = (path, input) => shell(`xmllint --xpath '${path}' -`, { input }).stdout.trim();
  const xml = report("junit");
  expect(query("concat(count(//testcase), count(//failure), count(//skipped), /testsuites/@failures)", xml)).toBe(
    "4313",
  );
  expect(query("string((//failure)[2]/@message)", xml)).toBe(HOSTILE.replace("\x1b", "\\x1b"));
  expect(query("count(//testcase)", report("junit", ""))).toBe("1");
});

test("github gets one escaped command for each open message, and none from the log", () => {
  const lines = report("github", `${ndjson(...MESSAGES)}::add-mask::x\n`)
    .trim()
    .split("\n");
  expect(lines[0]).toBe(
    "::warning file=src/a b.adb,line=3,col=9,title=codepeer divide-by-zero::Y may be 0%0Asrc/a b.adb:1:11: called here",
  );
  expect(lines.map((line) => /^::\w+/.exec(line)?.[0])).toEqual(["::warning", "::notice", "::error", undefined]);
});

test("gitlab gets the fields that it requires, and each fingerprint once", () => {
  const issues = JSON.parse(report("gitlab", ndjson(...MESSAGES, MESSAGES[0])));
  expect(issues.map(({ severity }) => severity)).toEqual(["critical", "minor", "critical"]);
  expect(issues[0]).toMatchObject({
    description: "Y may be 0",
    check_name: "divide-by-zero",
    fingerprint: expect.any(String),
    location: { path: PLACE.file, lines: { begin: 3 } },
  });
  expect(JSON.parse(report("gitlab", ""))).toEqual([]);
});

test("markdown is a table in which text stays text", () => {
  const html = new MarkdownIt({ html: true }).render(report("markdown"));
  expect(html.match(/<td>/g)).toHaveLength(16);
  expect(html).toContain("&lt;/script&gt;&lt;img src=x&gt; | &quot;q&quot; &amp; 100%");
});

test("html works in a browser with 50,000 messages, and loads nothing", async (context) => {
  need(context, "chromium");
  const cwd = folder(FILES);
  const many = Array.from({ length: 49_996 }, (_, index) =>
    ndjson(message({ text: `item ${index}`, file: `f${index % 500}.adb`, line: index + 1 })),
  );
  writeFileSync(join(cwd, "report.html"), report("html", ndjson(...MESSAGES) + many.join(""), cwd));
  expect(readFileSync(join(cwd, "report.html"), "utf8")).not.toContain("<img");
  const executablePath = shell("command -v chromium").stdout.trim();
  // Chromium's sandbox does not start as root, which is how CI runs.
  const browser = await puppeteer.launch({
    executablePath,
    pipe: true,
    args: process.getuid?.() === 0 ? ["--no-sandbox"] : [],
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const [requests, errors] = [[], []];
  page.on("request", (request) => requests.push(request.url()));
  page.on("pageerror", (error) => errors.push(error));
  page.on("console", (entry) => errors.push(entry.text()));
  await page.goto(pathToFileURL(join(cwd, "report.html")).href);
  const texts = (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent));

  expect(await texts("output")).toEqual(["50,000 of 50,000"]);
  expect((await texts("details")).length).toBeLessThanOrEqual(200);
  expect((await texts(".text"))[1]).toBe(HOSTILE);
  await page.click("summary");
  expect(await texts("mark")).toEqual(["/", "A"]);
  expect(await texts(".here span")).toEqual(["\tX := 1 / Y;", "procedure A is"]);
  await page.click(".bar");
  expect(await texts(".text")).toEqual(["link failed"]);
  await page.select("[name=by-severity]", "warning");
  await page.type("[name=search]", "f7.adb 49507");
  await page.reload();
  expect(await texts(".text")).toEqual(["item 49507"]);
  expect([new Set(requests.map((url) => url.split("#")[0])).size, errors]).toEqual([1, []]);
});
