import { execFileSync } from "node:child_process";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import {
  background,
  bare,
  BOARDS,
  BUILD,
  compiled,
  EXAMPLE,
  freePort,
  listeners,
  started,
} from "./fixtures/emu-run/programs.ts";
import { folder, need, parseRecords, run, shell } from "./helpers/index.ts";

const LONG = { timeout: 30_000 };
const LOOPBACK = "0100007F";
const ndjson = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");

function step(context, file, words, input, options = {}) {
  need(context, "gdb-multiarch", "gdbserver");
  return run("ada-emu-run", ["--gdb-timeout", "60", "--step", ...words.split(" "), file], {
    input: Array.isArray(input) ? ndjson(input) : input,
    ...options,
  });
}

const kinds = (context, board = "native") =>
  board === "native" ? compiled(context, "gnatmake", "use_kinds.adb") : bare(context, board, "use_kinds");
const inKinds = (values) => Object.fromEntries(Object.entries(values).map(([name, value]) => [`Kinds.${name}`, value]));

const VALUES = inKinds({
  Count: -2147483648,
  Tiny: -5,
  Octet: 255,
  Wide: "18446744073709551615",
  Signed: "-9007199254740993",
  Single: 0.1,
  Double: -Math.PI * 1e-300,
  Voltage: -99.99609375,
  Price: 1234567.29,
  Hue: "blue",
  Shade: "blue",
  Code: "high",
  Flag: true,
  Letter: "é",
  Name: ',")\n[',
  Path: [
    { x: 1, y: -2 },
    { x: 3, y: 4 },
  ],
  Row: Array.from({ length: 300 }, (_, index) => (index < 250 ? 0 : index)),
  Matrix: [
    [1.5, "NaN", "-Infinity"],
    [0, 3.4028235e38, 1.1754944e-38],
  ],
  Level: { red: 0, green: 34, blue: 200 },
  Setup: { enabled: true, gain: -3 },
});

describe("stepping", () => {
  test.for([...Object.keys(BOARDS), "native"])(
    "every kind of Ada value comes back from %s as it went in",
    (board, context) => {
      const result = step(context, kinds(context, board), `Kinds.Keep --watch ${Object.keys(VALUES)}`, [VALUES]);
      expect(result.of("message")).toEqual([]);
      expect(result.records).toMatchObject([
        { step: 1, inputs: VALUES, values: VALUES },
        { status: 0, steps: 1 },
      ]);
    },
  );

  test("a variant record is right, or refused where the debugging information cannot tell", (context) => {
    const figure = (board) =>
      step(context, kinds(context, board), "Kinds.Keep --watch Kinds.Figure", [{ "Kinds.Figure.Radius": 9 }])
        .records[0];
    const right = { "Kinds.Figure": { round: true, radius: 9 } };
    expect(figure("leon3").values).toEqual(right);
    const doubtful = figure("riscv64");
    if (doubtful.type === "step") expect(doubtful.values).toEqual(right);
    else expect(doubtful.text).toContain("which variant is in use");
  });

  test("packed arrays and wide strings come back too, from another starting point", (context) => {
    const values = { "Packed.Bits": [true, false, false, true], "Packed.Wide": "aΩ" };
    const file = compiled(context, "gnatmake", "packed.ads", "-z");
    const result = step(context, file, "Packed.Keep --start-at Packed.Start --watch Packed.Bits,Packed.Wide", [values]);
    expect(result.records).toMatchObject([{ values }, { status: 0 }]);
  });

  test.for(["gcc", "arm-linux-gnueabi-gcc-12"])("and every kind of C value, from %s", (compiler, context) => {
    const values = {
      mode: "RUNNING",
      enabled: true,
      input: 0.25,
      settings: { gain: 8, trim: -1, ready: 1, taps: [-1, 0, 32767] },
      bytes: [34, 92, 255, 0],
      offsets: [
        [-128, 0],
        [44, 125],
      ],
    };
    const result = step(
      context,
      compiled(context, compiler, "filter.c"),
      `step --watch ${Object.keys(values)},output,ticks`,
      [values, { "settings.taps[1]": 5 }],
    );
    expect(result.of("message")).toEqual([]);
    expect(result.of("step")).toMatchObject([
      { values: { ...values, output: 1, ticks: 1 } },
      { values: { settings: { taps: [-1, 5, 32767] }, ticks: 2 } },
    ]);
  });

  test.for([
    [{ Count: 2.7 }, "2.7 is not a whole number"],
    [{ Tiny: 6 }, "6 is outside its range, -5 .. 5"],
    [{ Octet: 256 }, "cannot hold 256, which became 0"],
    [{ Wide: 2 ** 60 }, "has lost digits"],
    [{ Single: 1e39 }, "too large"],
    [{ Voltage: 200 }, "Kinds.Voltage: "],
    [{ Hue: "Pink" }, "not one of red, green, blue"],
    [{ Shade: "Red" }, "outside its range, green .. blue"],
    [{ Path: [{ x: 1 }] }, "an array of length 2"],
    [{ Setup: { gian: 1 } }, "no component gian"],
    [{ "Matrix(1, 2)": 1 }, "outside -1 .. 1"],
    [{ Cuont: 1 }, "No definition of"],
    [{ Limit: 1 }, "it is a constant"],
    [{ Twice: 1 }, "a subprogram, not a variable"],
    [{ "Count := 1": 1 }, "not the name of a variable"],
  ])("%j is refused before the call", ([inputs, words], context) => {
    const result = step(context, kinds(context, "leon3"), "Kinds.Keep", [{}, inKinds(inputs), {}]);
    expect(result.records).toMatchObject([
      { step: 1 },
      { id: "bad-step", file: "<stdin>", line: 2, text: expect.stringContaining(words) },
      { status: 2, steps: 1 },
    ]);
  });

  test("only a subprogram without parameters can be stepped", (context) => {
    expect(step(context, kinds(context), "Kinds.Count", [{}]).of("exit")).toMatchObject([
      { status: 2, text: "Kinds.Count is not a subprogram" },
    ]);
    expect(step(context, kinds(context), "Kinds.Set", [{}]).of("exit")).toMatchObject([{ status: 2, steps: 0 }]);
  });

  test.for([...Object.keys(BOARDS), "native"])(
    "a failed check and a trap in a step are told apart on %s",
    (board, context) => {
      const misbehave = (count) =>
        step(context, kinds(context, board), "Kinds.Misbehave --watch Kinds.Tiny", [{}, { "Kinds.Count": count }, {}]);
      const check = misbehave(1);
      expect(check.of("exit")).toMatchObject([{ reason: "exception", steps: 1 }]);
      expect(check.of("message")[0]).toMatchObject({ file: expect.stringMatching(/kinds.adb$/), line: 10 });
      expect(misbehave(2).of("exit")).toMatchObject([{ reason: "trap", steps: 1 }]);
    },
  );

  test("a step that hangs runs into gdb's time limit", (context) => {
    const result = step(context, kinds(context, "leon3"), "Kinds.Misbehave --gdb-timeout 3", [{ "Kinds.Count": 3 }]);
    expect(result.of("exit")).toMatchObject([{ status: 124, text: "gdb did not answer within 3 s, during step 1" }]);
  });

  test("the example's own checks hold", (context) => {
    need(context, "gdb-multiarch");
    for (const board of Object.keys(BOARDS)) bare(context, board, "plant");
    const result = shell(`make -s check BUILD=${BUILD}`, { cwd: EXAMPLE });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(result.of("step").filter(({ matches }) => matches)).toHaveLength(120);
  });

  test("differences become messages at their row, and are drawn", (context) => {
    const csv =
      "\ufeffControl.Mode;Control.Setpoint;Control.Measured;expect Control.Power;expect Control.State.Integral\r\nAutomatic;20;10;20;2,5\r\n\r\n;;;24;5,2\r\n;;;;7,55\r\n";
    const cwd = folder({ "steps.csv": csv });
    const result = step(
      context,
      bare(context, "cortex-m4", "plant"),
      "Control.Step --input steps.csv --tolerance 1% --plot plot.svg",
      "",
      { cwd },
    );
    expect(result.of("step").map(({ matches }) => matches)).toEqual([true, false, true]);
    expect(result.of("message").map(({ line, text }) => `${line} ${text}`)).toEqual([
      "4 step 2: Control.Power is 23, and should be 24",
      "4 step 2: Control.State.Integral is 5, and should be 5.2 within 0.052",
      "1 1 of 3 steps gave unexpected values",
    ]);
    expect(result.status).toBe(1);
    need(context, "xmllint");
    execFileSync("xmllint", ["--noout", "plot.svg"], { cwd });
    expect(readFileSync(join(cwd, "plot.svg"), "utf8").match(/class="(?:input|value|expected|differs)"/g)).toHaveLength(
      3 + 2 + 2 + 2,
    );
  });

  test("one target's steps are the expected values of another", (context) => {
    need(context, "gdb-multiarch");
    const [first, second] = [bare(context, "leon3", "plant"), bare(context, "riscv64", "plant")];
    const line = `ada-emu-run --step Control.Step --watch Control.State,Control.Recent ${first} < steps.csv | jq -c 'del(.expected)' | ada-emu-run --step Control.Step ${second}`;
    const result = shell(line, { cwd: EXAMPLE });
    expect(result.status).toBe(0);
    expect(
      result.of("step").filter(({ matches, expected }) => matches && expected["Control.Recent"].length === 3),
    ).toHaveLength(40);
  });
});

describe("--gdb", () => {
  async function debug(context, command, words, file, commands) {
    need(context, "gdb-multiarch", "gdbserver");
    const port = await freePort();
    const tool = started(command, [...words(port), file]);
    await expect.poll(() => tool.stdout + tool.stderr, LONG).toContain(`target remote 127.0.0.1:${port}`);
    expect(listeners(port)).toEqual([LOOPBACK]);
    const lines = ["set sysroot /", `target remote 127.0.0.1:${port}`, ...commands];
    const gdb = background("gdb-multiarch", ["-nx", "-batch", ...lines.flatMap((line) => ["-ex", line]), file]);
    const [[status]] = await Promise.all([tool.closed, gdb.closed]);
    return { status, stdout: tool.stdout, seen: gdb.stdout };
  }
  const words = (port) => ["--gdb", String(port)];

  test("waits on loopback, and still reports how the program ends", async (context) => {
    const result = await debug(context, "ada-emu-run", words, bare(context, "leon3", "failed_check"), [
      "break _ada_failed_check",
      "continue",
      "continue",
    ]);
    expect(result.seen).toContain("Breakpoint 1, failed_check ()");
    expect(result.status).toBe(1);
  });

  test("serves a native program through gdbserver", async (context) => {
    const result = await debug(context, "ada-emu-run", words, kinds(context), [
      "break kinds.keep",
      "continue",
      "print kinds.limit",
      "continue",
    ]);
    expect(result).toMatchObject({ status: 0, seen: expect.stringContaining("$1 = 10") });
  });

  test("a program that the debugger kills has not passed", async (context) => {
    expect((await debug(context, "ada-emu-run", words, bare(context, "riscv64", "hang"), ["kill"])).status).toBe(2);
  });

  test("gnatemu has it too", async (context) => {
    const old = (port) => ["gnatemu", `--gdb=${port}`, "--freeze-on-startup"];
    expect(await debug(context, "adapipe", old, bare(context, "leon3", "hello"), ["continue"])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("6765"),
    });
  });
});

describe.each([
  ["leon3", "-M leon3_generic"],
  ["cortex-m4", "-M mps2-an386 -semihosting-config enable=on,target=gdb"],
  ["riscv64", "-M virt -bios none"],
])("--remote, with QEMU's server for %s", (board, machine) => {
  /** The board holds another program, so that only loading can give the right result. */
  async function remote(context, program, ...words) {
    need(context, "gdb-multiarch");
    const [port, uart] = [await freePort(), join(folder(), "uart")];
    execFileSync("mkfifo", [uart]);
    const held = openSync(uart, "r+");
    onTestFinished(() => closeSync(held));
    const file = bare(context, board, program);
    const rest = ["-nodefaults", "-display", "none", "-serial", `file:${uart}`, "-S", "-gdb", `tcp:127.0.0.1:${port}`];
    background(BOARDS[board].emulator, [...machine.split(" "), ...rest, "-kernel", bare(context, board, "echo")]);
    await expect.poll(() => listeners(port), LONG).toEqual([LOOPBACK]);
    const tool = started("ada-emu-run", [
      "--remote",
      `127.0.0.1:${port}`,
      "--console",
      uart,
      "--gdb-timeout",
      "60",
      ...words,
      file,
    ]);
    await tool.closed;
    return parseRecords(tool.stdout);
  }

  test("a pass", async (context) => {
    const records = await remote(context, "hello", "--monitor", "info status");
    expect(records.map(({ text = "" }) => text).join("")).toBe("Hello from AdaFibonacci (20) = 6765");
    expect(records.at(-1)).toMatchObject({ status: 0, reason: "exit", board: "remote" });
  });

  test("a failed check", async (context) => {
    const records = await remote(context, "failed_check");
    expect(records).toContainEqual(expect.objectContaining({ id: "unhandled-exception", line: 8 }));
    expect(records.at(-1)).toMatchObject({ status: 1, reason: "exception" });
  });

  test("a trap", async (context) => {
    expect((await remote(context, "trap")).at(-1)).toMatchObject({ status: 134, reason: "trap" });
  });

  test("a hang", async (context) => {
    expect((await remote(context, "hang", "--timeout", "1.5")).at(-1)).toMatchObject({
      status: 124,
      reason: "timeout",
    });
  });

  test("steps", async (context) => {
    const records = await remote(
      context,
      "plant",
      "--step",
      "Control.Step",
      "--input",
      join(EXAMPLE, "steps.csv"),
      "--tolerance",
      "1e-4",
    );
    expect(records.at(-1)).toMatchObject({ status: 0, steps: 40 });
  });
});
