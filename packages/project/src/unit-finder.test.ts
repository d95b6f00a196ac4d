import { basename, join, relative } from "node:path";
import { expect, test } from "vitest";
import { need } from "../../../test/helpers/index.ts";
import { load } from "../test/scratch.ts";
import { unitFinder } from "./unit-finder.ts";

test("the tree comes first, then the search folders by name, then by content", () => {
  const { tree, cwd } = load({
    "p.gpr": 'project P is package Naming is for Body ("A.B") use "odd.ada"; end Naming; end P;',
    "odd.ada": "separate (A) procedure B is begin null; end;",
    "inc/a-b.adb": "",
    "inc/motor-speed.ads": "package Motor.Speed is end;",
    "inc/g~child.ads": "package G.Child is end;",
    "inc/a-textio.ads": "package Ada.Text_IO is end;",
    "inc/PUMPS.A": "package Valve is end; package Pump is end Pump;",
  });
  const finder = unitFinder(tree, [join(cwd, "inc")], {});
  const found = (unit, part = "spec") => finder.find(unit, part) && relative(cwd, finder.find(unit, part).file);
  expect(finder.find("a.B", "body")).toMatchObject({ file: join(cwd, "odd.ada"), kind: "separate" });
  expect(["MOTOR.Speed", "G.Child", "Ada.Text_IO"].map((unit) => found(unit))).toEqual([
    "inc/motor-speed.ads",
    "inc/g~child.ads",
    "inc/a-textio.ads",
  ]);
  expect(finder.find("Pump", "spec")).toMatchObject({ index: 2 });
  expect([found("Motor.Speed", "body"), found("Ada.Textual_IO"), found("None")]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});

test("predefined units are found in the installed run-time library", (context) => {
  need(context, "gnatls");
  const finder = unitFinder(undefined);
  const files = {
    "Ada.Strings.Unbounded": "a-strunb.ads",
    "Ada.Containers.Doubly_Linked_Lists": "a-cdlili.ads",
    "Ada.Strings.Wide_Wide_Fixed": "a-stzfix.ads",
    "Ada.Wide_Text_IO.Integer_IO": "a-wtinio.ads",
    "GNAT.OS_Lib": "g-os_lib.ads",
    "Interfaces.C": "i-c.ads",
    Interfaces: "interfac.ads",
    System: "system.ads",
    Unchecked_Deallocation: "unchdeal.ads",
  };
  for (const [unit, name] of Object.entries(files)) expect(basename(finder.find(unit, "spec").file)).toBe(name);
});
