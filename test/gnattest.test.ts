import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { shell } from "./helpers/index.ts";
import { copyOf, edit, implement, needAUnit } from "./helpers/testgen.ts";

test("generates separate drivers, which gprbuild builds and the list runs", { timeout: 180_000 }, (context) => {
  needAUnit(context);
  const cwd = copyOf();
  const line = "adapipe gnattest -q -Pshop --harness-dir=h --separate-drivers src/twice.ads src/checkout.ads";
  expect(shell(line, { cwd })).toMatchObject({ status: 0, stdout: "", stderr: "" });
  implement(cwd, "obj/gnattest/tests/twice_test_data-tests.adb", "Test_Twice", 'Assert (Twice (2) = 4, "four");');
  const failure =
    "checkout.ads:2:13: error: corresponding test FAILED: Test not implemented. (checkout-test_data-tests.adb:15)\n";
  expect(
    shell("gprbuild -q -j2 -P obj/h/test_drivers && adapipe gnattest obj/h/test_drivers.list --queues=2", { cwd }),
  ).toMatchObject({
    status: 0,
    stdout: `twice.ads:1:10: info: corresponding test PASSED\n${failure}2 tests run: 1 passed; 1 failed; 0 crashed.\n`,
  });
  const driver = "obj/h/checkout_test_receipt_runner";
  expect(shell(`${driver} --exit-status=on`, { cwd })).toMatchObject({
    status: 1,
    stdout: expect.stringContaining(failure),
  });
  expect(shell(`${driver} --skeleton-default=pass --passed-tests=hide`, { cwd }).stdout).toBe(
    "1 tests run: 1 passed; 0 failed; 0 crashed.\n",
  );
});

test("reads GNATtest_Switches, and needs a project or a list", () => {
  const cwd = copyOf();
  edit(
    cwd,
    "shop.gpr",
    "end Shop",
    'package Gnattest is for GNATtest_Switches use ("--tests-root=r"); end Gnattest;\nend Shop',
  );
  expect(shell("adapipe gnattest -Pshop -r src/devices/scale.ads", { cwd }).status).toBe(0);
  expect(existsSync(join(cwd, "obj/r/devices/scale-test_data.ads"))).toBe(true);
  expect(shell("adapipe gnattest src/money.ads", { cwd }).status).toBe(2);
  expect(shell("adapipe gnattest -v", { cwd }).stdout).toMatch(/^gnattest \(adapipe\) \d/);
});
