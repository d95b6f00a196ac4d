import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BROKEN, stored, TIDY, UGLY } from "./fixtures/unformatted.ts";
import { environment, folder, need, ROOT, run, script, shell } from "./helpers/index.ts";

const read = (...path) => fs.readFileSync(join(...path), "utf8");
const start = (cwd, ...args) =>
  spawn(process.execPath, [script("ada-pp"), ...args], {
    cwd,
    env: environment(),
    stdio: ["ignore", "pipe", "ignore"],
  });

test("encoding, byte-order mark and line ends are kept", () => {
  const cwd = folder(stored(UGLY));
  expect(run("ada-pp", ["--write", "."], { cwd }).status).toBe(0);
  for (const [name, bytes] of Object.entries(stored(TIDY)))
    expect(fs.readFileSync(join(cwd, name)), name).toEqual(bytes);
});

test("mode and links are kept, and a formatted or broken file is not touched", () => {
  const cwd = folder({ "real/a.adb": UGLY, "tidy.adb": TIDY, "broken.adb": BROKEN });
  fs.chmodSync(join(cwd, "real/a.adb"), 0o750);
  fs.symlinkSync("real/a.adb", join(cwd, "link.adb"));
  const stamps = () =>
    ["tidy.adb", "broken.adb"].map((name) => fs.statSync(join(cwd, name))).map((s) => [s.ino, s.mtimeMs]);
  const before = stamps();
  const result = run("ada-pp", ["--write", "broken.adb", "link.adb", "real/a.adb", "tidy.adb"], { cwd });
  expect([result.status, result.of("message")]).toMatchObject([
    1,
    [{ file: "broken.adb", line: 3, severity: "error" }],
  ]);
  expect(fs.readlinkSync(join(cwd, "link.adb"))).toBe("real/a.adb");
  expect([read(cwd, "real/a.adb"), fs.statSync(join(cwd, "real/a.adb")).mode & 0o777]).toEqual([TIDY, 0o750]);
  expect(stamps()).toEqual(before);
});

test("a file that is saved while it is being formatted is not overwritten", async (context) => {
  need(context, "mkfifo");
  // The tool reads the source through a pipe, which gives way to a saved file before the text has ended.
  const cwd = folder({ saved: "--  Saved meanwhile\n" });
  shell("mkfifo a.adb", { cwd });
  const child = start(cwd, "--write", "a.adb");
  const output = child.stdout.toArray();
  const pipe = await fs.promises.open(join(cwd, "a.adb"), "w");
  await pipe.write(UGLY);
  fs.renameSync(join(cwd, "saved"), join(cwd, "a.adb"));
  await pipe.close();
  expect(await once(child, "exit")).toEqual([1, null]);
  expect((await output).join("")).toContain("changed since it was read");
  expect(read(cwd, "a.adb")).toBe("--  Saved meanwhile\n");
});

const long = (text, times) => text.replace(/^ *X ?:=.*\n/m, (line) => line.repeat(times));

test("a kill leaves every file old or new", async () => {
  const [ugly, tidy] = [long(UGLY, 100), long(TIDY, 100)];
  const names = Array.from({ length: 300 }, (_, index) => `p${index}.adb`);
  const cwd = folder(Object.fromEntries(names.map((name) => [name, ugly])));
  const states = () => names.map((name) => ({ [ugly]: "old", [tidy]: "new" })[read(cwd, name)] ?? `${name} is damaged`);
  for (const writes of [8, 13, 22, 31]) {
    const child = start(cwd, "--write", ".");
    child.stdout.resume();
    let seen = 0;
    const watcher = fs.watch(cwd, () => ++seen === writes && child.kill("SIGKILL"));
    const [, signal] = await once(child, "exit");
    watcher.close();
    expect([signal, new Set(states())]).toEqual(["SIGKILL", new Set(["new", "old"])]);
  }
  expect(run("ada-pp", ["--write", "."], { cwd }).status).toBe(0);
  expect(new Set(states())).toEqual(new Set(["new"]));
});

test("a full disk leaves every file old or new", () => {
  const big = long(UGLY, 5000);
  const cwd = folder({ "disk/.keep": "", "a.adb": UGLY, "big.adb": big, "c.adb": UGLY });
  const work = "cp *.adb disk; cd disk; (LIMIT; ada-pp --write .); echo $? >&2; ls -A >&2; cp *.adb ..";
  const mount = "mount -t tmpfs -o size=96k none disk";
  // Where no small file system can be had, a limit on a file's size makes the same write fail.
  const canMount = shell(`unshare -rm ${mount}`, { cwd }).status === 0;
  const line = canMount
    ? `unshare -rm sh -c '${mount}; ${work.replace("LIMIT", ":")}'`
    : `rm disk/.keep; ${work.replace("LIMIT", "ulimit -f 64")}`;
  const result = shell(line, { cwd });
  expect(result.of("message")).toMatchObject([{ id: "unwritable-file", file: "big.adb" }]);
  expect(result.stderr).toBe("1\na.adb\nbig.adb\nc.adb\n");
  expect(["a.adb", "big.adb", "c.adb"].map((name) => read(cwd, name))).toEqual([TIDY, big, TIDY]);
});

test("the example project, formatted in another style, builds and behaves as before", (context) => {
  need(context, "gprbuild");
  const behaviour = (prepare) => {
    const cwd = folder();
    fs.cpSync(join(ROOT, "examples/controller"), cwd, {
      recursive: true,
      filter: (path) => !/\/(obj|bin)$/.test(path),
    });
    const build = "gprbuild -q -p -j0 -P controller.gpr -cargs -gnatyN -O0";
    return shell(`${prepare} && ${build} && obj/simulated-debug/controller`, { cwd });
  };
  const style = "--width 60 --indent 2 --keyword-case upper --end-names";
  const pp = (mode) => `find . -name '*.ad?' -o -name '*.gpr' | ada-pp ${mode} ${style} > /dev/null`;
  const formatted = behaviour(`! ${pp("--check")} && ${pp("--write")} && ${pp("--check")}`);
  expect(formatted).toMatchObject({ status: 0, stdout: behaviour("true").stdout });
  expect(formatted.stdout).not.toBe("");
});
