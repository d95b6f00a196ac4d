import { utimesSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "vitest";
import { empty, load, scratch } from "../../test/scratch.ts";
import { loadProjectTree } from "../loading/load.ts";
import { defaultProject } from "./alire.ts";
import { HOST } from "./manifest.ts";
import { satisfies } from "./versions.ts";

const abstract = (name, body = "") => `abstract project ${name} is ${body} end ${name};`;
const app = (imports, body = "") => `with ${imports}; ${abstract("App", body)}`;
const locked = (name, version, more = "") =>
  `[[solution.state]]\ncrate = "${name}"\n[solution.state.release]\nname = "${name}"\nversion = "${version}"\n${more}\n`;

function imported(files) {
  const { tree, cwd, problems } = load(files);
  return [...problems(), ...tree.root.imports.map(({ file }) => relative(cwd, file))];
}

test("pins by path and by URL, and the pins of pinned crates", () => {
  expect(
    imported({
      "app/app.gpr": app('"near", "far", "deep"'),
      "app/alire.toml": `name = "app"\n[[pins]]\nnear = { path = "../near" }\nfar = { url = "u", commit = "0123456789" }`,
      "near/alire.toml": 'name = "near"\nproject-files = ["gnat/near.gpr"]\n[[pins]]\ndeep = { path = "deep" }',
      "near/gnat/near.gpr": abstract("Near"),
      "near/deep/deep.gpr": abstract("Deep"),
      "app/alire/cache/pins/far_01234567/far.gpr": abstract("Far"),
    }),
  ).toEqual(["near/gnat/near.gpr", "app/alire/cache/pins/far_01234567/far.gpr", "near/deep/deep.gpr"]);
});

test("the lock file chooses among the workspace's cached releases, and has links", () => {
  expect(
    imported({
      "app.gpr": app('"lib", "linked"'),
      "alire.toml": 'name = "app"\n[[depends-on]]\nlib = "*"',
      "alire/alire.lock": `${locked("lib", "1.2.0", 'project-files = ["gpr/lib.gpr"]')}[[solution.state]]\ncrate = "linked"\n[solution.state.link]\npath = "vendor"`,
      "alire/cache/dependencies/lib_1.2.0_aaaaaaaa/gpr/lib.gpr": abstract("Lib"),
      "alire/cache/dependencies/lib_1.3.0_bbbbbbbb/gpr/lib.gpr": abstract("Lib"),
      "vendor/linked.gpr": abstract("Linked"),
    }),
  ).toEqual(["alire/cache/dependencies/lib_1.2.0_aaaaaaaa/gpr/lib.gpr", "vendor/linked.gpr"]);
});

test("another version does not stand in for the locked one", () => {
  const { tree } = load({
    "app.gpr": app('"lib"'),
    "alire.toml": 'name = "app"\n[[depends-on]]\nlib = "*"',
    "alire/alire.lock": locked("lib", "1.2.0"),
    "home/.local/share/alire/releases/lib_1.3.0_bbbbbbbb/lib.gpr": abstract("Lib"),
  });
  expect(tree.diagnostics).toMatchObject([{ id: "project-not-found", text: expect.stringContaining("alr update") }]);
});

test("shared folders: the latest build, else the release, and a crate inside a repository", () => {
  const shared = "home/.local/share/alire";
  const cwd = scratch({
    "app.gpr": app('"built", "fetched", "part"'),
    "alire.toml": 'name = "app"',
    "alire/alire.lock":
      locked("built", "1.0.0") +
      locked("fetched", "2.0.0") +
      locked("part", "3.0.0", '[solution.state.release.origin]\ncommit = "cccccccc11"\nsubdir = "part"'),
    [`${shared}/builds/built_1.0.0_aaaaaaaa/1/built.gpr`]: abstract("Built"),
    [`${shared}/builds/built_1.0.0_aaaaaaaa/2/built.gpr`]: abstract("Built"),
    [`${shared}/releases/built_1.0.0_aaaaaaaa/built.gpr`]: abstract("Built"),
    [`${shared}/releases/fetched_2.0.0_bbbbbbbb/fetched.gpr`]: abstract("Fetched"),
    [`${shared}/releases/repository_cccccccc/part/part.gpr`]: abstract("Part"),
  });
  utimesSync(join(cwd, shared, "builds/built_1.0.0_aaaaaaaa/1"), 0, 0);
  const { root } = loadProjectTree("app", { cwd, env: { HOME: join(cwd, "home") } });
  expect(root.imports.map(({ directory }) => relative(join(cwd, shared), directory))).toEqual([
    "builds/built_1.0.0_aaaaaaaa/2",
    "releases/fetched_2.0.0_bbbbbbbb",
    "releases/repository_cccccccc/part",
  ]);
});

test("without a lock file, the newest release that meets the constraint", () => {
  const releases = ["1.2.0", "1.10.0", "2.0.0"].map((v) => [
    `alire/cache/dependencies/lib_${v}_aaaaaaaa/lib.gpr`,
    abstract("Lib"),
  ]);
  expect(
    imported({
      "app.gpr": app('"lib"'),
      "alire.toml": 'name = "app"\n[[depends-on]]\nlib = "^1.1"',
      ...Object.fromEntries(releases),
    }),
  ).toEqual(["alire/cache/dependencies/lib_1.10.0_aaaaaaaa/lib.gpr"]);
});

test.for([
  ["0.9.0", "^0.2", true],
  ["0.3.0", "~0.2", false],
  ["2.1.3", "^2.0 & /=2.1.3", false],
  ["3.0.0", "<2 | >=3", true],
  ["1.0.0", "=1.0", true],
  ["1.0.1", "1.0.0", false],
])("version %s against %s", ([version, constraint, meets]) => {
  expect(satisfies(version, constraint)).toBe(meets);
});

test("manifests set externals for this machine, and the options still win", () => {
  const manifest = `name = "app"
    [gpr-externals]
    MODE = ["fast", "safe"]
    [gpr-set-externals]
    MODE = "fast"
    [gpr-set-externals.'case(os)']
    'none|${HOST.os}' = { OS = "ours" }
    '...' = { OS = "other" }
    [environment]
    DATA.set = "\${CRATE_ROOT}/data"`;
  const text = abstract("App", 'M := external ("MODE"); O := external ("OS"); D := external ("DATA");');
  const { tree, cwd } = load({ "app.gpr": text, "alire.toml": manifest }, { externals: { MODE: "safe" } });
  expect(tree.externals).toMatchObject([
    { name: "MODE", value: "safe", values: ["fast", "safe"] },
    { name: "OS", value: "ours", origin: "alire" },
    { name: "DATA", value: `${cwd}/data` },
  ]);
});

test("a workspace that was never built gets its configuration projects from the manifests", () => {
  const { tree, problems, sources } = load({
    "app.gpr": `with "config/app_config.gpr";
      project App is
         for Source_Dirs use ("src/", "config/");
         for Object_Dir use "obj/" & App_Config.Build_Profile;
      end App;`,
    "alire.toml": `name = "app"\n[[depends-on]]\nlib = "*"\ngnat = "*"\n[[pins]]\nlib = { path = "lib" }
      [configuration.values]\nlib.Board = "real"`,
    "lib/alire.toml": `name = "lib"\n[configuration.variables]
      Board = { type = "Enum", values = ["simulated", "real"], default = "simulated" }`,
    "lib/lib.gpr": 'with "config/lib_config"; project Lib is for Source_Dirs use (Lib_Config.Board); end Lib;',
    ...empty("src/app.adb lib/real/b.ads lib/simulated/b.ads"),
  });
  expect(problems()).toEqual(["config/app_config.gpr:1:1 alire-config", "lib/config/lib_config.gpr:1:1 alire-config"]);
  expect(sources()).toEqual(["src/app.adb", "lib/real/b.ads"]);
  expect(tree.root.attribute("", "object_dir")).toBe("obj/development");
});

test("a broken manifest is a warning at its place", () => {
  expect(load({ "app.gpr": abstract("App"), "alire.toml": 'name = "app"\nversion 1' }).problems()).toEqual([
    expect.stringMatching(/^alire.toml:2:\d+ alire-manifest$/),
  ]);
});

test("a folder's project is that of its manifest, or its only one", () => {
  const chosen = (files) => {
    const folder = scratch(files);
    const file = defaultProject(folder);
    return file && relative(folder, file);
  };
  expect(chosen({ ...empty("a.gpr b.gpr"), "alire.toml": 'name = "b"' })).toBe("b.gpr");
  expect(chosen({ ...empty("gnat/x.gpr"), "alire.toml": 'name = "b"\nproject-files = ["gnat/x.gpr"]' })).toBe(
    "gnat/x.gpr",
  );
  expect(chosen(empty("a.gpr sub/b.gpr"))).toBe("a.gpr");
  expect(chosen(empty("a.gpr b.gpr"))).toBeUndefined();
});
