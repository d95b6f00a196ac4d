import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { METRICS } from "../tools/metric/src/metrics.ts";
import { atTerminal, folder, ROOT, run, shell } from "./helpers/index.ts";

const SOURCES = {
  "motor.ads": "package Motor is\n   procedure Start (Speed : Integer) with Pre => Speed > 0;\nend Motor;\n",
  "motor.adb": `--  Drives the motor.
package body Motor is
   procedure Start (Speed : Integer) is
   begin
      if Speed > 10 and then Cold then  --  Größe
         return;
      elsif Speed > 5 then
         Ramp (16#FF#, 'é');
      end if;
   exception
      when others => null;
   end Start;
end Motor;
`,
  "main.adb": "with Motor;\n\nprocedure Main is\nbegin\n   Motor.Start (1);\nend Main;\n",
};

const metric = (args, files = SOURCES) => run("ada-metric", args, { cwd: folder(files) });
const unitsOf = ({ records }) => records.filter(({ scope }) => scope === "unit");
const namesOf = (result) => unitsOf(result).map(({ name }) => name);

describe("records", () => {
  test("come for each file and its units, and the total last", () => {
    const { status, records } = metric(["motor.adb", "main.adb"]);
    expect(status).toBe(0);
    expect(records).toMatchObject([
      { scope: "file", file: "motor.adb", metrics: { all_lines: 13, comment_lines: 1, lsloc: 7, max_complexity: 4 } },
      { scope: "unit", name: "Motor", kind: "package body", line: 2, column: 1, endLine: 13, depth: 0 },
      { name: "Start", qualifiedName: "Motor.Start", line: 3, column: 4, metrics: { cyclomatic_complexity: 4 } },
      { scope: "file", file: "main.adb" },
      { name: "Main", kind: "procedure body" },
      { scope: "total", metrics: { files: 2, all_lines: 19, comment_percentage: 11.11, average_complexity: 2.5 } },
    ]);
  });

  test("hold just the metrics of the table, each in its scopes", () => {
    const tagged = { "t.ads": "package T is type R is tagged null record; procedure P; end;" };
    const { records } = metric([".", "--coupling"], { ...SOURCES, ...tagged });
    const seen = new Set(
      records.flatMap(({ scope, metrics }) => Object.keys(metrics).map((name) => `${scope} ${name}`)),
    );
    expect(seen).toEqual(new Set(METRICS.flatMap(({ name, scopes }) => scopes.map((scope) => `${scope} ${name}`))));
  });

  test("of no input are a total of nothing", () => {
    const { status, records } = run("ada-metric");
    expect([status, records.length, records[0].metrics.files]).toEqual([0, 1, 0]);
    expect(records[0].metrics).not.toHaveProperty("average_complexity");
  });

  test("are the same however a source was saved", () => {
    const text = SOURCES["motor.adb"];
    const variants = {
      "plain.adb": text,
      "bom-crlf.adb": `\ufeff${text.replaceAll("\n", "\r\n")}\x1a`,
      "cr.adb": text.replaceAll("\n", "\r"),
      "latin1.adb": Buffer.from(text, "latin1"),
      "utf16.adb": Buffer.from(`\ufeff${text}`, "utf16le"),
      "upper.adb": text.toUpperCase().replaceAll("   ", "\t").trimEnd(),
      "brackets.adb": text.replace("'é'", `'["E9"]'`),
    };
    const { status, records } = metric(["."], variants);
    const figures = (name) => records.filter(({ file }) => file === name).map(({ line, metrics }) => [line, metrics]);
    expect(status).toBe(0);
    for (const name of Object.keys(variants)) expect(figures(name), name).toEqual(figures("plain.adb"));
  });

  test("are marked where an error touches them", () => {
    const broken =
      "package body B is\nprocedure X is begin null; end;\nprocedure Y is begin A := ; end;\nprocedure Z is begin null; end;\nend;";
    const { status, records } = metric(["b.adb", "main.adb"], { ...SOURCES, "b.adb": broken });
    expect([status, records[0]]).toMatchObject([1, { id: "syntax-error", line: 3 }]);
    expect(namesOf({ records })).toEqual(["B", "X", "Y", "Z", "Main"]);
    expect(records.filter((r) => r.incomplete).map((r) => r.name ?? r.scope)).toEqual(["file", "B", "Y", "total"]);
    expect(metric(["main.adb", "missing.adb"]).records.at(-1)).toMatchObject({
      incomplete: true,
      metrics: { files: 1 },
    });
  });

  test("come from long and deep code", () => {
    const files = {
      "long.adb": `procedure P is begin if A${" and then A".repeat(100_000)} then null;${" elsif B then null;".repeat(100_000)} end if; end;`,
      "deep.adb": `procedure P is begin ${"loop ".repeat(499)} return; ${"end loop; ".repeat(499)} end;`,
    };
    expect(unitsOf(metric(["long.adb", "deep.adb"], files)).map(({ metrics }) => metrics)).toMatchObject([
      { statement_complexity: 100_002, expression_complexity: 100_000 },
      { max_loop_nesting: 499, essential_complexity: 500 },
    ]);
  });
});

describe("options", () => {
  test("--max and --min give messages and status 1", () => {
    const limits = [
      "--max",
      "cyclomatic_complexity=3,body:code_lines=9",
      "--max=file:all_lines=6",
      "--min",
      "average_complexity=3",
    ];
    const result = metric([".", "--metrics", "lsloc", ...limits]);
    expect(result.status).toBe(1);
    expect(result.of("message").map(({ file, line, text }) => [file, line, text])).toEqual([
      ["motor.adb", 1, "all_lines of the file is 13, above the limit of 6"],
      ["motor.adb", 3, "cyclomatic_complexity of Motor.Start is 4, above the limit of 3"],
      ["motor.adb", 3, "code_lines of Motor.Start is 10, above the limit of 9"],
      [undefined, undefined, "average_complexity of the input is 2.5, below the limit of 3"],
    ]);
    expect(metric([".", "--max", "cyclomatic_complexity=4"]).status).toBe(0);
  });

  test.each([
    ["--max cyclomatic_complexty=3", "did you mean cyclomatic_complexity?"],
    ["--max lsloc", "takes METRIC=NUMBER"],
    ["--max file:unit_nesting=1", "a file has no unit_nesting"],
    ["--min bdy:lsloc=1", "did you mean body?"],
    ["--metrics halsted", "did you mean halstead?"],
    ["--top 1 --by files", "nothing to rank by"],
    ["--scope all", "unit, file or total"],
    ["--merge", "reads records from standard input"],
  ])("%s is refused", (words, reason) => {
    expect(metric([".", ...words.split(" ")])).toMatchObject({
      status: 2,
      stdout: "",
      stderr: expect.stringContaining(reason),
    });
  });

  test("--top gives the worst units and the total", () => {
    expect(metric([".", "--top", "2"]).records.map(({ name, scope }) => name ?? scope)).toEqual([
      "Start",
      "Main",
      "total",
    ]);
    expect(namesOf(metric([".", "--top", "1", "--by", "maintainability_index"]))).toEqual(["Start"]);
    expect(unitsOf(metric([".", "--top", "1", "--by", "unit_fan-in_coupling"]))).toMatchObject([{ file: "motor.ads" }]);
  });

  test("--metrics, --scope, --no-local and --declarations choose what is printed", () => {
    const { records } = metric([".", "--metrics", "lsloc,average_complexity", "--scope", "total"]);
    expect(records.map(({ metrics }) => metrics)).toEqual([
      { files: 3, bodies: 2, lsloc: 12, total_complexity: 5, average_complexity: 2.5 },
    ]);
    expect(metric([".", "--metrics", "no-halstead"]).stdout).not.toContain("halstead");
    expect(namesOf(metric(["motor.adb", "--no-local"]))).toEqual(["Motor"]);
    expect(namesOf(metric(["motor.ads", "--declarations"]))).toEqual(["Motor", "Start"]);
  });

  test("--count-handlers and -gnateD change what is counted", () => {
    expect(unitsOf(metric(["motor.adb", "--count-handlers"]))[1].metrics.cyclomatic_complexity).toBe(5);
    const files = { "p.adb": "procedure P is begin\n#if Log then\nPut;\n#end if;\nnull; end;" };
    const statements = (value) => metric(["p.adb", `-gnateDLog=${value}`], files).records.at(-1).metrics.all_stmts;
    expect([statements("True"), statements("False")]).toEqual([2, 1]);
  });
});

describe("--merge", () => {
  const merged = (options, mergeOptions = "", filter = "cat") => {
    const shards = `(ada-metric main.adb motor.adb ${options}; ada-metric motor.ads ${options})`;
    return shell(`${shards} | ${filter} | ada-metric --merge ${mergeOptions}`, { cwd: folder(SOURCES) });
  };

  test.each(["", "--coupling", "--metrics comment_percentage,average_complexity", "--scope total", "--no-local"])(
    "gives the output of a single run with %j",
    (options) =>
      expect(merged(options)).toMatchObject({
        status: 0,
        stdout: metric([".", ...options.split(" ").filter(Boolean)]).stdout,
      }),
  );

  test("ranks, checks limits and merges its own output", () => {
    expect(merged("--top 1", "--top 1").stdout).toBe(metric([".", "--top", "1"]).stdout);
    expect(merged("", "--max lsloc=6").of("message")).toMatchObject([{ id: "metric-limit", file: "motor.adb" }]);
    expect(merged("--coupling", "", "ada-metric --merge").stdout).toBe(merged("--coupling").stdout);
  });

  test("counts a file once that two shards measured", () => {
    const result = shell("(ada-metric .; ada-metric main.adb) | ada-metric --merge", { cwd: folder(SOURCES) });
    expect(result.of("message")).toMatchObject([{ id: "duplicate-file", file: "main.adb" }]);
    expect(result.of("metric")).toEqual(metric(["."]).records);
  });

  test.each([
    ["", "--coupling", "cat", "cannot-merge"],
    ["--coupling --top 1 --by unit_fan-in_coupling", "", "cat", "cannot-merge"],
    ["", "", `grep '"unit"'`, "cannot-merge"],
    ["", "", `sed '2s/"lsloc":2/"lsloc":"2"/'`, "cannot-merge"],
    ["", "", "sed '$d'", "shard-mismatch"],
    ["--metrics lines", "--max lsloc=1", "cat", "shard-mismatch"],
  ])("says what it cannot do: %j %j %j", (options, mergeOptions, filter, id) => {
    expect(merged(options, mergeOptions, filter).of("message")).toMatchObject([{ id }]);
  });

  test("leaves out a total that only some shards have", () => {
    const line = "(ada-metric main.adb; ada-metric motor.adb --metrics lsloc) | ada-metric --merge";
    expect(shell(line, { cwd: folder(SOURCES) }).records.at(-1).metrics).toEqual({ files: 2, lsloc: 9 });
  });
});

describe("views", () => {
  test("a terminal shows the worst units and the totals", () => {
    expect(atTerminal("stty cols 80; ada-metric", { cwd: folder(SOURCES), env: { NO_COLOR: "1" } }).stdout)
      .toMatchInlineSnapshot(`
      "Cyclomatic  Essential  Lines  Nesting  MI  Unit         File
               4          2     10        2  62  Motor.Start  motor.adb:3
               1          1      4        1  75  Main         main.adb:3

      Size    3 files · 4 units · 22 lines · 12 LSLOC
      Lines   20 code · 1 comment · 1 blank · 9.52% commented
      Public  1 subprogram · 1 with contracts · 0 types
      Bodies  2 · averaging 7 lines · complexity 2.5 · maintainability 68.5
      "
    `);
  });

  test("a narrow terminal gets lines that fit, wide characters and all", () => {
    const cwd = folder({ "a-rather-long-name-for-a-file.adb": `procedure ${"計算".repeat(20)} is begin null; end;` });
    const { stdout } = atTerminal("stty cols 44; ada-metric", { cwd, env: { NO_COLOR: "1" } });
    expect(stdout).toMatch(/1 {2}…[計算]+ +….*file\.adb:1\n/);
    for (const line of stdout.split("\n")) expect(line.replace(/[計算]/g, "..").length).toBeLessThanOrEqual(44);
  });

  test("CSV has no formulas", () => {
    const { stdout } = metric([".", "--format", "csv", "--metrics", "lsloc", "--scope", "unit"], {
      "=1,a.ads": 'function "+" return T;',
    });
    expect(stdout).toBe(
      `scope,file,line,column,name,qualifiedName,kind,incomplete,files,lsloc\nunit,"'=1,a.ads",1,1,"""+""","""+""",function,,,1\n`,
    );
  });
});

describe("the manual", () => {
  const page = readFileSync(join(ROOT, "docs/ada-metric.md"), "utf8");

  test("lists each metric as the table defines it", () => {
    const rows = [...page.matchAll(/^\| `(\S+)` +\| ([UFT ]*[UFT]) +\| (.+?) +\|$/gm)].map((match) => match.slice(1));
    const letters = (scopes) => scopes.map((scope) => scope[0].toUpperCase()).join(" ");
    expect(rows).toEqual(METRICS.map(({ name, scopes, description }) => [name, letters(scopes), description]));
  });

  test("agrees with --list-metrics", () => {
    const listed = run("ada-metric", ["--list-metrics"]).stdout.match(/(?<=^ {2})\S+/gm);
    expect(listed).toEqual(METRICS.map(({ name }) => name));
  });

  test("has each option", () => {
    const options = run("ada-metric", ["--help"]).stdout.split(/^Options:|^Input:/m)[1];
    for (const [, option] of options.matchAll(/^ {2}(--[\w-]+)/gm)) expect(page).toContain(`| \`${option}`);
  });
});
