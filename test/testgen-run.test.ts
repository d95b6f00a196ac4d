import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test, vi } from "vitest";
import { folder, ROOT, run, shell } from "./helpers/index.ts";
import { copyOf, edit, FIXTURES, implement, needAUnit, read, statuses, testgen } from "./helpers/testgen.ts";

vi.setConfig({ testTimeout: 180_000 });
beforeEach(needAUnit);

test("the example's harness runs, and an edited test passes before and after regeneration", () => {
  const cwd = copyOf(join(ROOT, "examples/controller"));
  const generate = (...args) => run("ada-testgen", ["-Pcontroller", "-U", "--subdir=tests", ...args], { cwd });
  generate();
  const file = "hal/src/tests/hal-board-test_data-tests.adb";
  implement(cwd, file, "Test_Name", 'Assert (Name\'Length > 0, "a name");');
  edit(cwd, "hal/src/hal-board.ads", "end HAL.Board", "procedure Idle is null;\nend HAL.Board");
  const result = generate("--run");
  const all = statuses(result);
  expect(Object.keys(all).filter((name) => all[name] !== "failed")).toEqual(["HAL.Board.Test_Name"]);
  expect([result.status, all["HAL.Board.Test_Idle"]]).toEqual([1, "failed"]);
});

test("stored tests, instances, private units, contracts and inherited tests all run", () => {
  const cwd = copyOf();
  const [money, goods] = ["tests/money-test_data-tests.adb", "tests/goods-article_test_data-article_tests.adb"];
  mkdirSync(join(cwd, "tests"));
  writeFileSync(join(cwd, money), read(FIXTURES, "format-1/money-test_data-tests.adb"));
  testgen(cwd);
  implement(cwd, goods, "Test_Price", 'Assert (Self.Fixture.Price > 0, "nothing is free");');
  implement(cwd, "tests/money-vault_test_data-tests.adb", "Test_Code", 'Assert (Code = 42, "the code");');
  const first = testgen(cwd, "--run --skeleton-default=pass");
  expect(first.status).toBe(0);
  const names = Object.keys(statuses(first));
  expect(names).toEqual(expect.arrayContaining(["Money.Test_By_Hand", "Letters.Test_Push", "Money.Vault.Test_Code"]));
  expect(names.filter((name) => name.includes(" on "))).toEqual(["Goods.Article.Test_Weight on Goods.Gifts.Gift"]);

  edit(cwd, money, "Half (Some_Cents) = 4", "Half (200) = 100");
  const second = testgen(cwd, "--run --skeleton-default=pass --validate-type-extensions");
  expect(second.of("test").filter(({ status }) => status !== "passed")).toMatchObject([
    { name: "Goods.Article.Test_Price on Goods.Gifts.Gift", status: "failed", failedAt: { file: goods, line: 16 } },
    { name: "Money.Test_Half_Small_Amount", status: "error", text: expect.stringContaining("precondition") },
  ]);
});

test("a test that hangs, dies or raises costs only itself", () => {
  const cwd = copyOf();
  const file = "tests/scale-test_data-tests.adb";
  testgen(cwd, "src/devices/scale.ads");
  implement(cwd, file, "Test_Label", 'Ada.Text_IO.Put ("stuck"); Ada.Text_IO.Flush; delay 100.0;');
  implement(cwd, file, "Test_Weigh", "GNAT.OS_Lib.OS_Exit (0);");
  implement(cwd, file, "Test_Spare", 'raise Constraint_Error with "boom";');
  edit(cwd, file, "with AUnit", "with Ada.Text_IO, GNAT.OS_Lib;\nwith AUnit");
  const result = testgen(cwd, "--run --timeout 2 --skeleton-default pass src/devices/scale.ads src/twice.ads");
  expect(result.of("test")).toMatchObject([
    { status: "timeout", output: "stuck", subject: { file: "src/devices/scale.ads", line: 5, column: 13 } },
    { status: "error", text: "the driver exited with status 0" },
    { status: "error", text: "raised CONSTRAINT_ERROR: boom" },
    { status: "passed" },
  ]);
  const junit = run("ada-msg-fmt", ["--format", "junit"], { cwd, input: result.stdout }).stdout;
  expect(junit).toMatch(/<testsuites [^>]*tests="4" failures="3"/);
  expect(junit).toMatch(/<testcase name="Twice.Test_Twice"[^>]*\/>/);

  edit(cwd, file, "delay 100.0", "Missing");
  const broken = testgen(cwd, "--run src/devices/scale.ads");
  expect([broken.status, broken.of("test")]).toEqual([1, []]);
  expect(broken.of("message")[0]).toMatchObject({ id: "build-failed", file, text: '"Missing" is undefined' });
});

test("--stub replaces a pure dependency, with values that each test sets afresh", () => {
  const cwd = copyOf();
  const [file, line] = ["tests/checkout-test_data-tests.adb", "--stub src/checkout.ads src/devices/scale.ads"];
  testgen(cwd, line);
  implement(
    cwd,
    file,
    "Test_Receipt",
    `Set_Label_Result ("fake"); Set_Weigh_Result ((Grams => 7));
    Assert (Receipt, "fake 7", "set values"); Assert (Weigh_Calls = 1, "one call");`,
  );
  edit(cwd, file, "with AUnit", "with Scale.Stub_Data; use Scale.Stub_Data;\nwith AUnit");
  edit(
    cwd,
    file,
    "end Checkout.",
    `procedure Test_Fresh (Self : in out Test'Class) is
    begin Assert (Weigh_Calls = 0, "no call yet"); end;\nend Checkout.`,
  );
  implement(cwd, "tests/scale-test_data-tests.adb", "Test_Label", 'Assert (Label (1), "real", "not stubbed");');
  const result = testgen(cwd, `${line} --run --skeleton-default=pass`);
  expect(Object.values(statuses(result))).toEqual(Array(5).fill("passed"));
  expect(new Set(result.of("test").map(({ driver }) => driver)).size).toBe(2);
});

test("hand-written AUnit tests run with --harness-only and --additional-tests", () => {
  const cwd = copyOf();
  mkdirSync(join(cwd, "extra"));
  const files = {
    "extra.gpr": 'with "aunit"; with "../shop.gpr"; project Extra is for Object_Dir use "obj"; end Extra;',
    "mine.ads": `with AUnit.Test_Fixtures, AUnit.Simple_Test_Cases;
      package Mine is
         type Base is new AUnit.Test_Fixtures.Test_Fixture with null record;
         procedure Check (T : in out Base) is null;
         type More is new Base with null record;
         type Whole is new AUnit.Simple_Test_Cases.Test_Case with null record;
         function Name (T : Whole) return AUnit.Message_String is (AUnit.Format ("whole"));
         procedure Run_Test (T : in out Whole) is null;
      end Mine;`,
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, "extra", name), text);
  const mine = { "Mine.Base.Check": "passed", "Mine.More.Check": "passed", "Mine.Whole": "passed" };
  const added = testgen(cwd, "--run --additional-tests extra/extra.gpr src/twice.ads");
  expect(statuses(added)).toEqual({ "Twice.Test_Twice": "failed", ...mine });
  expect(statuses(run("ada-testgen", ["-Pextra/extra", "--harness-only", "--run"], { cwd }))).toEqual(mine);
});

test("--drivers runs a list in parallel, in its order, and takes any program for one test", () => {
  const cwd = folder({ "all.list": "-- two that need each other\na\nb\nbad\nmissing\n" });
  const scripts = { a: "touch A; until [ -e B ]; do sleep 0.1; done", b: "touch B", bad: "exit 3" };
  for (const [name, text] of Object.entries(scripts))
    writeFileSync(join(cwd, name), `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  const result = shell("ada-testgen --drivers all.list -j2 --timeout 20", { cwd });
  expect(Object.entries(statuses(result))).toEqual(
    Object.entries({ a: "passed", b: "passed", bad: "error", missing: "error" }),
  );
});
