// -U MAIN, in every tool.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { CLOSURE, PROGRAM } from "./fixtures/program.ts";
import { folder, run, shell } from "./helpers/index.ts";

const filesOf = (records) => [...new Set(records.flatMap(({ file }) => file ?? []))].sort();
// The executable has the main's name.
const inProgram = (line, more = {}) => shell(line, { cwd: folder({ ...PROGRAM, main: "\x7fELF\0", ...more }) });

test.each([
  "ada-metric -Papp -U main",
  "ada-metric -U MAIN -P app.gpr",
  "ada-metric app.gpr -U src/main.adb",
  "ada-metric -Papp --main main.adb",
  "ada-metric src lib -U main",
  "ada-metric -U src/main.adb -I lib",
  "ada-gpr-parse app.gpr | ada-metric -U main",
  "ada-gpr-parse app.gpr -U main --format files | ada-metric",
  "ada-ast -Papp -U main.adb --kind compilation",
  "ada-pp -Papp -U main --write",
])("%s takes the closure", (line) => {
  const { status, records } = inProgram(line);
  expect([status, filesOf(records)]).toEqual([0, CLOSURE]);
});

test.each([
  ["ada-metric -Papp -U src/motor.adb src/log.adb", ["src/log.adb", "src/motor.adb"]],
  ["ada-metric -Papp -U src/motor.ads", ["src/motor.ads"]],
  ["ada-metric -Papp -U -- src/main.adb", ["src/main.adb"]],
  ["ada-metric -Papp -U lib", ["lib/units.ads", "lib/unused.ads"]],
  ["ada-metric -Papp -U 'lib/u*.ads'", ["lib/units.ads", "lib/unused.ads"]],
  ["ada-metric -U lib/lib.gpr", ["lib/units.ads", "lib/unused.ads"]],
  ["ada-gpr-parse -U lib/lib --format files | ada-metric", ["lib/units.ads", "lib/unused.ads"]],
  [
    "ada-metric -Papp --main report --main keys --exclude tools.adb",
    ["src/keys.ads", "src/report.adb", "src/tools.ads"],
  ],
])("%s takes only what it names", (line, files) => {
  expect(filesOf(inProgram(line).records)).toEqual(files);
});

test("a missing unit is one warning, and an unknown main ends the run", () => {
  const result = inProgram("ada-metric -Papp -U report", { "src/tools.adb": "with Gone; package body Tools is end;" });
  expect([result.status, result.of("message")]).toMatchObject([0, [{ id: "missing-unit", file: "src/tools.adb" }]]);
  expect(inProgram("ada-metric -Papp -U mian")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("no unit or source is called mian"),
  });
});

test.each([
  ["gnatmetric -Papp -U report -d out", ["report.adb.metrix", "tools.adb.metrix", "tools.ads.metrix"]],
  ["gnatmetric -U src/report.adb -d out", ["report.adb.metrix", "tools.adb.metrix", "tools.ads.metrix"]],
  ["gnatpp -Papp -U report.adb keys.ads --output-dir=out", ["keys.ads", "report.adb", "tools.adb", "tools.ads"]],
])("adapipe %s", (line, written) => {
  const cwd = folder(PROGRAM);
  expect(run("adapipe", line.split(" "), { cwd })).toMatchObject({ status: 0, stderr: "" });
  expect(readdirSync(join(cwd, "out")).sort()).toEqual(written);
});
