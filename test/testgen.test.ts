import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run } from "./helpers/index.ts";
import { copyOf, edit, FIXTURES, implement, read, testgen } from "./helpers/testgen.ts";

const TESTS = "tests/money-test_data-tests.adb";
const STORED = read(FIXTURES, "format-1/money-test_data-tests.adb");
const changed = (result) => result.of("change").filter(({ action }) => action !== "unchanged");
const warnings = (result) => result.of("message").filter(({ severity }) => severity !== "info");
const routines = (text) => [...text.matchAll(/^ {3}procedure (\w+)/gm)].map(([, name]) => name);

function withStoredTests(): string {
  const cwd = copyOf();
  mkdirSync(join(cwd, "tests"));
  writeFileSync(join(cwd, TESTS), STORED);
  return cwd;
}

test("writes a skeleton for each visible subprogram or test case, formatted, and only once", () => {
  const cwd = copyOf();
  expect(testgen(cwd).status).toBe(0);
  expect(routines(read(cwd, TESTS))).toEqual([
    ...["Test_Image", "Test_Image_2", "Test_Concatenate", "Test_Half_Small_Amount"],
    ...["Test_Tax_Due_Odd", "Test_Tax_Due_Zero", "Test_Till_Push"],
  ]);
  expect(changed(testgen(cwd))).toEqual([]);
  testgen(cwd, "--stub --tests-dir=../stubbed");
  const files = ["tests", "stubbed", "obj", "obj/*/harness/*.gpr"];
  expect(changed(run("ada-pp", ["--check", ...files], { cwd }))).toEqual([]);
});

test("a type inherits its parent's tests when only its own file is named", () => {
  const cwd = copyOf();
  testgen(cwd, "src/goods-gifts.ads");
  expect(read(cwd, "tests/goods-gifts-gift_test_data.ads")).toContain("is new Goods.Article_Test_Data.Test");
  expect(read(cwd, "obj/gnattest/harness/goods_gifts_gift_suite.adb")).toContain("Article_Tests.Test_Weight");
  expect(read(cwd, "obj/gnattest/harness/test_runner.adb")).not.toContain("Article");
});

describe("generating again", () => {
  test("reads format 1 whole, and changes nothing in it", () => {
    const cwd = withStoredTests();
    expect(warnings(testgen(cwd, "src/money.ads"))).toEqual([]);
    expect(read(cwd, TESTS)).toBe(STORED);
    expect(routines(read(cwd, TESTS.replace(/b$/, "s")))).toEqual(routines(STORED));
  });

  test("brings an orphan back with its subprogram, and orphans it again to the same text", () => {
    const cwd = withStoredTests();
    const declaration = "function Double (Amount : Cents) return Cents;";
    edit(cwd, "src/money.ads", "private", `${declaration}\nprivate`);
    testgen(cwd, "src/money.ads");
    expect(read(cwd, TESTS)).toContain('\n      Assert (Double (Some_Cents) = 16, "twice");  --  by hand\n');
    edit(cwd, "src/money.ads", declaration, "");
    expect(warnings(testgen(cwd, "src/money.ads"))).toMatchObject([{ id: "orphaned-test", file: TESTS, line: 78 }]);
    expect(read(cwd, TESTS)).toBe(STORED);
  });

  test("follows changed profiles, whatever the order of the overloadings", () => {
    const cwd = withStoredTests();
    edit(
      cwd,
      "src/money.ads",
      /function Image \(Amount[^\n]*\n[^\n]*\n/,
      [
        "function Image (Day : Integer) return String;",
        "function Image (Kind : Test; Short : Boolean) return String;",
        "function Image (Sum : Cents) return String;\n",
      ].join("\n"),
    );
    expect(warnings(testgen(cwd, "src/money.ads")).map(({ id }) => id)).toEqual(["profile-changed", "profile-changed"]);
    const text = read(cwd, TESTS);
    expect(text).toMatch(/Test_Image \([^;]*"Sum : Cents"[^;]*;\s+begin\s+Assert \(Image \(Some_Cents\)/);
    expect(text).toMatch(/Shows_The_Kind \([^;]*"Short : Boolean"[^;]*;\s+begin\s+Assert \(Image \(Audit\)/);
    expect(text).toMatch(/Test_Image_2 \([^;]*"Day : Integer"/);
  });

  test("keeps the tests of a unit that is gone, but does not take a broken spec for an empty one", () => {
    const cwd = copyOf();
    const file = "tests/twice_test_data-tests.adb";
    testgen(cwd);
    implement(cwd, file, "Test_Twice", 'Assert (Twice (2) = 4, "mine");');
    const [before, money] = [read(cwd, file), read(cwd, TESTS)];
    edit(cwd, "src/money.ads", "package Tax is", "package Tax");
    for (const name of ["twice.ads", "twice.adb"]) rmSync(join(cwd, "src", name));
    expect(testgen(cwd).status).toBe(1);
    expect(read(cwd, file)).toContain('--|       Assert (Twice (2) = 4, "mine");');
    expect(read(cwd, TESTS)).toBe(money);
    cpSync(join(FIXTURES, "shop/src"), join(cwd, "src"), { recursive: true });
    testgen(cwd);
    expect(read(cwd, file)).toBe(before);
  });

  test.for([
    ["a later format", STORED.replace("Format, 1", "Format, 2")],
    ["a syntax error", STORED.replace("end Test_Image;", "end Test_Image")],
    ["another origin", STORED.replace(/pragma Annotate \(Testgen, Format.*/, "")],
  ])("leaves tests with %s alone, even with --force", ([, text]) => {
    const cwd = withStoredTests();
    writeFileSync(join(cwd, TESTS), text);
    const result = testgen(cwd, "--force src/money.ads");
    expect([result.status, warnings(result)[0].id, read(cwd, TESTS)]).toEqual([1, "unusable-tests", text]);
  });

  test("keeps edits to fixtures, to the harness and to the list of drivers", () => {
    const cwd = copyOf();
    const [project, list] = ["test_drivers.gpr", "test_drivers.list"].map((name) => `obj/gnattest/harness/${name}`);
    testgen(cwd, "--separate-drivers=unit src/twice.ads src/checkout.ads");
    edit(cwd, "tests/twice_test_data.adb", "null;", "null; --  mine");
    edit(cwd, project, '"-g"', '"-g", "-O1"');
    edit(cwd, list, "twice_runner", "my_own");
    expect(changed(testgen(cwd, "--separate-drivers=unit src/twice.ads src/checkout.ads"))).toEqual([]);
    expect(warnings(testgen(cwd, "--separate-drivers=unit src/twice.ads src/letters.ads"))).toMatchObject([
      { id: "edited-file", file: project },
    ]);
    expect([read(cwd, project).includes("-O1"), read(cwd, list)]).toEqual([true, "my_own\nletters_runner\n"]);
    expect(testgen(cwd, "--separate-drivers=unit --force src/twice.ads").status).toBe(0);
    expect([read(cwd, project).includes("-O1"), read(cwd, "tests/twice_test_data.adb").includes("mine")]).toEqual([
      false,
      true,
    ]);
  });

  test("keeps the names of a stub's setters when an overloading is put first", () => {
    const cwd = copyOf();
    testgen(cwd, "--stub src/checkout.ads");
    edit(cwd, "src/devices/scale.ads", "function Label", "function Label return Integer;\nfunction Label");
    testgen(cwd, "--stub src/checkout.ads");
    const text = read(cwd, "obj/gnattest_stub/stubs/shop/scale-stub_data.ads");
    expect(text).toMatch(/Set_Label_2_Result \(Value : Integer\)[^]*Set_Label_Result \(Value : String\)/);
  });
});

describe("folders", () => {
  const generate = (cwd, ...args) => run("ada-testgen", ["-Pshop", "src/devices/scale.ads", ...args], { cwd });

  test.for([
    [[], "obj/gnattest/tests"],
    [["--tests-root=../all"], "all/devices"],
    [["--subdir=../../beside"], "beside"],
  ])("%s puts tests in %s", ([options, path]) => {
    const cwd = copyOf();
    generate(cwd, ...options, "--harness-dir=h");
    expect(readdirSync(join(cwd, path))).toContain("scale-test_data-tests.adb");
    expect(existsSync(join(cwd, "obj/h/test_driver.gpr"))).toBe(true);
  });

  test("come from package Gnattest too", () => {
    const cwd = copyOf();
    edit(cwd, "shop.gpr", "end Shop", 'package Gnattest is for Tests_Dir use "../t"; end Gnattest;\nend Shop');
    generate(cwd);
    expect(readdirSync(join(cwd, "t"))).toContain("scale-test_data.ads");
  });

  test("may not be source folders, or be chosen twice", () => {
    const cwd = copyOf();
    expect(generate(cwd, "--subdir=tests")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Excluded_Source_Dirs"),
    });
    expect(generate(cwd, "--subdir=a", "--tests-dir=b").status).toBe(2);
    expect(readdirSync(cwd)).toEqual(["shop.gpr", "src"]);
  });
});
