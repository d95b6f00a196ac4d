import { join, relative } from "node:path";
import { describe, expect, test } from "vitest";
import { empty, load, scratch } from "../../test/scratch.ts";
import { loadProjectTree } from "./load.ts";

const abstract = (name, body = "") => `abstract project ${name} is ${body} end ${name};`;

describe("which sources a scope has", () => {
  const files = {
    "p.gpr": 'with "lib/lib", "sys/sys"; project P extends "b/b" is end P;',
    "b/b.gpr": "project B is end B;",
    "lib/lib.gpr": "project Lib is end Lib;",
    "sys/sys.gpr": 'with "../os/os"; project Sys is for Externally_Built use "True"; end Sys;',
    "os/os.gpr": 'project Os is for Externally_Built use "True"; end Os;',
    ...empty("a.adb b/a.ads b/a.adb lib/l.ads sys/s.ads os/o.ads"),
  };

  test("the root's own, the tree's, and all", () => {
    const { tree, sources } = load(files);
    expect(tree.projects.map(({ name }) => name)).toEqual(["P", "B", "Lib", "Sys", "Os"]);
    expect(sources("root")).toEqual(["a.adb"]);
    expect(tree.sources("root").diagnostics).toMatchObject([{ id: "sources-left-out", severity: "info" }]);
    expect(sources("tree")).toEqual(["a.adb", "b/a.ads", "lib/l.ads"]);
    expect(sources("all")).toEqual(["a.adb", "b/a.ads", "lib/l.ads", "sys/s.ads", "os/o.ads"]);
  });

  test("an externally built root is listed, and so is a tree of nothing else", () => {
    const tree = loadProjectTree("sys/sys", { cwd: scratch(files), env: {} });
    expect(tree.sources("root").sources.map(({ unit }) => unit)).toEqual(["s"]);
    expect(tree.sources("tree").sources.map(({ unit }) => unit)).toEqual(["s", "o"]);
  });

  test("an aggregate has those of its projects, and a shared import once", () => {
    const { sources } = load({
      "all.gpr": 'aggregate project Everything is for Project_Files use ("apps/**/*.gpr"); end Everything;',
      "apps/a/a.gpr": 'with "../../lib/lib"; project A is end A;',
      "apps/b/b.gpr": 'with "../../lib/lib"; project B is end B;',
      "lib/lib.gpr": "project Lib is end Lib;",
      ...empty("apps/a/main.adb apps/b/main.adb lib/l.ads"),
    });
    expect(sources("root")).toEqual(["apps/a/main.adb", "apps/b/main.adb"]);
    expect(sources("tree")).toEqual(["apps/a/main.adb", "lib/l.ads", "apps/b/main.adb"]);
  });

  test("a file is found by any path to it, unless it is replaced", () => {
    const { tree } = load({ ...files, "link->lib": "" });
    expect(tree.sourcesOfFile("link/l.ads")).toMatchObject([{ unit: "l", project: { name: "Lib" } }]);
    expect(tree.sourcesOfFile("b/a.adb")).toEqual([]);
  });
});

test("an extension inherits packages, Main and Languages, but not Linker_Options", () => {
  const { tree, cwd } = load({
    "p.gpr": 'project P extends "b/b" is package Binder is end Binder; end P;',
    "b/b.gpr": `project B is
       for Main use ("m.c"); for Languages use ("C"); for Object_Dir use "obj";
       package Linker is for Linker_Options use ("-lm"); for Switches ("C") use ("-s"); end Linker;
       package Binder is for Switches ("Ada") use ("-E"); end Binder;
    end B;`,
  });
  const { root } = tree;
  expect([root.attribute("", "Main"), root.languages, root.objectDir]).toEqual([["m.c"], ["c"], cwd]);
  expect(root.attributes("linker")).toMatchObject([{ name: "switches", index: "c", value: ["-s"] }]);
  expect(root.attributes("binder")).toEqual([]);
});

describe("Target and Runtime", () => {
  const files = {
    "p.gpr": 'with "q"; abstract project P is for Target use "arm-eabi"; for Runtime ("Ada") use "light"; end P;',
    "q.gpr": abstract("Q", "T := project'Target;"),
  };

  test("the root's hold for the tree", () => {
    const { tree } = load(files);
    expect([tree.target, tree.runtime, tree.projects[1].variables("").get("T")]).toEqual([
      "arm-eabi",
      "light",
      "arm-eabi",
    ]);
  });

  test("the options win", () => {
    const { tree } = load(files, { target: "leon3-elf", runtime: "zfp" });
    expect([tree.target, tree.runtime, tree.projects[1].variables("").get("T")]).toEqual([
      "leon3-elf",
      "zfp",
      "leon3-elf",
    ]);
  });
});

test("imports are found in a toolchain on the path, most specific folder first", () => {
  const { tree, cwd } = load(
    {
      "p.gpr":
        'with "a", "b", "c"; abstract project P is for Target use "arm-eabi"; for Runtime ("Ada") use "light"; end P;',
      "gnat/arm-eabi/light/share/gpr/a.gpr": abstract("A"),
      "gnat/arm-eabi/share/gpr/a.gpr": abstract("A"),
      "gnat/arm-eabi/lib/gnat/b.gpr": abstract("B"),
      "gnat/share/gpr/b.gpr": abstract("B"),
      "gnat/share/gpr/c.gpr": abstract("C"),
      "gnat/arm-eabi/lib/gnat/light/ada_source_path": "gnat\r\ngnarl\r\n",
      ...empty("gnat/bin/arm-eabi-gnatls bin/arm-eabi-gnatls->../gnat/bin/arm-eabi-gnatls"),
    },
    { env: { PATH: "bin" } },
  );
  expect(tree.diagnostics).toEqual([]);
  expect(tree.root.imports.map(({ directory }) => relative(cwd, directory))).toEqual([
    "gnat/arm-eabi/light/share/gpr",
    "gnat/arm-eabi/lib/gnat",
    "gnat/share/gpr",
  ]);
  expect(tree.runtimeSourceDirs()).toEqual(
    ["gnat", "gnarl"].map((name) => join(cwd, "gnat/arm-eabi/lib/gnat/light", name)),
  );
});

test("the root is looked for on the search path too", () => {
  const cwd = scratch({ "lib/q.gpr": abstract("Q") });
  expect(loadProjectTree("q", { cwd, env: {}, projectPath: ["lib"] }).root.name).toBe("Q");
  expect(loadProjectTree("q", { cwd, env: {} })).toMatchObject({
    root: undefined,
    diagnostics: [{ id: "project-not-found" }],
  });
});

test("a cycle is named in full, where it closes", () => {
  const { tree } = load({
    "p.gpr": `with "q"; ${abstract("P")}`,
    "q.gpr": `with "r"; ${abstract("Q")}`,
    "r.gpr": `\nwith "q"; ${abstract("R")}`,
  });
  expect(tree.diagnostics).toMatchObject([
    { line: 2, column: 6, text: "circular dependency: q.gpr -> r.gpr -> q.gpr" },
  ]);
  expect(tree.projects).toHaveLength(3);
});

test("a chain of imports is refused past 500 levels", () => {
  const chain = Array.from({ length: 600 }, (_, n) => [`p${n}.gpr`, `with "p${n + 1}"; ${abstract(`P${n}`)}`]);
  expect(load(Object.fromEntries(chain)).problems()).toEqual(["p499.gpr:1:6 project-limit"]);
});
