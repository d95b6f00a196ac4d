import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder, run } from "./helpers/index.ts";

const SPEC = "--  Mine\npackage P is\n   procedure Zed;\n   procedure Café (Alpha, Beta, Gamma : Integer);\nend P;\n";
const gnatstub = (cwd, line) => run("adapipe", ["gnatstub", ...line.split(" ")], { cwd });
const read = (cwd, name) => readFileSync(join(cwd, name), "utf8");

test("writes into the working folder, and replaces only with -f", () => {
  const cwd = folder({ "src/p.ads": SPEC });
  expect(gnatstub(cwd, "src/p.ads")).toMatchObject({ status: 0, stdout: "p.adb: created\n" });
  expect(gnatstub(cwd, "-hs src/p.ads")).toMatchObject({ status: 1, stderr: expect.stringContaining("p.adb exists") });
  expect(gnatstub(cwd, "-f -q -hs -k -t -r -I- src/p.ads")).toMatchObject({ status: 0, stdout: "" });
  expect(read(cwd, "p.adb")).toMatch(/^-- {2}Mine\n/);
});

test("takes the switches for layout, order, encoding and destination", () => {
  const cwd = folder({ "p.ads": SPEC });
  gnatstub(cwd, "-gnaty2 -gnatyM40 -gnatyo -Wb --no-exception --no-local-header -hg --dir=out -o x.ada p.ads");
  const text = read(cwd, "out/x.ada");
  expect(text).toMatch(/^-{39}\n-- {2}P +--\n/);
  expect(text).toContain('  procedure Caf["E9"]\n');
  expect(text).toMatch(/null;[^]*procedure Zed/);
});

test("-W with an older method writes nothing that the method would misread", () => {
  const cwd = folder({ "p.ads": SPEC, "q.ads": Buffer.from("--  \xa4\xa2\nprocedure Q;\n", "latin1") });
  gnatstub(cwd, "-We -hs p.ads q.ads");
  expect(read(cwd, "p.adb")).toContain('Caf["E9"]');
  expect(readFileSync(join(cwd, "q.adb"), "latin1")).toMatch(/^-- {2}\xa4\xa2\n/);
});

test("reads its package of the project, and the version from -gnatec", () => {
  const project = 'project A is package Gnatstub is for Default_Switches ("Ada") use ("-i5"); end Gnatstub; end A;';
  const cwd = folder({ "a.gpr": project, "p.ads": SPEC, "old.adc": "pragma Ada_95;\n" });
  gnatstub(cwd, "-Pa -gnatecold.adc p.ads");
  expect(read(cwd, "p.adb")).toContain("     begin\n          raise Program_Error;\n");
});

test("puts subunits beside their parent, and refuses what it cannot do", () => {
  const cwd = folder({ "src/m.adb": "procedure M is procedure S is separate; begin S; end;" });
  expect(gnatstub(cwd, "src/m.adb").status).toBe(1);
  expect(gnatstub(cwd, "--subunits -f src/m.adb").status).toBe(2);
  expect(gnatstub(cwd, "-Wx src/m.adb").status).toBe(2);
  expect(gnatstub(cwd, "--subunits src/m.adb").status).toBe(0);
  expect(existsSync(join(cwd, "src/m-s.adb"))).toBe(true);
});
