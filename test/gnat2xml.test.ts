import { readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { grammarFixtures } from "../packages/syntax/fixtures/index.ts";
import { parse, walk } from "../packages/syntax/src/index.ts";
import { SHAPES } from "./fixtures/shapes.ts";
import { folder, need, run, shell } from "./helpers/index.ts";

const gnat2xml = (cwd, ...args) => run("adapipe", ["gnat2xml", ...args], { cwd });
const FIXTURES = Object.fromEntries(grammarFixtures.map(({ name, source }) => [name, source.text]));

/** Converts files and validates the output. Gives all the XML. */
function validated(files, status) {
  const cwd = folder(files);
  expect(gnat2xml(cwd, "--output-dir=xml", ...Object.keys(files)).status).toBe(status);
  const check = shell("adapipe gnat2xsd > s.xsd && xmllint --huge --noout --schema s.xsd xml/*", { cwd });
  expect(check.stderr.split("\n").filter((line) => !/ validates$|^$/.test(line))).toEqual([]);
  expect(check.status).toBe(0);
  return readdirSync(join(cwd, "xml"))
    .map((name) => readFileSync(join(cwd, "xml", name), "utf8"))
    .join("");
}

describe("the output fits the schema", () => {
  test("for every kind of node, and loses no defining name or literal", (context) => {
    need(context, "xmllint");
    const xml = validated(FIXTURES, 0);
    const kinds = [];
    for (const { source } of grammarFixtures) walk(parse(source).root, ({ kind }) => void kinds.push(kind));
    expect(xml.match(/<defining_(?!expanded)\w+ def_name/g)).toHaveLength(
      kinds.filter((kind) => kind === "defining_name").length,
    );
    expect(xml.match(/<(?:integer|real)_literal /g)).toHaveLength(
      kinds.filter((kind) => kind === "numeric_literal").length,
    );
    expect(xml).not.toMatch(/kind="misplaced"| def="null"/);
  });

  test("for broken code", (context) => {
    need(context, "xmllint");
    const damaged = Object.entries(FIXTURES).flatMap(([name, text]) =>
      [7, 11, 23].map((step) => [
        `${step}-${name}`,
        text
          .split(" ")
          .filter((_, index) => index % step !== 0)
          .join(" "),
      ]),
    );
    expect(validated(Object.fromEntries(damaged), 1)).toContain('<extension kind="error">');
  });

  test("which refuses a document that is wrong", (context) => {
    need(context, "xmllint");
    const line =
      "adapipe gnat2xsd > s.xsd; adapipe gnat2xml main.adb | sed s/integer_literal/null_component/ | xmllint --noout --schema s.xsd -";
    expect(shell(line, { cwd: folder(SHAPES) }).stderr).toContain("fails to validate");
  });
});

test("elements and attributes are those of the manual", (context) => {
  need(context, "xmllint");
  const cwd = folder(SHAPES);
  writeFileSync(join(cwd, "out.xml"), gnat2xml(cwd, "main.adb").stdout);
  const expected = {
    "/compilation_unit/@unit_kind": "A_Procedure_Body",
    "/compilation_unit/@unit_class": "A_Public_Declaration_And_Body",
    "/compilation_unit/@unit_origin": "An_Application_Unit",
    "/compilation_unit/@source_file": "main.adb",
    "//parameter_specification/@mode": "out",
    "//assignment_variable_name_q/identifier/@ref": "ada://parameter/Main+2:11/Result+2:17",
    "//assignment_variable_name_q/identifier/sloc/@col": "2",
    "//assignment_variable_name_q/identifier/sloc/@endcol": "7",
    "//assignment_expression_q/function_call/@type": "ada://ordinary_type/Standard/Integer",
    "//unary_minus_operator/@ref_name": '"-"',
    "//indexed_component//selector_q/identifier/@ref_name": "Size",
    "//type_conversion/converted_or_qualified_subtype_mark_q/identifier/@type": "null",
    "//qualified_expression//function_call/@type": "ada://ordinary_type/Standard/Float",
    "//slice//discrete_simple_expression_range/upper_bound_q/integer_literal/@lit_val": "2",
    "count(//record_aggregate//positional_array_aggregate//integer_literal)": "3",
    "//entry_call_statement/label_names_ql/*/@def_name": "Again",
    "name(//entry_call_statement/called_name_q/*)": "indexed_component",
    "//is_prefix_notation/../../prefix_q//selector_q/*/@ref_name": "Area",
    "count(//is_prefix_notation)": "1",
    "//implementation_defined_pragma/@pragma_name": "Unreferenced",
  };
  const query = `concat(${Object.keys(expected).join(',"|",')})`;
  const { stdout } = shell('xmllint --xpath "$QUERY" out.xml', { cwd, env: { QUERY: query } });
  expect(stdout.trim().split("|")).toEqual(Object.values(expected));
});

test("a subunit has its full name and its own", () => {
  const cwd = folder({ ...SHAPES, "main-t.adb": "separate (Main) task body T is begin null; end T;" });
  expect(gnat2xml(cwd, "main-t.adb").stdout).toMatch(
    /unit_kind="A_Task_Body_Subunit" unit_class="A_Separate_Body" \S+ unit_full_name="Main.T" def_name="T"/,
  );
});

test("a chain of 10,000 operators is converted", () => {
  const cwd = folder({ "p.ads": `package P is X : Integer := 1${" + 1".repeat(10_000)}; end P;` });
  expect(gnat2xml(cwd, "--compact", "-mxml", "p.ads")).toMatchObject({ status: 0, stderr: "" });
  expect(readFileSync(join(cwd, "xml/p.ads.xml"), "latin1").match(/<plus_operator /g)).toHaveLength(10_000);
});

describe("switches", () => {
  test("a project's sources go to the folder, and an unchanged output is not touched", () => {
    const cwd = folder({ ...SHAPES, "app.gpr": "project App is end App;" });
    const convert = () => gnat2xml(cwd, "-Papp", "--incremental", "-j2", "-v", "-output-dir=xml");
    expect(convert()).toMatchObject({ status: 0, stdout: "", stderr: "xml/main.adb.xml\nxml/shapes.ads.xml\n" });
    const written = statSync(join(cwd, "xml/main.adb.xml")).mtimeMs;
    convert();
    expect(statSync(join(cwd, "xml/main.adb.xml")).mtimeMs).toBe(written);
  });

  test("--compact has the source in well-formed comments", () => {
    const { stdout } = gnat2xml(folder({ "p.ads": "package P is --- x\nend P;" }), "--compact", "p.ads");
    expect(stdout).toContain("<!-- package P is - - - x -->");
    expect(stdout).toContain('type="null" sloc="1:9..1:9">');
  });

  test("what would give a wrong result is refused", () => {
    const cwd = folder({ "a/p.ads": "package P is end;", "b/p.ads": "package P is end;" });
    expect(gnat2xml(cwd, "-mxml", "a/p.ads", "b/p.ads").stderr).toContain("would both be written to p.ads.xml");
  });
});
