import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, need, run, shell } from "./helpers/index.ts";

const MAIN = `procedure Main (A, B, C : Integer; D : out Integer) is
   pragma Suppress (Range_Check);
   pragma Optimize (Time);
begin
   if A = A then
      goto Done;
   end if;
   <<Done>> null;
end Main;
`;

const check = (files, ...args) => run("ada-check", args, { cwd: folder({ "main.adb": MAIN, ...files }) });
const places = (result) => result.of("message").map(({ line, id }) => `${line} ${id}`);
const inBody = (statements, declarations = "") =>
  `procedure Main is ${declarations}\nbegin\n${statements}\nend Main;\n`;

describe("choosing rules", () => {
  test("with none named, likely mistakes are found", () => {
    const result = check({}, "main.adb");
    expect(places(result)).toEqual(["1 Unassigned_OUT_Parameters", "5 Same_Operands"]);
    expect(result.records[1]).toMatchObject({ tool: "ada-check", severity: "warning", file: "main.adb", column: 7 });
    expect(result.status).toBe(1);
  });

  test("good code gives no output and status 0", () => {
    expect(check({ "main.adb": inBody("null;") }, ".")).toMatchObject({ stdout: "", status: 0 });
  });

  test("named rules run alone, with their parameters, in any letter case", () => {
    const result = check({}, "main.adb", "--rule", "goto_statements", "--rule", "Maximum_Parameters:3");
    expect(places(result)).toEqual(["1 Maximum_Parameters", "6 GOTO_Statements"]);
    expect(check({}, "main.adb", "--rule", "Maximum_Parameters:N=4").status).toBe(0);
  });

  test("a preset takes more rules, and loses those that are skipped", () => {
    const args = ["--preset", "recommended", "--rule", "GOTO_Statements", "--skip", "Same_Operands"];
    expect(places(check({}, "main.adb", ...args))).toEqual(["1 Unassigned_OUT_Parameters", "6 GOTO_Statements"]);
  });

  test.each([
    ["GOTO_Statement", "did you mean GOTO_Statements?"],
    ["Warnings:u", "not supported: it is the compiler's check"],
    ["Maximum_Parameters:many", "has no parameter many"],
    ["GOTO_Statements:Only_Unconditonal", "did you mean Only_Unconditional?"],
    ["Identifier_Casing:Type=camel", "takes upper, lower, mixed"],
    ["Name_Clashes:none.txt", "cannot read none.txt"],
    ['Silent_Exception_Handlers:"("', "regular expression"],
  ])("--rule %s is refused", (rule, words) => {
    const { status, stderr } = check({}, "main.adb", "--rule", rule);
    expect(stderr).toContain(words);
    expect(status).toBe(2);
  });

  test("a rule that lacks its parameter says so", () => {
    expect(check({}, "main.adb", "--rule", "Forbidden_Pragmas").records).toMatchObject([{ id: "idle-rule" }]);
  });
});

describe("rule files", () => {
  const FILES = {
    "rules/all.rules": `-- Ours\n-from=base.rules\n+R :Rule_7: Forbidden_Pragmas :\n  ALL, -- but\n  Allowed=Optimize\n-RSlices -RSame_Operands\n`,
    "rules/base.rules": "+RSame_Operands +RGOTO_Statements\n",
  };

  test.each([
    ["as written", (text) => text],
    ["in UTF-16 with CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ])("options add up, %s", (_, saved) => {
    const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, saved(text)]));
    const result = check(files, "main.adb", "--rule-file", "rules/all.rules");
    expect(places(result)).toEqual(["2 Forbidden_Pragmas", "6 GOTO_Statements"]);
    expect(result.records[0].text).toMatch(/^Rule_7: /);
  });

  test("a mistake has its place, and --skip gets past an unsupported rule", () => {
    const files = { "a.rules": "+RGOTO_Statements\n  +RStyle_Checks:O\n" };
    const result = check(files, "main.adb", "--rule-file", "a.rules");
    expect(result.records).toMatchObject([{ id: "bad-rule", file: "a.rules", line: 2, column: 3 }]);
    expect(places(check(files, "main.adb", "--rule-file", "a.rules", "--skip", "Style_Checks"))).toEqual([
      "6 GOTO_Statements",
    ]);
  });

  test.each([
    ["-from=a.rules", "includes itself"],
    ["-from=b.rules", "cannot read the rule file"],
    ["GOTO_Statements", "expected +R"],
    ["+RBlocks GOTO_Statements", "not of the form"],
  ])("%s is refused", (text, words) => {
    expect(check({ "a.rules": text }, "main.adb", "--rule-file", "a.rules")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
  });

  test("a project's package Check applies, also through a pipe, until the command line names a rule", () => {
    const project = `project App is\n package Check is\n for Default_Switches ("Ada") use ("-s", "-rules", "-from=a.rules");\n for Rules use ("Same_Operands");\n end Check;\nend App;`;
    const cwd = folder({ "app/main.adb": MAIN, "app/app.gpr": project, "app/a.rules": "+RGOTO_Statements" });
    const expected = ["5 Same_Operands", "6 GOTO_Statements"];
    expect(places(run("ada-check", ["-P", "app/app.gpr"], { cwd }))).toEqual(expected);
    expect(places(shell("ada-gpr-parse app/app.gpr | ada-check", { cwd }))).toEqual(expected);
    expect(run("ada-check", ["-P", "app/app.gpr", "--rule", "Slices"], { cwd }).status).toBe(0);
  });
});

describe("exemptions", () => {
  const on = (rule) => `pragma Annotate (GNATcheck, Exempt_On, "${rule}", "needed");`;
  const off = (rule) => `pragma Annotate (GNATcheck, Exempt_Off, "${rule}");`;

  test("silence a stretch, and are shown on request", () => {
    const files = {
      "main.adb": inBody(`${on("goto_statements")}\ngoto L;\n${off("GOTO_Statements")}\ngoto L; <<L>> null;`),
    };
    expect(places(check(files, ".", "--rule", "GOTO_Statements"))).toEqual(["6 GOTO_Statements"]);
    const [first] = check(files, ".", "--rule", "GOTO_Statements", "--show-suppressed").records;
    expect(first).toMatchObject({ line: 4, suppression: { reason: "needed", line: 3 } });
  });

  test("may be for one parameter", () => {
    const rule = "Forbidden_Pragmas: Page";
    const files = { "main.adb": inBody(`${on(rule)}\npragma Page;\npragma List (On);\n${off(rule)} null;`) };
    expect(places(check(files, ".", "--rule", "Forbidden_Pragmas:Page,List"))).toEqual(["5 Forbidden_Pragmas"]);
  });

  test("that are mistaken get a warning", () => {
    const files = { "main.adb": inBody(`${on("Gotos")}\n${on("Slices")} ${off("Slices")}\n${on("Blocks")} null;`) };
    const result = check(files, ".", "--rule", "Slices,Blocks");
    expect(result.records.map(({ text }) => text)).toEqual([
      "there is no rule Gotos to exempt",
      "nothing here needs the exemption from Slices",
      "the exemption from Blocks lasts to the end of the file",
    ]);
    expect(result.status).toBe(0);
  });
});

describe("--fix", () => {
  const BAD =
    "PROCEDURE Main (A : in out Integer) is\r\nbegin  --  café\r\n   loop\r\n      exit when not (A > 10000);\r\n      A := A - 1;\r\n      null;\r\n   end loop;\r\nend;\r\n";
  const GOOD =
    "procedure Main (A : in out Integer) is\r\nbegin  --  café\r\n   while A > 10_000 loop\r\n      A := A - 1;\r\n   end loop;\r\nend Main;\r\n";

  test("mends until nothing is left, and keeps the encoding and line ends", () => {
    const cwd = folder({ "main.adb": Buffer.from(BAD, "latin1") });
    const fix = () => run("ada-check", [".", "--preset", "style", "--fix"], { cwd });
    expect(fix()).toMatchObject({ status: 0, records: [{ type: "change", file: "main.adb", action: "updated" }] });
    expect(readFileSync(join(cwd, "main.adb"), "latin1")).toBe(GOOD);
    expect(fix()).toMatchObject({ status: 0, stdout: "" });
  });

  test("--diff gives a patch and changes nothing", (context) => {
    need(context, "patch");
    const cwd = folder({ "main.adb": BAD });
    expect(run("ada-check", [".", "--preset", "style", "--diff"], { cwd })).toMatchObject({
      status: 0,
      records: [{ action: "would-change" }],
    });
    expect(readFileSync(join(cwd, "main.adb"), "utf8")).toBe(BAD);
    shell("ada-check . --preset style --diff --format text | patch --binary main.adb", { cwd });
    expect(readFileSync(join(cwd, "main.adb"), "utf8")).toBe(GOOD);
  });

  test.each([
    ["a syntax error", inBody("null; NULL; A := ;")],
    ["code that the preprocessor leaves out", inBody("#if False then\nnull;\n#end if;\nNULL;")],
    ["an exemption", inBody("NULL;  --  adapipe: ignore Lowercase_Keywords")],
  ])("leaves a file with %s", (_, text) => {
    const cwd = folder({ "main.adb": text });
    run("ada-check", [".", "--rule", "Lowercase_Keywords", "--fix"], { cwd });
    expect(readFileSync(join(cwd, "main.adb"), "utf8")).toBe(text);
  });
});

describe("several files", () => {
  const unit = (own, other) => ({
    [`${own}.ads`]: `package ${own} is\n   procedure Run;\nend ${own};\n`,
    [`${own}.adb`]: `with ${other};\npackage body ${own} is\n   procedure Run is begin ${other}.Run; end Run;\nend ${own};\n`,
  });

  test("recursion is followed from file to file", () => {
    const result = check(
      { ...unit("a", "b"), ...unit("b", "a"), ...unit("c", "a") },
      ".",
      "--rule",
      "Recursive_Subprograms",
    );
    expect(result.records.map(({ file, line }) => `${file}:${line}`)).toEqual(["a.ads:2", "b.ads:2"]);
  });

  test("a missing unit is reported once, and only if a rule needs names", () => {
    const files = { "main.adb": `with Absent;\n${inBody("if Absent.X = Absent.X then Absent.P (1, 2); end if;")}` };
    expect(check(files, ".", "--rule", "Same_Operands,Positional_Parameters").records).toMatchObject([
      { id: "missing-unit" },
    ]);
    expect(check(files, ".", "--rule", "GOTO_Statements").stdout).toBe("");
  });
});

describe("the catalog", () => {
  test("--list-rules gives a record for each rule, or for those chosen", () => {
    const all = run("ada-check", ["--list-rules"]).of("catalog");
    expect(all.length).toBeGreaterThan(200);
    expect(all.find(({ id }) => id === "Slices")).toMatchObject({ tool: "ada-check", category: "spark" });
    expect(run("ada-check", ["--list-rules", "--rule", "Slices"]).records).toHaveLength(1);
    for (const preset of ["recommended", "style", "high-integrity", "all"]) {
      expect(run("ada-check", ["--list-rules", "--preset", preset]).records.length).toBeGreaterThan(10);
    }
  });

  test("--explain shows the reason, the parameters and both examples", () => {
    expect(run("ada-check", ["--explain", "maximum_parameters"]).stdout).toMatch(
      /wrong order.*N=6.*Bad.*-- flagged.*Good/s,
    );
    expect(run("ada-check", ["--explain", "Slice"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Slices"),
    });
  });
});

describe("users' rules", () => {
  const rule = (body) =>
    `{ name: "Mine", description: "Mine.", visits: ["goto_statement"], parameters: { N: { type: "integer", default: 1 } }, check(node, file, { N }) { ${body} } }`;
  const REPORT = rule("file.report(node, `N is ${N}`, { fix: [file.replace(node, 'null;')] });");

  test.each([
    ["mine.mjs", `export default ${REPORT};`],
    ["mine.cjs", `module.exports = [${REPORT}];`],
    ["compiled.cjs", `exports.__esModule = true; exports.default = ${REPORT};`],
  ])("are loaded from %s", (name, code) => {
    const [found] = check({ [name]: code }, "main.adb", "--load", name, "--rule", "Mine:7").records;
    expect(found).toMatchObject({ id: "Mine", line: 6, text: "N is 7", fix: { edits: [{ newText: "null;" }] } });
  });

  test("are never loaded unless named", () => {
    expect(check({ "mine.mjs": `export default ${REPORT};` }, ".", "--rule", "Mine").status).toBe(2);
  });

  test("give the same on several threads", () => {
    const text = (n) => `procedure P${n} is begin\n${"null;\n".repeat(8000)}goto L; <<L>> null; end P${n};`;
    const files = Object.fromEntries(Array.from({ length: 80 }, (_, n) => [`p${n}.adb`, text(n)]));
    const cwd = folder({ ...files, "mine.mjs": `export default ${REPORT};` });
    const [one, three] = ["-j1", "-j3"].map((jobs) =>
      run("ada-check", [".", jobs, "--load", "mine.mjs", "--rule", "Mine"], { cwd }),
    );
    expect(three.records).toHaveLength(80);
    expect(three.stdout).toBe(one.stdout);
  });

  test("one that throws is reported, and the others go on", () => {
    const result = check(
      { "mine.mjs": `export default ${rule('throw new Error("oops");')};` },
      "main.adb",
      "--load",
      "mine.mjs",
    );
    expect(places(result)).toEqual(["6 rule-failed", "1 Unassigned_OUT_Parameters", "5 Same_Operands"]);
  });

  test("fixes that never come to rest change nothing", () => {
    const code = `export default ${rule("file.report(node, 'again', { fix: [file.insertBefore(node.first, 'null; ')] });")};`;
    const result = check({ "mine.mjs": code }, "main.adb", "--load", "mine.mjs", "--rule", "Mine", "--fix");
    expect(places(result)).toEqual(["1 fix-skipped", "6 Mine"]);
  });

  test.each([
    ["export const rule = 1;", "default export"],
    [`export default ${REPORT.replace("goto_statement", "goto_statment")};`, "did you mean goto_statement?"],
    [`export default ${REPORT.replace('"Mine"', '"Slices"')};`, "there is a rule Slices already"],
    ["export default {", "cannot load the rules of mine.mjs"],
  ])("a bad module is refused: %#", (code, words) => {
    expect(check({ "mine.mjs": code }, "main.adb", "--load", "mine.mjs")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(words),
    });
  });
});
