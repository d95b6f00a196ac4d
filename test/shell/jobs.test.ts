import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, watch } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildFixtureTool } from "../helpers/fixture-tool.ts";
import { atTerminal, folder, need, run, shell } from "../helpers/index.ts";
import { messagesOf, ndjson, UPSTREAM_ERROR } from "./samples.ts";

const probe = await buildFixtureTool("probe");
const PROBE = `'${process.execPath}' '${probe}'`;

const NAMES = Array.from({ length: 60 }, (_, index) => `f${index + 10}.adb`);
const orders = (orderOf) => folder(Object.fromEntries(NAMES.map((name, index) => [name, orderOf(index)])));
const threadsOf = (result) => new Set(result.of("output").map(({ text }) => text.split(" ")[1]));
const SLOW = "--delay=50";

describe("threads", () => {
  test("none starts for quick work, whatever -j allows", () => {
    const files = NAMES.slice(0, 10);
    expect(threadsOf(run(probe, ["-j8", ...files], { cwd: orders(() => "work") }))).toEqual(new Set(["main"]));
  });

  test("slow work is shared, and results, faults and passed messages keep the input's order", () => {
    const fails = (index) => index % 7 === 3;
    const cwd = orders((index) => (fails(index) ? "throw" : "work"));
    const input = NAMES.map((name) => `${name}\n${ndjson({ ...UPSTREAM_ERROR, text: name })}`).join("");
    const shared = run(probe, ["-j3", SLOW], { cwd, input });
    expect(threadsOf(shared)).toEqual(new Set(["main", "worker"]));
    expect(shared.stdout.replaceAll(" worker", " main")).toBe(run(probe, ["-j1"], { cwd, input }).stdout);
    const faults = shared.of("message").filter(({ id }) => id === "internal-error");
    expect(faults.map(({ file }) => file)).toEqual(NAMES.filter((_, index) => fails(index)));
    expect([shared.status, shared.stderr]).toEqual([1, `${faults.length} faults\n`]);
  });

  test("a file that overflows the main thread's stack is done on a larger one, even with -j1", () => {
    const result = run(probe, ["-j1", "."], { cwd: folder({ "a.adb": "recurse", "b.adb": "work" }) });
    expect([result.status, result.records.map(({ text }) => text)]).toEqual([0, ["a.adb worker", "b.adb main"]]);
  });

  test("a worker that dies costs one file, and others do the rest", () => {
    const result = run(probe, ["-j2", SLOW, "."], { cwd: orders(() => "exit") });
    expect(result.records.map(({ file, text }) => file ?? text.split(" ")[0])).toEqual(NAMES);
    expect(result.of("message")).toMatchObject([{ id: "internal-error" }]);
  });
});

test("progress shows at a terminal only, is erased at the end, and yields to -q", (context) => {
  need(context, "script");
  const cwd = orders(() => "work");
  const line = `${PROBE} -j1 --delay=300 f10.adb f11.adb f12.adb > /dev/null`;
  const { stdout } = atTerminal(line, { cwd });
  expect(stdout).toContain("probe: 3 of 3 files");
  expect(stdout.endsWith("\r\x1b[K\r")).toBe(true);
  expect(atTerminal(`${line} -q`, { cwd }).stdout).toBe("");
  expect(shell(line, { cwd }).stderr).toBe("");
});

test("a fault in the tool is one line and status 2, without a stack", () => {
  const result = run(probe, ["--crash"]);
  expect(result).toMatchObject({ status: 2, stderr: "probe: error: as ordered [internal-error]\n" });
  expect(run(probe, ["--crash"], { env: { ADAPIPE_DEBUG: "1" } }).stderr).toContain("probe.cjs:");
});

describe("writing", () => {
  test("when there is no room, the file stays as it was and nothing is left behind", () => {
    const cwd = folder({ "a.adb": "old" });
    const result = shell(`trap '' XFSZ; ulimit -f 4; ${PROBE} --fill 100000 a.adb`, { cwd });
    expect([result.status, messagesOf(result)]).toEqual([1, ["unwritable-file a.adb 1"]]);
    expect([readdirSync(cwd), readFileSync(join(cwd, "a.adb"), "utf8")]).toEqual([["a.adb"], "old"]);
  });

  test("a kill midway leaves each file old or new", async () => {
    const cwd = orders(() => "old");
    const watcher = watch(cwd);
    const child = spawn(process.execPath, [probe, "--fill", "4000000", "."], { cwd, stdio: "ignore" });
    let events = 0;
    watcher.on("change", () => ++events === 8 && child.kill("SIGKILL"));
    await once(child, "exit");
    watcher.close();
    const sizes = new Set(NAMES.map((name) => readFileSync(join(cwd, name)).length));
    expect(sizes).toEqual(new Set([3, 4_000_000]));
  });
});
