// Sets up and installs a copy of this checkout as a newcomer would, with only Node, npm and git on the PATH.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { execa } from "execa";
import { afterAll, beforeAll, expect, test } from "vitest";
import { MANIFEST, parseRecords, ROOT } from "../helpers/index.ts";

const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "adapipe-")));
const checkout = join(home, "a checkout");
const SOURCES = {
  "app.gpr": "project App is\nend App;\n",
  "half.adb":
    "function Half (N : Integer) return Integer is\n   D : Integer := 0;\nbegin\n   return N / D;\nend Half;\n",
  "main.adb": "procedure Main is\nbegin\n   goto Done;\n   <<Done>>\nend Main;\n",
  "motor.ads": "package Motor is\n   procedure Stop;\nend Motor;\n",
  "package.json": '{ "type": "module" }',
};
/** A small job for a machine that has only Node, and a record that it gives. */
const USUAL_JOB = [["-Papp"], { file: "main.adb" }];
const JOBS = {
  adapipe: [["metric", "-Papp"], { file: "main.adb" }],
  "ada-analyze": [["half.adb"], { id: "divide-by-zero", line: 4 }],
  "ada-build": [["--list-messages"], { type: "catalog" }],
  "ada-check": [["-Papp", "--rule=GOTO_Statements"], { id: "GOTO_Statements", line: 3 }],
  "ada-emu-run": [["--board=native", "--arg=--version", process.execPath], { text: process.version }],
  "ada-html": [["-Papp"], { file: "html/index.html", action: "created" }],
  "ada-msg-fmt": [["--catalog"], { type: "catalog", tool: "ada-pp" }],
  "ada-stub": [["motor.ads", "--output-dir=stubs"], { file: "stubs/motor.adb", action: "created" }],
  "ada-testgen": [["-Papp"], { file: "gnattest/harness/test_runner.adb", action: "created" }],
};
const TOOLS = fs.readdirSync(join(ROOT, "tools"));
/** Every install builds afresh, which takes minutes in all. So the usual run takes one of each way, and the tools with files of their own. */
const EVERY_INSTALL = Boolean(process.env.EVERY_INSTALL);
const ALONE = EVERY_INSTALL ? TOOLS : ["adapipe", "analyze", "html", "msg-fmt"];
const PLACES = EVERY_INSTALL ? ["globally", "into a project"] : ["globally"];

async function spawn(cwd, program, args, reject) {
  // What `npm run` has set would point npm back at this checkout.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|NODE_PATH$)/.test(name));
  const env = { ...Object.fromEntries(inherited), PATH: join(home, "bin") };
  // Node is slow to load these, and only npm has a use for them.
  if (program !== "npm") delete env.NODE_EXTRA_CA_CERTS;
  return (await execa(program, args, { cwd, env, extendEnv: false, input: "", reject })).stdout;
}

const $ = (cwd, program, ...args) => spawn(cwd, program, args, true);

beforeAll(async () => {
  fs.mkdirSync(join(home, "bin"));
  for (const program of ["node", "npm", "git", "sh", "sed", "dirname", "basename", "uname"]) {
    const found = process.env.PATH.split(delimiter)
      .map((path) => join(path, program))
      .find(fs.existsSync);
    fs.symlinkSync(found, join(home, "bin", program));
  }
  const files = await $(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard");
  for (const file of files.split("\0")) {
    if (file && fs.existsSync(join(ROOT, file))) fs.cpSync(join(ROOT, file), join(checkout, file));
  }
  await $(checkout, "git", "init", "--quiet");
  await $(checkout, "git", "add", ".");
  await $(
    checkout,
    "git",
    "-c",
    "user.name=t",
    "-c",
    "user.email=t@example.com",
    "commit",
    "--quiet",
    "--message=Copy",
  );
});

afterAll(() => fs.rmSync(home, { recursive: true, force: true }));

async function pack(dir) {
  return join(home, JSON.parse(await $(dir, "npm", "pack", "--json", "--pack-destination", home))[0].filename);
}

function newProject() {
  const cwd = fs.mkdtempSync(join(home, "project-"));
  for (const [name, text] of Object.entries(SOURCES)) fs.writeFileSync(join(cwd, name), text);
  return cwd;
}

async function install(what) {
  const cwd = newProject();
  await $(cwd, "npm", "install", what);
  return cwd;
}

async function expectWorking(command, cwd, bin = join(cwd, "node_modules/.bin")) {
  const program = join(bin, command);
  const [args, record] = JOBS[command] ?? USUAL_JOB;
  expect(parseRecords(await spawn(cwd, program, args, false)), command).toContainEqual(expect.objectContaining(record));
  expect(await $(cwd, program, "--help")).toContain("Examples:");
  const licences = fs.readFileSync(join(dirname(fs.realpathSync(program)), "THIRD-PARTY-LICENSES.txt"), "utf8");
  expect(licences).toMatch(/^yargs-parser \d[^]*Permission to use/m);
}

/** The workflows find their stages beside the umbrella, and not on the PATH. */
async function expectWorkflows(cwd, bin = join(cwd, "node_modules/.bin")) {
  const adapipe = (...args) => spawn(cwd, join(bin, "adapipe"), args, false);
  expect(await adapipe("ci", "--rule=GOTO_Statements")).toMatch(
    /divide-by-zero[^]*GOTO_Statements|GOTO_Statements[^]*divide-by-zero/,
  );
  expect(fs.readFileSync(join(cwd, "ada-ci/junit.xml"), "utf8")).toContain("<failure");
  expect(await adapipe("doctor")).toMatch(/^missing +gnatmake /m);
}

test("npm start does its own set-up, ends with the example's summary and report, and changes no tracked file", async () => {
  const [, report] = /complexity[^]* (\S+index\.html).*$/i.exec(await $(checkout, "npm", "start"));
  expect(fs.readFileSync(join(checkout, report), "utf8")).toContain("Controller");
  expect(await $(checkout, "git", "status", "--porcelain")).toBe("");
});

test.concurrent.each(PLACES)("the whole suite installs from a git URL, %s", async (place) => {
  const [cwd, prefix] = [newProject(), join(home, "prefix")];
  const global = place === "globally";
  const flags = global ? ["--global", "--prefix", prefix] : [];
  await $(cwd, "npm", "install", ...flags, `git+file://${encodeURI(checkout)}`);
  const bin = global ? join(prefix, "bin") : undefined;
  for (const command of Object.keys(MANIFEST.bin)) await expectWorking(command, cwd, bin);
});

test.concurrent("the whole suite installs from its tarball, with nothing else, and also globally", async () => {
  const tarball = await pack(checkout);
  const cwd = await install(tarball);
  expect(fs.readdirSync(join(cwd, "node_modules")).filter((name) => !name.startsWith("."))).toEqual(["adapipe"]);
  for (const command of Object.keys(MANIFEST.bin)) await expectWorking(command, cwd);
  const prefix = join(home, "tarball prefix");
  await $(cwd, "npm", "install", "--global", "--prefix", prefix, tarball);
  await expectWorkflows(newProject(), join(prefix, "bin"));
});

test.concurrent.each(ALONE)("%s packs and installs alone", async (tool) => {
  const cwd = await install(await pack(join(checkout, "tools", tool)));
  await expectWorking(tool === "adapipe" ? tool : `ada-${tool}`, cwd);
  if (tool === "adapipe") return expectWorkflows(cwd);
  const exported = `console.log(Object.keys(await import("@adapipe/${tool}")).length)`;
  expect(Number(await $(cwd, "node", "--input-type=module", "--eval", exported))).toBeGreaterThan(0);
});

test("changesets gives every package the same new version, and the commands report it", async () => {
  fs.writeFileSync(join(checkout, ".changeset/test.md"), '---\n"@adapipe/ast": major\n---\n\nA change.\n');
  await $(checkout, "npm", "exec", "--", "changeset", "version");
  const { version } = JSON.parse(fs.readFileSync(join(checkout, "package.json"), "utf8"));
  expect(version).toBe(`${parseInt(MANIFEST.version) + 1}.0.0`);
  await $(checkout, "node", "scripts/build.mjs", ...TOOLS);
  for (const [command, path] of Object.entries(MANIFEST.bin)) {
    expect(await $(checkout, "node", path, "--version")).toBe(`${command} ${version}`);
  }
});
