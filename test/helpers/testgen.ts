// What the tests of ada-testgen and gnattest share.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { folder, need, ROOT, run, shell } from "./index.ts";

export const FIXTURES = join(ROOT, "tools/testgen/fixtures");

export function copyOf(source = join(FIXTURES, "shop")): string {
  const cwd = folder();
  cpSync(source, cwd, { recursive: true, filter: (path) => !path.endsWith("/obj") });
  return cwd;
}

export const read = (cwd, name) => readFileSync(join(cwd, name), "utf8");

export function edit(cwd, name, from, to): void {
  const text = read(cwd, name);
  expect(text).toMatch(from);
  writeFileSync(join(cwd, name), text.replace(from, to));
}

/** Gives a skeleton other statements. */
export function implement(cwd, name, routine, statements): void {
  const skeleton = new RegExp(`AUnit\\.Assertions\\.Assert\\s+\\([^;]*;(?=\\s+end ${routine};)`);
  edit(cwd, name, skeleton, () => statements);
}

/** Runs ada-testgen on the shop, with its tests in `tests`. */
export function testgen(cwd, line = "") {
  return run("ada-testgen", ["-Pshop", "--tests-dir=../tests", ...line.split(" ").filter(Boolean)], { cwd });
}

export function statuses(result): Record<string, string> {
  return Object.fromEntries(result.of("test").map(({ name, status }) => [name, status]));
}

let hasAUnit;

export function needAUnit(context): void {
  need(context, "gprbuild", "gprls");
  hasAUnit ??=
    shell("gprls -P p.gpr", { cwd: folder({ "p.gpr": 'with "aunit"; abstract project P is end P;' }) }).status === 0;
  if (!hasAUnit) need(context, "AUnit");
}
