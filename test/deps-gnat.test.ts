// Make rules and elaboration, judged by make, gnatmake and gnatbind.
import { utimesSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { PROGRAM } from "./fixtures/program.ts";
import { folder, need, run, shell } from "./helpers/index.ts";

function rulesOf(text) {
  const rules = text
    .replaceAll("\\\n", "")
    .trim()
    .split("\n")
    .map((line) => line.split(/\s+/));
  return Object.fromEntries(
    rules.map(([target, , ...names]) => [target, [...new Set(names.map((name) => basename(name)))]]),
  );
}

describe("Make rules", () => {
  test.for(["", "-cargs -O2 -gnatn"])("are those of gnatmake -M, with %j", (switches, context) => {
    need(context, "gnatmake");
    const cwd = folder(PROGRAM);
    const ours = shell(`ada-deps src/main.adb -Ilib --format make ${switches}`, { cwd });
    const theirs = shell(`gnatmake -q -Isrc -Ilib main ${switches} && gnatmake -M -Isrc -Ilib main`, { cwd });
    expect(rulesOf(ours.stdout)).toEqual(rulesOf(theirs.stdout));
    expect(Object.keys(rulesOf(ours.stdout))).toHaveLength(12);
  });

  test("put objects where the projects do", () => {
    const { stdout } = run("ada-deps", ["-Papp", "motor.adb", "--format=make"], { cwd: folder(PROGRAM) });
    expect(stdout).toContain(
      "obj/motor.o : src/log.ads src/motor.ads src/motor.adb src/panel.ads \\\n lib/units.ads\n",
    );
    expect(stdout).toContain("lib/obj/units.o : lib/units.ads\n");
  });

  test.for(["a b", "a#b", "$(b)", "a:b", "a%b", "a=b", "a|b", "a*b", "a[b]", "~", "é'\""])(
    "keep the folder %s a name",
    (name, context) => {
      need(context, "make");
      const cwd = folder({ [`${name}/p.ads`]: "package P is end;", [`${name}/p.o`]: "", "ab/p.ads": "" });
      const { stdout } = run("ada-deps", [`./${name}/p.ads`, "--format=make", `--object-dir=./${name}`], { cwd });
      writeFileSync(join(cwd, "Makefile"), `${stdout}\t@echo remade\n`);
      // Make takes no target with a % for its default goal.
      const goal = name.includes("%") ? `${name}/p.o` : "";
      const madeWithSourceAt = (seconds) => {
        utimesSync(join(cwd, name, "p.o"), 2000, 2000);
        utimesSync(join(cwd, name, "p.ads"), seconds, seconds);
        return shell(`make -s ${goal} 2>&1`, { cwd }).stdout;
      };
      expect([madeWithSourceAt(1000), madeWithSourceAt(3000)]).toEqual(["", "remade\n"]);
    },
  );

  test("are refused for a name that Make cannot spell", () => {
    const result = run("ada-deps", [".", "--format=make"], { cwd: folder({ "a;b/p.ads": "package P is end;" }) });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("[unwritable-name]") });
  });
});

describe("--elaboration", () => {
  const withs = (unit, pragma) => `with ${unit};${pragma ? ` pragma ${pragma} (${unit});` : ""}`;
  /** Three packages with bodies, under these context clauses. `early` are those with Elaborate_Body. */
  function program({ early = "", subunit, ...contexts }) {
    const files = { "main.adb": "with A1, B1, C1; procedure Main is begin null; end;" };
    for (const name of ["A1", "B1", "C1"]) {
      const [stem, isStub] = [name.toLowerCase(), name === "A1" && subunit];
      const pragma = early.includes(name) ? "pragma Elaborate_Body;" : "";
      files[`${stem}.ads`] = `${contexts[`${stem}.ads`] ?? ""} package ${name} is ${pragma} procedure X; end;`;
      files[`${stem}.adb`] =
        `${contexts[`${stem}.adb`] ?? ""} package body ${name} is procedure X is ${isStub ? "separate" : "null"}; end;`;
    }
    return subunit ? { ...files, "a1-x.adb": `${subunit} separate (A1) procedure X is begin null; end;` } : files;
  }

  test.for([
    ["bodies that with each other", false, { "a1.adb": withs("B1"), "b1.adb": withs("A1") }],
    ["Elaborate one way", false, { "a1.adb": withs("B1", "Elaborate"), "b1.adb": withs("A1") }],
    ["Elaborate both ways", true, { "a1.adb": withs("B1", "Elaborate"), "b1.adb": withs("A1", "Elaborate") }],
    [
      "Elaborate_All that comes back",
      true,
      { "a1.adb": withs("B1", "Elaborate_All"), "b1.adb": withs("C1"), "c1.adb": withs("A1") },
    ],
    [
      "Elaborate_All over a cycle",
      false,
      { "a1.adb": withs("B1", "Elaborate_All"), "b1.adb": withs("C1"), "c1.adb": withs("B1") },
    ],
    [
      "Elaborate_All over a limited with",
      false,
      { "a1.adb": withs("B1", "Elaborate_All"), "b1.ads": "limited with A1;" },
    ],
    ["Elaborate_All in a subunit", true, { subunit: withs("B1", "Elaborate_All"), "b1.adb": withs("A1") }],
    ["Elaborate_All through a subunit", true, { subunit: withs("B1"), "b1.adb": withs("A1", "Elaborate_All") }],
    ["one Elaborate_Body", false, { early: "A1", "a1.adb": withs("B1"), "b1.adb": withs("A1") }],
    ["two Elaborate_Body", true, { early: "A1 B1", "a1.adb": withs("B1"), "b1.adb": withs("A1") }],
    ["Elaborate_Body and a spec between", true, { early: "A1", "a1.adb": withs("B1"), "b1.ads": withs("A1") }],
    ["Elaborate_Body and a with of itself", false, { early: "A1", "a1.adb": withs("A1") }],
  ])("agrees with gnatbind on %s", ([, isCircular, contexts], context) => {
    const cwd = folder(program(contexts));
    const { status, records } = run("ada-deps", ["main.adb", "--elaboration"], { cwd });
    expect([status, records.map(({ id }) => id)]).toEqual(isCircular ? [1, ["elaboration-circularity"]] : [0, []]);
    need(context, "gnatmake");
    const bound = shell("gnatmake -q -gnatws -c -b main 2>&1", { cwd });
    expect([bound.status !== 0, bound.stdout.includes("circularity")]).toEqual([isCircular, isCircular]);
  });

  test("gives the chain", () => {
    const cwd = folder(program({ "a1.adb": withs("B1", "Elaborate_All"), "b1.ads": withs("A1") }));
    const [{ file, related }] = run("ada-deps", ["main.adb", "--elaboration"], { cwd }).records;
    expect([file, ...related.map((link) => `${link.file}: ${link.text}`)]).toEqual([
      "a1.adb",
      "a1.adb: A1 (body) has pragma Elaborate_All (B1), so all that B1 needs comes first",
      "b1.ads: B1 (spec) withs A1, which Elaborate_All covers",
      "a1.ads: A1 (spec) has a body, which Elaborate_All covers",
    ]);
  });
});
