import { cpSync, readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, ROOT, run } from "../helpers/index.ts";

function copy() {
  const dist = folder();
  for (const file of ["ada-ast.cjs", "programs/ada-ast.cjs", "programs/ada-ast.cjs.bytecode"]) {
    cpSync(join(ROOT, "dist", file), join(dist, file));
  }
  return {
    program: join(dist, "programs/ada-ast.cjs"),
    version: () => run(join(dist, "ada-ast.cjs"), ["--version"]).stdout,
  };
}

test("a command runs when its bytecode is cut short or missing", () => {
  const { program, version } = copy();
  truncateSync(`${program}.bytecode`, 5000);
  expect(version()).toMatch(/^ada-ast \d/);
  rmSync(`${program}.bytecode`);
  expect(version()).toMatch(/^ada-ast \d/);
});

test("the bytecode of another build is not run, even if the source has the same length", () => {
  const { program, version } = copy();
  writeFileSync(
    program,
    readFileSync(program, "utf8")
      .replace(/^\/\/ ./, "// z")
      .replace('name:"ada-ast"', 'name:"ada-new"'),
  );
  expect(version()).toMatch(/^ada-new /);
});
