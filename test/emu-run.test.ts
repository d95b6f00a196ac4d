import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bare, BOARDS, compiled, processesWith, started } from "./fixtures/emu-run/programs.ts";
import { atTerminal, folder, need, parseRecords, run, shell } from "./helpers/index.ts";

const emu = (words, options = {}) => run("ada-emu-run", words, options);
const lines = (result) =>
  result
    .of("output")
    .map(({ text, partial }) => text + (partial ? "" : "\n"))
    .join("");
const source = (name) => `examples/bare-metal/src/${name}.adb`;
const LONG = { timeout: 30_000 };
const BARE = "-nostdlib -static -no-pie -fno-pie -Wl,--build-id=none";

describe.each(Object.keys(BOARDS))("on %s", (board) => {
  test("a pass", (context) => {
    const file = bare(context, board, "hello");
    const result = emu([file]);
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(lines(result)).toBe("Hello from Ada\nFibonacci (20) = 6765\n");
    expect(result.records.filter(({ type }) => type !== "output")).toEqual([
      { type: "exit", status: 0, reason: "exit", file, board: BOARDS[board].name },
    ]);
  });

  test("a failed check", (context) => {
    const result = emu([bare(context, board, "failed_check")]);
    const place = { file: source("failed_check"), line: 8, within: "Failed_Check" };
    expect(result.status).toBe(1);
    expect(result.records.slice(-3)).toMatchObject([
      { id: "unhandled-exception", ...place },
      { id: "traceback", ...place },
      { type: "exit", status: 1, reason: "exception" },
    ]);
  });

  test("a trap", (context) => {
    const result = emu([bare(context, board, "trap")]);
    const place = { file: source("trap"), line: 7, within: "Trap" };
    expect(result.status).toBe(134);
    expect(result.records.slice(-3)).toMatchObject([
      { id: "trap", ...place },
      { id: "traceback", ...place },
      { status: 134, reason: "trap" },
    ]);
  });

  test("a hang", (context) => {
    const result = emu(["--timeout", "0.7", bare(context, board, "hang")]);
    expect(result.status).toBe(124);
    expect(result.records.slice(-2)).toMatchObject([{ id: "timeout" }, { status: 124, reason: "timeout" }]);
  });

  test("console input, and the program's own status", (context) => {
    const result = emu(["--timeout", "0", bare(context, board, "echo")], { input: "abc\u0001x\n7" });
    expect(lines(result)).toBe("> ABC\u0001X\n");
    expect(result.status).toBe(7);
  });
});

describe("a LEON3 program that says nothing", () => {
  const silent = (context, kind) => {
    need(context, "qemu-system-sparc");
    return compiled(
      context,
      "sparc64-linux-gnu-gcc-12",
      "silent.S",
      `-m32 -mcpu=leon3 ${BARE} -Wl,-N,-Ttext=0x40000000 -D${kind}`,
    );
  };

  test.for([
    ["CHECK", { reason: "exception", text: expect.stringContaining("valve.adb:12") }, { file: "valve.adb", line: 12 }],
    ["FAULT", { reason: "trap", text: "trap 0x07: unaligned memory address" }, { line: 17 }],
    ["ERROR_MODE", { reason: "trap", text: expect.stringContaining("Trap 0x02") }, { line: 21 }],
  ])("still fails: %s", ([kind, exit, message], context) => {
    const result = emu([silent(context, kind)], { cwd: kind === "CHECK" ? undefined : folder() });
    expect(result.records).toMatchObject([message, exit]);
    expect(result.status).not.toBe(0);
  });

  test("gets a warning when it is stripped", (context) => {
    const stripped = join(folder(), "stripped");
    execFileSync("sparc64-linux-gnu-strip", [silent(context, "FAULT"), "-o", stripped]);
    expect(emu([stripped]).records).toMatchObject([{ id: "no-symbols" }, { id: "trap" }, { status: 134 }]);
  });
});

describe("boards", () => {
  const ARM = "arm-linux-gnueabi-gcc-12";
  const say = (context, compiler, switches, address) => {
    need(context, "qemu-system-arm", "qemu-system-riscv32");
    return compiled(context, compiler, "say.S", `${switches} ${BARE} -Wl,-N,-Ttext=${address}`);
  };
  const m3 = (context, address = "0") => say(context, ARM, "-mthumb -mcpu=cortex-m3", address);

  test.for([
    ["lm3s", ARM, "-mthumb -mcpu=cortex-m3", "0"],
    ["netduino2", ARM, "-mthumb -mcpu=cortex-m3", "0x08000000"],
    ["netduinoplus2", ARM, "-mthumb -mcpu=cortex-m4", "0x08000000"],
    ["zynq", ARM, "-marm -mcpu=cortex-a9", "0x100000"],
    ["riscv32", "riscv64-linux-gnu-gcc-12", "-march=rv32imac -mabi=ilp32", "0x80000000"],
  ])("the executable chooses %s", ([board, ...how], context) => {
    const result = emu(["--timeout", "30", say(context, ...how)]);
    expect(lines(result)).toBe("here\n");
    expect(result.of("exit")).toMatchObject([{ board, status: 3, reason: "exit" }]);
  });

  test("input reaches a UART that is turned on long after the first output", (context) => {
    need(context, "qemu-system-arm");
    const program = compiled(context, ARM, "late-uart.S", `-mthumb -mcpu=cortex-m3 ${BARE} -Wl,-N,-Ttext=0`);
    expect(emu(["--board", "mps2-an385", "--timeout", "30", program], { input: "A" }).status).toBe(65);
  });

  test("--board wins over the project, which wins over the executable", (context) => {
    const cwd = folder({
      "p.gpr":
        'project P is for Target use "arm-eabi"; for Runtime ("Ada") use "light-cortex-m7f"; for Main use ("m.adb"); end P;',
      "m.adb": "procedure M is begin null; end M;",
    });
    copyFileSync(m3(context), join(cwd, "m"));
    const board = (...words) =>
      emu(words, { cwd })
        .of("exit")
        .map(({ board, status }) => `${board} ${status}`);
    expect(board("-Pp")).toEqual(["mps2-an500 3"]);
    expect(board("-Pp", "--board", "mps2-an385")).toEqual(["mps2-an385 3"]);
    expect(board("--RTS=ravenscar-sfp-lm3s", "-Pp")).toEqual(["lm3s 3"]);
    expect(emu(["--RTS=embedded-tms570", "m"], { cwd }).records[0]).toMatchObject({ id: "unknown-runtime" });
  });

  test("a program that does not fit its board is not run", (context) => {
    const text = (...words) =>
      emu(words)
        .of("exit")
        .map((exit) => `${exit.status} ${exit.text}`)
        .join();
    expect(text("--board", "leon3", m3(context))).toBe(
      "2 the program cannot run on leon3: it is armv7-m code, and the board runs sparc",
    );
    expect(text("--board", "lm3s", m3(context, "0x08000000"))).toMatch(/^2 .* \.text at 0x8000000 is outside/);
    expect(text("--emulator-arg=-nonsense", m3(context))).toMatch(/^2 .*-nonsense: invalid option/);
    expect(emu(["--board", "leon", "x"]).stderr).toContain("did you mean leon3?");
  });

  test("a board file adds boards, and has a version", (context) => {
    const mine =
      'version = 1\n[board.mine]\nextends = "mps2-an385"\nruntimes = ["acme"]\nmemory.rom = { origin = 0, length = "1K" }\n';
    const cwd = folder({
      "mine.toml": Buffer.from(`\ufeff${mine.replaceAll("\n", "\r\n")}`, "utf16le"),
      "new.toml": mine.replace("= 1", "= 2"),
      "none.toml": mine.replace("version = 1", ""),
      "typo.toml": `${mine}semihostin = true`,
      "broken.toml": `${mine}uarts = `,
    });
    expect(
      emu(["--RTS=light-acme", m3(context)], { cwd, env: { ADAPIPE_BOARDS: "mine.toml" } }).of("exit"),
    ).toMatchObject([{ board: "mine", status: 3 }]);
    expect(emu(["--boards", "mine.toml", "--list-boards"], { cwd }).records[0]).toMatchObject({
      name: "mine",
      emulator: "qemu-system-arm",
    });
    const refusal = (file) => emu(["--boards", file, "--list-boards"], { cwd });
    expect(refusal("new.toml")).toMatchObject({ status: 2, stderr: expect.stringContaining("has version 2") });
    expect(refusal("none.toml").stderr).toContain('starts with "version = 1"');
    expect(refusal("typo.toml").stderr).toContain("did you mean semihosting?");
    expect(refusal("broken.toml").stderr).toContain("broken.toml:6:");
  });

  test("a missing emulator is named, with its package", (context) => {
    const result = emu([m3(context)], { env: { PATH: folder() } });
    expect(result.status).toBe(2);
    expect(result.records[0]).toMatchObject({
      id: "missing-program",
      text: expect.stringContaining("apt-get install qemu-system-arm"),
    });
  });

  test("a file that is missing, cut short or no program does not stop the others", (context) => {
    const cwd = folder({ text: "hello", short: readFileSync(m3(context)).subarray(0, 70) });
    const result = emu(["gone", "short", "text", m3(context)], { cwd });
    expect(result.of("exit").map(({ reason, text }) => text ?? reason)).toEqual([
      "cannot read the executable: no such file or directory",
      "cannot read the executable: the file is damaged or cut short",
      expect.stringContaining("not an ELF executable"),
      "exit",
    ]);
    expect(result.status).toBe(2);
  });
});

describe.each([
  ["native", "gnatmake"],
  ["linux", "arm-linux-gnueabi-gnatmake-12"],
])("a %s program", (board, compiler) => {
  const hosted = (context, word, options = {}) => {
    if (board === "linux") need(context, "qemu-arm");
    return emu(["--arg", word, compiled(context, compiler, "hosted.adb", "-bargs -E -static -largs -no-pie")], options);
  };

  test("has arguments, input, two streams and a status", (context) => {
    const result = hosted(context, "5", { input: "héllo\n" });
    expect(
      result
        .of("output")
        .map(({ text, stream }) => [text, stream])
        .sort(),
    ).toEqual([
      ["aside", "stderr"],
      ["héllo", undefined],
    ]);
    expect(result.of("exit")).toMatchObject([{ board, status: 5, reason: "exit" }]);
  });

  test("fails by an exception only if it does not handle it", (context) => {
    const result = hosted(context, "raise");
    expect(result.of("exit")).toMatchObject([
      { status: 1, reason: "exception", text: "raised PROGRAM_ERROR : hosted.adb:8 explicit raise" },
    ]);
    expect(result.of("message")[0]).toMatchObject({
      file: "test/fixtures/emu-run/hosted.adb",
      line: 8,
      within: "Hosted.Fail",
    });
    expect(result.of("message")).toContainEqual(
      expect.objectContaining({ id: "traceback", line: 13, within: "Hosted" }),
    );
    expect(hosted(context, "handle").status).toBe(0);
  });
});

describe("patterns", () => {
  test("--pass-on ends a program that never stops, and must match", (context) => {
    expect(emu(["--pass-on", "^Ready$", bare(context, "leon3", "hang")]).status).toBe(0);
    expect(emu(["--pass-on", "^Line 50$", bare(context, "leon3", "chatter")]).status).toBe(0);
    expect(emu(["--pass-on", "Never", bare(context, "leon3", "hello")]).of("exit")).toMatchObject([{ status: 1 }]);
  });

  test("--fail-on and a failed check both win over it", (context) => {
    expect(emu(["--pass-on", "Hello", "--fail-on", "6765", bare(context, "leon3", "hello")]).status).toBe(1);
    expect(emu(["--pass-on", "Raising", bare(context, "leon3", "failed_check")]).of("exit")).toMatchObject([
      { reason: "exception" },
    ]);
  });

  test("--allow-traps leaves a trap to the program", (context) => {
    expect(emu(["--allow-traps", bare(context, "riscv64", "trap")]).of("exit")).toMatchObject([
      { status: 2, reason: "exit" },
    ]);
  });
});

describe("many programs", () => {
  test("50 run at once, in order, and leave nothing behind", (context) => {
    const [cwd, temporary] = [folder(), folder()];
    const programs = Array.from({ length: 50 }, (_, index) => {
      const file = join(cwd, `program ${index}`);
      symlinkSync(bare(context, Object.keys(BOARDS)[index % 3], index === 20 ? "trap" : "hello"), file);
      return file;
    });
    const input = programs.map((file) => `${JSON.stringify({ type: "executable", file })}\n`).join("");
    const result = emu(["-j50"], { input, env: { TMPDIR: temporary } });
    expect(result.of("exit").map(({ file, status }) => [file, status])).toEqual(
      programs.map((file, index) => [file, index === 20 ? 134 : 0]),
    );
    expect(lines(result).match(/= 6765/g)).toHaveLength(49);
    expect(result.status).toBe(134);
    expect(processesWith(cwd)).toEqual([]);
    expect(readdirSync(temporary)).toEqual([]);
  });

  test("an error from upstream is passed on, and an empty pipe is no failure", (context) => {
    const error = { type: "message", tool: "gnat", id: "x", severity: "error", text: "no" };
    const result = emu([], {
      input: `${JSON.stringify(error)}\n{"type":"progress","phase":"link"}\n${bare(context, "leon3", "hello")}\n`,
    });
    expect(result.records.map(({ type }) => type)).toEqual(["message", "output", "output", "exit"]);
    expect(result.status).toBe(1);
    expect(emu([])).toMatchObject({ status: 0, stdout: "" });
  });

  test("at a terminal each has a heading and a verdict", (context) => {
    need(context, "script");
    const { stdout } = atTerminal(`ada-emu-run ${bare(context, "leon3", "hello")} ${bare(context, "leon3", "trap")}`, {
      env: { NO_COLOR: "1" },
    });
    expect(stdout).toMatch(
      /hello.elf\nHello from Ada\n.*\npassed on leon3\n.*trap.elf\n[^]*\nfailed on leon3 \(trap, status 134\)\n$/,
    );
  });
});

describe("the end of a run", () => {
  function script(text) {
    const file = join(folder({ program: `#!/bin/sh\n${text}\n` }), "program");
    chmodSync(file, 0o755);
    return file;
  }

  test.for(["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])(
    "%s leaves no emulator, debugger or socket",
    async (signal, context) => {
      need(context, "gdb-multiarch");
      const [file, temporary] = [join(folder(), "plant"), folder()];
      symlinkSync(bare(context, "leon3", "plant"), file);
      const tool = started("ada-emu-run", ["--step", "Control.Step", file], { TMPDIR: temporary });
      tool.child.stdin.write('{"Control.Mode":"Off"}\n');
      await expect.poll(() => tool.stdout, LONG).toContain('"step":1');
      const children = readFileSync(`/proc/${tool.child.pid}/task/${tool.child.pid}/children`, "utf8")
        .trim()
        .split(" ")
        .map(Number);
      expect(children).toHaveLength(3);
      tool.child.kill(signal);
      expect(await tool.closed).toEqual([null, signal]);
      await expect
        .poll(() => [...processesWith("\0").filter((pid) => children.includes(pid)), ...readdirSync(temporary)], LONG)
        .toEqual([]);
    },
  );

  test("the children of a native program end with the tool too", async () => {
    const file = script('[ "$1" = child ] || "$0" child &\necho started\nwhile :; do sleep 1; done');
    const tool = started("ada-emu-run", ["--board", "native", file]);
    await expect.poll(() => tool.stdout.match(/started/g)?.length, LONG).toBeGreaterThanOrEqual(2);
    tool.child.kill("SIGKILL");
    await expect.poll(() => processesWith(file), LONG).toEqual([]);
  });

  test("an emulator that someone else stops has not passed", async (context) => {
    const file = join(folder(), "hang");
    symlinkSync(bare(context, "leon3", "hang"), file);
    const tool = started("ada-emu-run", [file]);
    await expect.poll(() => tool.stdout, LONG).toContain("Ready");
    process.kill(processesWith(`-kernel\0${file}`)[0], "SIGTERM");
    expect(await tool.closed).toEqual([2, null]);
    expect(parseRecords(tool.stdout).at(-1)).toMatchObject({ reason: "error" });
  });

  test("a closed pipe ends it", async (context) => {
    const file = join(folder(), "chatter");
    symlinkSync(bare(context, "riscv64", "chatter"), file);
    expect(shell(`ada-emu-run --format text ${file} | head -2`)).toMatchObject({
      stdout: "Line 1\nLine 2\n",
      stderr: "",
    });
    await expect.poll(() => processesWith(file), LONG).toEqual([]);
  });

  test("a signal is a trap", () => {
    expect(emu(["--board", "native", script("kill -SEGV $$")], { cwd: folder() }).of("exit")).toMatchObject([
      { status: 139, reason: "trap" },
    ]);
  });

  test("output far beyond the heap goes through, with or without line ends, and also while it waits its turn", () => {
    const [manyLines, oneLine] = [
      script(`yes ${"x".repeat(999)} | head -n 60000`),
      script("head -c 60000000 /dev/zero | tr '\\0' x"),
    ];
    const env = { NODE_OPTIONS: "--max-old-space-size=24" };
    const result = shell(`ada-emu-run --board native -j2 --format text ${oneLine} ${manyLines} | grep '^x' | wc -lc`, {
      env,
    });
    expect(result.stdout.trim().split(/\s+/)).toEqual(["60001", "120000001"]);
  });
});

describe("--size", () => {
  test("agrees with binutils, and with the linker about regions", (context) => {
    const file = bare(context, "cortex-m4", "plant");
    const sizes = emu(["--size", "--top", "50", file]).of("size");
    const [text, data, bss, total] = execFileSync("arm-linux-gnueabi-size", [file], { encoding: "utf8" })
      .split("\n")[1]
      .trim()
      .split(/\s+/)
      .map(Number);
    const bytes = (scope) =>
      Object.fromEntries(sizes.filter((size) => size.scope === scope).map((size) => [size.name, size.bytes]));
    expect(bytes("total")).toEqual({ text, data, bss, total });
    expect(bytes("region").flash).toBe(text + data);
    expect(bytes("region").ram - data - bss).toBeLessThan(16);
    expect(bytes("symbol")["Control.Recent"]).toBe(12);
    const regions = (...words) =>
      emu(["--size", ...words, file])
        .of("size")
        .filter(({ scope }) => scope === "region");
    expect(regions("--memory-map", "examples/bare-metal/boards/cortex-m4/link.ld")).toEqual(regions());
    expect(regions()[0]).toMatchObject({ name: "flash", capacity: 256 * 1024 });
  });

  test("budgets fail a build, and so does one that names nothing", (context) => {
    const budget = (text) => emu(["--size", "--budget", text, bare(context, "cortex-m4", "plant")]);
    expect(budget("flash=8K,ram=30%,.text=0x2000").status).toBe(0);
    expect(budget("ram=25%")).toMatchObject({
      status: 1,
      stdout: expect.stringContaining("more than its budget of 16384"),
    });
    expect(budget("flsh=8K").of("message")).toMatchObject([
      { id: "bad-budget", text: expect.stringContaining("did you mean flash?") },
    ]);
    expect(budget("flash=lots").status).toBe(2);
  });
});

describe("--symbolize", () => {
  test.for(Object.keys(BOARDS))("reads an old log from %s", (board, context) => {
    const file = bare(context, board, "failed_check");
    const { stdout } = emu(["--format", "text", file]);
    const log = stdout
      .split("\n")
      .slice(0, 4)
      .map((line) => `[12:00:01] ${line}\r\n`)
      .join("");
    expect(emu(["--symbolize", "-", file], { input: log }).records).toMatchObject([
      { file: source("failed_check"), line: 8, within: "Failed_Check" },
    ]);
  });

  test("says when it has found nothing", (context) => {
    const result = emu(["--symbolize", "-", bare(context, "leon3", "hello")], { input: "0x10 0x20\n" });
    expect(result.status).toBe(1);
    expect(result.records.at(-1)).toMatchObject({ id: "no-traceback" });
  });
});

test("options that cannot work together are refused", () => {
  for (const line of [
    "--watch X",
    "--size --timeout 1",
    "--gdb --step S",
    "--remote |cat",
    "--timeout soon",
    "--pass-on (",
    "-U",
  ]) {
    expect(emu([...line.split(" "), "x.elf"]), line).toMatchObject({ status: 2, stdout: "" });
  }
});

describe("adapipe gnatemu", () => {
  test("prints the console as it is, and messages on standard error", (context) => {
    expect(run("adapipe", ["gnatemu", bare(context, "leon3", "hello")])).toMatchObject({
      status: 0,
      stdout: "Hello from Ada\nFibonacci (20) = 6765\n",
      stderr: "",
    });
    expect(run("adapipe", ["gnatemu", bare(context, "leon3", "failed_check")])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("failed_check.adb:8:1: error"),
    });
  });

  test("takes switches from package Emulator, and never listens beyond this machine", (context) => {
    const cwd = folder({
      "p.gpr":
        'project P is package Emulator is for Board use "leon3"; for Switches use ("--serial=file:uart.log"); end Emulator; end P;',
    });
    const file = bare(context, "leon3", "hello");
    expect(run("adapipe", ["gnatemu", "-Pp", file], { cwd })).toMatchObject({ status: 0, stdout: "" });
    expect(readFileSync(join(cwd, "uart.log"), "utf8")).toContain("Hello from Ada\n");
    expect(run("adapipe", ["gnatemu", "--serial=tcp:0.0.0.0:0,server", "absent"]).stderr).toContain(
      "only listens on localhost",
    );
  });
});
