// In a file of its own, so that it runs beside the other tests.
import { expect, test } from "vitest";
import { bare, started } from "./fixtures/emu-run/programs.ts";
import { need, parseRecords } from "./helpers/index.ts";

const ndjson = (rows) => rows.map((row) => `${JSON.stringify(row)}\n`).join("");

test("10,000 steps give no wrong value", { timeout: 300_000 }, async (context) => {
  need(context, "gdb-multiarch");
  const measured = (index) => ((index * 7919) % 4001) / 16;
  const tool = started("ada-emu-run", [
    "--step",
    "Control.Step",
    "--watch",
    "Control.Recent,Control.State.Steps",
    bare(context, "leon3", "plant"),
  ]);
  tool.child.stdin.end(ndjson(Array.from({ length: 10_000 }, (_, index) => ({ "Control.Measured": measured(index) }))));
  expect(await tool.closed).toEqual([0, null]);
  const error = (index) => (index < 0 ? 0 : 0 - measured(index));
  const got = parseRecords(tool.stdout)
    .slice(0, -1)
    .map(({ values }) => [values["Control.State.Steps"], ...values["Control.Recent"].map(Math.fround)].join());
  expect(got).toEqual(
    Array.from({ length: 10_000 }, (_, index) => [index + 1, error(index), error(index - 1), error(index - 2)].join()),
  );
});
