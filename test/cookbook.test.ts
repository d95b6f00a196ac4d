// The cookbook's commands are run, and their output is put into the page: `vitest run test/cookbook -u` updates it.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, need, ROOT, run, shell } from "./helpers/index.ts";

const PAGE = join(ROOT, "docs/cookbook.md");
/** A command goes on while its line ends in a pipe, and from `do` to `done`. */
const COMMAND = /^\$ ((?:.* do\n[^]*?done|(?:.*\|\n)*.*))$/gm;

function example() {
  const cwd = folder();
  cpSync(join(ROOT, "examples/controller"), cwd, {
    recursive: true,
    filter: (path) => !/\/(obj|html|ada-ci)$/.test(path),
  });
  // GNU parallel keeps files in the home folder.
  return { cwd, env: { HOME: folder(), LC_ALL: "C" } };
}

test("the cookbook shows what its commands print", async (context) => {
  need(context, "jq", "git", "parallel");
  const where = example();
  shell("git init -q && git config user.name t && git config user.email t@example.com", where);
  shell("git add . && git commit -qm Start", where);
  const transcript = (block) =>
    Array.from(
      block.matchAll(COMMAND),
      ([typed, command]) => `${typed}\n${shell(`{ ${command}\n} 2>&1`, where).stdout}`,
    );
  const page = readFileSync(PAGE, "utf8").replace(/(?<=```console\n)[^]*?(?=```)/g, (block) => {
    expect(block).toMatch(/^\$ /);
    return transcript(block).join("").replace(/ +$/gm, "");
  });
  await expect(page).toMatchFileSnapshot(PAGE);
});

test("the example passes adapipe ci", () => {
  expect(run("adapipe", ["ci", "-U"], example())).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test.for([
  ["ada-pp --check --diff"],
  ["ada-xref"],
  ["ada-ast --kind '*_body'"],
  ["ada-deps"],
  ["ada-check --preset recommended --rule USE_Clauses"],
  ["ada-analyze --no-races --level 1 --min-rank low"],
  ["ada-metric --coupling --max cyclomatic_complexity=3", "ada-metric --merge"],
])("%s in shards equals the single run, in another scenario too", ([tool, merge = "cat"], context) => {
  need(context, "parallel");
  const where = example();
  const input = run("ada-gpr-parse", ["controller.gpr", "-U", "-XBOARD=real"], where).stdout;
  const single = shell(tool, { ...where, input }).stdout;
  expect(single).toContain("hal/real/hal-board.adb");
  const sharded = shell(`parallel --pipe --keep-order --quote -N 9 ${tool} | ${merge}`, { ...where, input });
  expect([sharded.stdout, sharded.stderr]).toEqual([single, ""]);
});
