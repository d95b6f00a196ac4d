import fc from "fast-check";
import { expect, test } from "vitest";
import { adaName, sourceName } from "./elf/names.ts";
import { parseMi, quote } from "./gdb/mi.ts";
import { LineCutter } from "./run/lines.ts";
import { Verdict } from "./run/verdict.ts";
import { regionsIn } from "./size/regions.ts";
import { Recording } from "./step/series.ts";
import { TracebackReader } from "./trace/reader.ts";

test.for([
  ["_ada_main", "Main"],
  ["motor__set_speed__2", "Motor.Set_Speed"],
  ["motor__Oadd", 'Motor."+"'],
  ["main__inner.3", "Main.Inner"],
  ["motor__step.part.0", "Motor.Step"],
  ["oven__loggerTKB", "Oven.Logger"],
  ["oven__queue__putN", "Oven.Queue.Put"],
  ["outer__inner__runXb", "Outer.Inner.Run"],
])("%s is %s", ([symbol, name]) => expect(adaName(symbol)).toBe(name));

test("C's names are left alone", () => {
  for (const name of ["main", "uart_put", "__libc_start_main", "HardFault_Handler"])
    expect(sourceName(name)).toBe(name);
});

test("MI's tuples, lists and escapes", () => {
  expect(
    parseMi(String.raw`*stopped,reason="a\"b\\",frame={args=[{name="x"},{}],f="\303\251"},l=[],m=[k="1",k="2"]`),
  ).toEqual({
    kind: "*",
    name: "stopped",
    fields: { reason: 'a"b\\', frame: { args: [{ name: "x" }, {}], f: "é" }, l: [], m: ["1", "2"] },
  });
  fc.assert(
    fc.property(fc.string({ unit: "binary-ascii" }), (text) => parseMi(`^done,v=${quote(text)}`).fields.v === text),
    { seed: 1 },
  );
});

test("lines are the same however the bytes arrive", () => {
  const bytes = Buffer.concat([Buffer.from("é€\r\n\nx\ry\n"), Buffer.from("é", "latin1")]);
  for (let cut = 0; cut <= bytes.length; cut++) {
    const lines = [];
    const cutter = new LineCutter(({ text }) => lines.push(text));
    for (const part of [bytes.subarray(0, cut), bytes.subarray(cut)]) cutter.write(part);
    cutter.end();
    expect(lines).toEqual(["é€", "", "x\ry", "é"]);
  }
});

test("a status that is not 0 never becomes 0, and no status is no pass", () => {
  const after = (...statuses) => {
    const verdict = new Verdict();
    for (const status of statuses) verdict.exited(status);
    return verdict.result.status;
  };
  expect([after(0), after(3, 0), after(0, 3), after(256), after(-1), after()]).toEqual([0, 3, 3, 1, 255, 2]);
});

test("a linker script's regions may be computed", () => {
  const script = `_RAM = 2M; /* MEMORY { x : o = 1, l = 1 } */
    MEMORY { boot (rx) : ORIGIN = 0x8000000, LENGTH = 16K
      app : org = ORIGIN(boot) + LENGTH(boot), len = (1M - 16K) * 1
      ram (rwx) : o = 0x40000000 l = _RAM }`;
  expect(regionsIn(script)).toEqual([
    { name: "boot", origin: 0x8000000n, length: 16384 },
    { name: "app", origin: 0x8004000n, length: 1032192 },
    { name: "ram", origin: 0x40000000n, length: 2097152 },
  ]);
  expect(() => regionsIn("MEMORY { ram : o = 0, l = DEFINED(x) ? x : 1M }")).toThrow("ram cannot be worked out");
});

test("a traceback may go on for lines, and other addresses are none", () => {
  const reader = new TracebackReader(5);
  for (const line of [
    "0x1 0x2",
    "Load address: 0x1000",
    "Call stack traceback locations:",
    "0x10 0x2C",
    "16#4000_0030#",
    "done",
    "0x5",
  ])
    reader.read(line);
  expect(reader.finish()).toEqual([{ addresses: [0x10n, 0x2cn, 0x40000030n], loadAddress: 0x1000n }]);
});

test("a long recording stays small and keeps a spike", () => {
  const recording = new Recording();
  for (let step = 1; step <= 20_000; step++) recording.add({ step, inputs: {}, values: { x: step === 777 ? 9 : 0 } });
  const [{ actual }] = recording.series.values();
  expect(actual.length).toBeLessThanOrEqual(1024);
  expect(actual.filter(({ high }) => high === 9)).toHaveLength(1);
});
