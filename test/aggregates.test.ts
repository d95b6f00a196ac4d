// The projects of an aggregate are compiled apart, so each may have its own Main and Cfg.
import { describe, expect, test } from "vitest";
import { folder, need, run, shell } from "./helpers/index.ts";

const variant = (name) => ({
  [`${name}/${name}.gpr`]: `project ${name} is
    for Source_Dirs use (".", "../shared"); for Object_Dir use "obj"; for Main use ("main.adb");
  end ${name};`,
  [`${name}/main.adb`]: "with Cfg, Shared; procedure Main is begin Cfg.Go; end Main;\n",
  [`${name}/cfg.ads`]: `package Cfg is procedure Go; Of_${name} : Integer; end Cfg;\n`,
  [`${name}/cfg.adb`]: `package body Cfg is procedure Go is begin Of_${name} := 1; end Go; end Cfg;\n`,
  [`${name}/board.ads`]: `with Only_${name}; package Board is end Board;\n`,
  [`${name}/only_${name}.ads`]: `package Only_${name} is end;\n`,
});
const FILES = {
  ...variant("a"),
  ...variant("b"),
  "shared/shared.ads": "with Board; package Shared is end Shared;\n",
  "both.gpr": 'aggregate project Both is for Project_Files use ("a/a.gpr", "b/b.gpr"); end Both;',
};
const SOURCES = Object.keys(FILES)
  .filter((name) => !name.endsWith(".gpr"))
  .sort();

const tool = (name, line, cwd = folder(FILES)) => run(name, line.split(" "), { cwd });
const files = (records) => records.map(({ file }) => file).sort();
const strays = (result) =>
  result.of("ref").filter(({ file, decl }) => file.startsWith("b/") && decl?.file.startsWith("a/"));

test("a name denotes what its own project declares", () => {
  const result = tool("ada-xref", "-Pboth");
  expect(result.records.filter(({ type, unresolved }) => unresolved || type === "message")).toEqual([]);
  expect(strays(result)).toEqual([]);
});

test("a bare file name stands for the file of each project", () => {
  expect(files(tool("ada-deps", "-Pboth main.adb").of("unit"))).toEqual(["a/main.adb", "b/main.adb"]);
});

function withRulesInB() {
  const rules = 'package Check is for Default_Switches ("Ada") use ("+RNo_Closing_Names"); end Check;';
  return folder({ ...FILES, "b/b.gpr": FILES["b/b.gpr"].replace("end b;", `${rules} end b;`) });
}

test("ada-check takes each project's own rules", () => {
  expect(files(tool("ada-check", "-Pboth", withRulesInB()).of("message"))).toEqual(["b/only_b.ads"]);
});

test("gnatcheck takes each project's own rules, and names a project that has none", () => {
  const { stderr, status } = tool("adapipe", "gnatcheck -Pboth", withRulesInB());
  expect(status).toBe(1);
  expect(stderr).toMatch(/^gnatcheck: project a has no rule to check\nonly_b.ads:1:.*\n$/);
});

test("gnatfind and gnatxref take the same-named sources of every project", () => {
  const places = tool("adapipe", "gnatfind -Pboth -r Go main.adb").stdout.match(/^[^:]+/gm);
  expect(places).toEqual(["a/cfg.ads", "a/main.adb", "b/cfg.ads", "b/main.adb"]);
  const { stdout } = tool("adapipe", "gnatxref -Pboth main.adb");
  expect(stdout.match(/^O(f|nly)_\w/gm)).toEqual(["Of_a", "Of_b", "Only_a", "Only_b"]);
});

describe("ada-deps", () => {
  test.each(["-Pboth --closure", "a/a.gpr b/b.gpr --closure", "-Pboth -U main --closure"])(
    "%s has every program",
    (line) => {
      expect(files(tool("ada-deps", line).of("source"))).toEqual(SOURCES);
    },
  );

  test("follows a shared source in each project", () => {
    const affected = files(tool("ada-deps", "-Pboth --affected b/only_b.ads").of("source"));
    expect(affected).toEqual(["b/board.ads", "b/main.adb", "b/only_b.ads", "shared/shared.ads"]);
    expect(tool("ada-deps", "-Pboth --why Only_B").records.map(({ toFile }) => toFile)).toContain("b/board.ads");
    expect(tool("ada-deps", "-Pboth --format make").stdout).toMatch(/^b\/obj\/shared.o : b\/board.ads/m);
  });
});

test("an object is held against the sources of its own project", (context) => {
  need(context, "gprbuild");
  const cwd = folder(FILES);
  expect(shell("gprbuild -q -p -c -P both.gpr", { cwd }).status).toBe(0);
  expect(tool("ada-deps", "-Pboth --status", cwd).status).toBe(0);
  expect(tool("adapipe", "gnatls -Pboth -U main", cwd).stdout).toMatch(/b\/obj\/cfg.o\s+cfg\s+OK \S+b\/cfg.adb/);
  expect(tool("adapipe", "gnatfind -Pboth Of_* b/obj/cfg.ali", cwd).stdout).toMatch(
    /^cfg.ads:1:\d+: +\(spec\) Of_b\n$/,
  );
  const built = tool("ada-xref", "-Pboth --from ali", cwd);
  expect([built.of("message"), strays(built)]).toEqual([[], []]);
});
