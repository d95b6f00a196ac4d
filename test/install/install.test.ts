// Sets up and installs a copy of this checkout as a newcomer would, with only Node, npm and git on the PATH.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { execaSync } from "execa";
import { afterAll, beforeAll, expect, test } from "vitest";
import { folder, MANIFEST, parseRecords, ROOT } from "../helpers/index.ts";

const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "adapipe-")));
const checkout = join(home, "a checkout");
const SOURCES = {
  "app.gpr": "project App is\nend App;\n",
  "main.adb": "procedure Main is\nbegin\n   null;\nend Main;\n",
};

function $(cwd, program, ...args) {
  // What `npm run` has set would point npm back at this checkout.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|NODE_PATH$)/.test(name));
  const env = { ...Object.fromEntries(inherited), PATH: join(home, "bin") };
  return execaSync(program, args, { cwd, env, extendEnv: false, input: "" }).stdout;
}

beforeAll(() => {
  fs.mkdirSync(join(home, "bin"));
  for (const program of ["node", "npm", "git", "sh", "sed", "dirname", "basename", "uname"]) {
    const found = process.env.PATH.split(delimiter)
      .map((path) => join(path, program))
      .find(fs.existsSync);
    fs.symlinkSync(found, join(home, "bin", program));
  }
  for (const file of $(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0")) {
    if (file && fs.existsSync(join(ROOT, file))) fs.cpSync(join(ROOT, file), join(checkout, file));
  }
  $(checkout, "git", "init", "--quiet");
  $(checkout, "git", "add", ".");
  $(checkout, "git", "-c", "user.name=t", "-c", "user.email=t@example.com", "commit", "--quiet", "--message=Copy");
});

afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

function pack(dir) {
  return join(home, JSON.parse($(dir, "npm", "pack", "--json", "--pack-destination", home))[0].filename);
}

function install(what) {
  const cwd = folder({ ...SOURCES, "package.json": '{ "type": "module" }' });
  $(cwd, "npm", "install", what);
  return cwd;
}

function expectWorking(command, cwd, bin = join(cwd, "node_modules/.bin")) {
  const args = command === "adapipe" ? ["metric", "-Papp"] : ["-Papp"];
  const printed = (...words) => $(cwd, join(bin, command), ...words);
  // These two need a toolchain or an executable, and this machine has only Node.
  if (command === "ada-build") expect(printed("--list-modes")).toContain("debug");
  else if (command === "ada-emu-run") {
    const words = ["--board=native", "--arg=--version", process.execPath];
    expect(parseRecords(printed(...words))).toMatchObject([{ text: process.version }, { status: 0 }]);
  } else expect(parseRecords(printed(...args))).toContainEqual(expect.objectContaining({ file: "main.adb" }));
  expect($(cwd, join(bin, command), "--help")).toContain("Examples:");
  const licences = fs.readFileSync(
    join(dirname(fs.realpathSync(join(bin, command))), "THIRD-PARTY-LICENSES.txt"),
    "utf8",
  );
  expect(licences).toMatch(/^yargs-parser \d[^]*Permission to use/m);
}

test("npm start does its own set-up, measures the example, and changes no tracked file", () => {
  expect($(checkout, "npm", "start")).toMatch(/complexity/i);
  expect($(checkout, "git", "status", "--porcelain")).toBe("");
});

test("the whole suite installs from its tarball, with nothing else", () => {
  const cwd = install(pack(checkout));
  expect(fs.readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["adapipe"]);
  for (const command of Object.keys(MANIFEST.bin)) expectWorking(command, cwd);
});

test("the whole suite installs from a git URL", () => {
  const cwd = install(`git+file://${encodeURI(checkout)}`);
  for (const command of Object.keys(MANIFEST.bin)) expectWorking(command, cwd);
});

test("the whole suite installs globally from a git URL", () => {
  const [cwd, prefix] = [folder(SOURCES), folder()];
  $(cwd, "npm", "install", "--global", "--prefix", prefix, `git+file://${encodeURI(checkout)}`);
  for (const command of Object.keys(MANIFEST.bin)) expectWorking(command, cwd, join(prefix, "bin"));
});

test.each(fs.readdirSync(join(ROOT, "tools")))("%s packs and installs alone", (tool) => {
  const cwd = install(pack(join(checkout, "tools", tool)));
  expectWorking(tool === "adapipe" ? tool : `ada-${tool}`, cwd);
  if (tool === "adapipe") return;
  const exported = `console.log(Object.keys(await import("@adapipe/${tool}")).length)`;
  expect(Number($(cwd, "node", "--input-type=module", "--eval", exported))).toBeGreaterThan(0);
});

test("changesets gives every package the same new version, and the commands report it", () => {
  fs.writeFileSync(join(checkout, ".changeset/test.md"), '---\n"@adapipe/ast": major\n---\n\nA change.\n');
  $(checkout, "npm", "exec", "--", "changeset", "version");
  const { version } = JSON.parse(fs.readFileSync(join(checkout, "package.json"), "utf8"));
  expect(version).toBe(`${parseInt(MANIFEST.version) + 1}.0.0`);
  $(checkout, "npm", "run", "build");
  for (const [command, path] of Object.entries(MANIFEST.bin)) {
    expect($(checkout, "node", path, "--version")).toBe(`${command} ${version}`);
  }
});
