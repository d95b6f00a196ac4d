import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { folder, need, ROOT, run } from "./helpers/index.ts";

const project = (metrics = "") => `project App is
   for Source_Dirs use ("src"); for Object_Dir use "obj";
   package Metrics is for Default_Switches ("Ada") use (${metrics}); end Metrics;
end App;`;

const FILES = {
  "app.gpr": project(),
  "src/lib.ads":
    'package Lib is\n   type T is tagged null record;  --  A class\n   function "<" (L, R : T) return Boolean;\nend Lib;\n',
  "src/lib.adb": `package body Lib is
   function "<" (L, R : T) return Boolean is
   begin
      loop
         exit when Done;
      end loop;
      return True;
   end "<";
end Lib;
`,
  "src/main.adb": "with Lib;\nprocedure Größe is\nbegin\n   null;\nend Größe;\n",
};

function gnatmetric(words, extra = {}) {
  const files = { ...FILES, ...extra };
  const cwd = folder(files);
  const { status, stdout, stderr } = run("adapipe", ["gnatmetric", ...words.split(" ")], { cwd });
  const written = readdirSync(cwd, { recursive: true }).filter(
    (name) => !(name in files) && statSync(join(cwd, name)).isFile(),
  );
  return {
    cwd,
    status,
    stdout,
    stderr,
    written: written.sort(),
    read: (name) => readFileSync(join(cwd, name), "utf8"),
  };
}

const metricsIn = (xml) => [...new Set([...xml.matchAll(/<metric name="([^"]+)"/g)].map(([, name]) => name))];

describe("text", () => {
  test("of a source", () => {
    expect(gnatmetric("-sfn src/lib.adb").read("src/lib.adb.metrix")).toMatchInlineSnapshot(`
      "Metrics computed for lib.adb
      containing package body Lib

      === Code line metrics ===
        all lines           : 9
        code lines          : 9
        comment lines       : 0
        end-of-line comments: 0
        comment percentage  : 0.00
        blank lines         : 0

      Lib (package body - library item at lines  1: 9)

      === Code line metrics ===
         all lines           : 9
         code lines          : 9
         comment lines       : 0
         end-of-line comments: 0
         comment percentage  : 0.00
         blank lines         : 0

      === Element metrics ===
         all subprogram bodies    : 1
         all statements           : 3
         all declarations         : 3
         logical SLOC             : 6
         maximal unit nesting     : 1
         maximal construct nesting: 3

         "<" (function body at lines  2: 8)

         === Code line metrics ===
            all lines           : 7
            code lines          : 7
            comment lines       : 0
            end-of-line comments: 0
            comment percentage  : 0.00
            blank lines         : 0

         === Element metrics ===
            all statements           : 3
            all declarations         : 2
            logical SLOC             : 5
            maximal construct nesting: 2
            all parameters           : 2
            IN parameters            : 2
            OUT parameters           : 0
            IN OUT parameters        : 0

         === Complexity metrics ===
            statement complexity     : 2
            expression complexity    : 0
            cyclomatic complexity    : 2
            essential complexity     : 2
            maximum loop nesting     : 1
            extra exit points        : 0
      "
    `);
  });

  test("of the summary", () => {
    expect(gnatmetric("-Papp -sfn --lines-all --syntax-all --complexity-all --coupling-all").stdout)
      .toMatchInlineSnapshot(`
      "Line metrics summed over 3 units
        all lines            : 18
        code lines           : 18
        comment lines        : 0
        end-of-line comments : 1
        comment percentage   : 5.56
        blank lines          : 0

      Average lines in body: 5.50

      Element metrics summed over 3 units
        all statements      : 4
        all declarations    : 8
        logical SLOC        : 12

       1 public types in 1 units
       including
          1 tagged types

       1 type declarations in 1 units

       1 public subprograms in 1 units

       2 subprogram bodies in 2 units

      Average cyclomatic complexity: 1.50

      Coupling metrics:
      =================
          Unit Lib (lib.ads)
             tagged fan-out coupling   : 0
             hierarchy fan-out coupling: 0
             tagged fan-in coupling    : 0
             hierarchy fan-in coupling : 0
             control fan-out coupling  : 0
             control fan-in coupling   : 1
             unit fan-out coupling     : 0
             unit fan-in coupling      : 1

          Unit Größe (main.adb)
             control fan-out coupling  : 1
             control fan-in coupling   : 0
             unit fan-out coupling     : 1
             unit fan-in coupling      : 0
      "
    `);
  });

  test("names sources by their absolute paths, and says when they have errors", () => {
    const { cwd, status, stderr, stdout, read } = gnatmetric("bad.adb", {
      "bad.adb": "procedure Bad is begin X := ; end;",
    });
    expect([status, stderr]).toEqual([1, expect.stringContaining("bad.adb:1:29: error:")]);
    expect(read("bad.adb.metrix")).toContain(`Metrics computed for ${join(cwd, "bad.adb")}\n`);
    for (const text of [stdout, read("bad.adb.metrix")]) expect(text).toContain("incomplete");
  });
});

test.each([
  ["src/lib.ads", ["src/lib.ads.metrix"]],
  ["src/lib.ads -x -d out -o .txt -og all.txt", ["all.txt", "metrix.xml", "out/lib.ads.txt"]],
  [
    "src/lib.ads --output-dir=out --xml-file-name=m.xml --generate-xml-schema",
    ["m.xml", "m.xsd", "out/lib.ads.metrix"],
  ],
  ["src/lib.ads -nt", ["metrix.xml"]],
  ["src/lib.ads --lines-average --unit-coupling-in", []],
  ["-P app.gpr -x", ["obj/lib.adb.metrix", "obj/lib.ads.metrix", "obj/main.adb.metrix", "obj/metrix.xml"]],
  ["-Papp lib.ads -xs --subdirs=m", ["obj/m/lib.ads.metrix", "obj/m/metrix.xml", "obj/m/metrix.xsd"]],
  ["-Papp lib.ads -x -no_objects_dir -subdirs=m", ["lib.ads.metrix", "metrix.xml"]],
  ["-files list -j2 -q -cargs -gnat05 -Isrc", ["src/lib.adb.metrix", "src/lib.ads.metrix"]],
  ["-Papp -U lib", ["obj/lib.adb.metrix", "obj/lib.ads.metrix"]],
  ["-Papp -U --ignore=list", ["obj/main.adb.metrix"]],
])("%s writes to the old places", (words, written) => {
  expect(gnatmetric(words, { list: "src/lib.ads\r\nsrc/lib.adb\r\n" })).toMatchObject({
    status: 0,
    stderr: "",
    written,
  });
});

test("the XML is valid by its schema, and holds units in a tree", (context) => {
  need(context, "xmllint");
  const { cwd, stdout } = gnatmetric("-nt -xs src a&<b.ads --complexity-all --lines-all --coupling-all", {
    "a&<b.ads": "",
  });
  const xmllint = (...args) => spawnSync("xmllint", [...args, "metrix.xml"], { cwd, encoding: "utf8" });
  expect([stdout, xmllint("--noout", "--schema", "metrix.xsd").status]).toEqual(["", 0]);
  const value = (path) => xmllint("--xpath", `string(${path})`).stdout.trim();
  const operator = `/global/file/unit[@kind="package body"]/unit[@name='"<"'][@line=2][@col=4]`;
  expect(value(`${operator}/metric[@name="cyclomatic_complexity"]`)).toBe("2");
  expect(value('/global/metric[@name="average_complexity"]')).toBe("1.50");
  expect(value('/global/coupling/file/unit[@name="Lib"]/metric[@name="unit_fan-in_coupling"]')).toBe("1");
});

describe("switches", () => {
  const xml = (words, extra) => gnatmetric(`-ox out.xml -nt ${words}`, extra).read("out.xml");

  test.each([
    ["-lines-code --loop-nesting", ["code_lines", "max_loop_nesting"]],
    ["--statements -declarations", ["all_stmts", "all_dcls", "lsloc"]],
    [
      "--no-lines-all -no-syntax-all --no-complexity-cyclomatic --no-loop-nesting --no-extra-exit-points",
      ["essential_complexity", "average_complexity"],
    ],
    [
      "--contract-all --no-post --no-contract-cyclomatic --lines-spark",
      ["spark_lines", "contract", "contract_complete"],
    ],
  ])("%s chooses metrics", (words, names) => expect(metricsIn(xml(`src ${words}`))).toEqual(names));

  test("of the project apply, and the command line's after them", () => {
    const extra = { "app.gpr": project('"--lines", "--lines-blank"') };
    expect(metricsIn(xml("-Papp --no-lines", extra))).toEqual(["blank_lines"]);
  });

  test("-ne, -nolocal, --param-number and -Wb take effect", () => {
    expect(xml("src/lib.adb")).toContain('"essential_complexity">2<');
    expect(xml("src/lib.adb -ne")).toContain('"essential_complexity">1<');
    expect(xml("src/lib.adb -nolocal")).not.toContain("function body");
    expect(xml("src/lib.ads --param-number")).toMatch(/kind="function".*\s+<metric name="all_parameters">2</);
    expect(gnatmetric("src/main.adb -Wb").read("src/main.adb.metrix")).toContain('Gr["F6"]["DF"]e');
  });

  test("-v and -t speak on standard error", () => {
    expect(gnatmetric("src/lib.ads -v -t").stderr).toMatch(/^gnatmetric .*\nsrc\/lib.ads\nExecution time: /);
  });

  test.each([
    ["src -Ws", "-Ws is not supported"],
    ["src --lines-cod", "did you mean --lines-code?"],
    ["src --output-suffix=/x", "cannot be the suffix"],
    ["src --ignore=nothing", "cannot read nothing"],
  ])("%s is refused", (words, reason) => {
    expect(gnatmetric(words)).toMatchObject({ status: 2, written: [], stderr: expect.stringContaining(reason) });
  });

  test("are all in the manual", () => {
    const page = readFileSync(join(ROOT, "docs/gnatmetric.md"), "utf8");
    const help = run("adapipe", ["gnatmetric", "--help"]).stdout.split(/^Switches:|^Shared switches:/m)[1];
    const spellings = help.match(/(?<=^ {2}|, )-[\w-]+/gm).map((spelling) => spelling.replace(/^--no-(?=.)/, "--"));
    expect(spellings.length).toBeGreaterThan(80);
    for (const spelling of spellings) expect(page.replaceAll("--no-", "--")).toMatch(new RegExp(`\`${spelling}[\` =]`));
  });
});

test("a report replaces neither a source nor another report", () => {
  const overSource = gnatmetric("src/lib.ads -og src/main.adb");
  expect([overSource.status, overSource.read("src/main.adb")]).toEqual([1, FILES["src/main.adb"]]);
  const twins = gnatmetric("src/lib.ads old/lib.ads -d out", { "old/lib.ads": "package Old is end;" });
  expect([twins.status, twins.stderr]).toEqual([1, expect.stringContaining("already holds that of src/lib.ads")]);
  expect(twins.read("out/lib.ads.metrix")).toContain("package Lib");
});
