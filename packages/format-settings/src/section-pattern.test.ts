import { expect, test } from "vitest";
import { sectionPattern } from "./section-pattern.ts";

test.each([
  ["*", ["a.adb", "x/.a"], []],
  ["*.ad[sb]", ["a.ads", "x/y/a.adb"], ["a.ada", "a.adb/x"]],
  ["*.{ads,adb}", ["a.ads", "x/a.adb"], ["a.gpr", "a.{ads,adb}"]],
  ["{*.gpr,src/{a,b}.adb}", ["p.gpr", "src/b.adb"], ["src/c.adb"]],
  ["src/*.adb", ["src/a.adb"], ["x/src/a.adb", "src/x/a.adb"]],
  ["/a.adb", ["a.adb"], ["x/a.adb"]],
  ["src/**.adb", ["src/a.adb", "src/x/y/a.adb"], ["a.adb"]],
  ["src/**/a.adb", ["src/a.adb", "src/x/y/a.adb"], ["src/xa.adb"]],
  ["**/gen/*", ["gen/a", "x/gen/a"], ["xgen/a"]],
  ["[!a-c]?.adb", ["dx.adb"], ["bx.adb", "d/.adb"]],
  ["{t{3..12},x}.adb", ["t3.adb", "t12.adb", "x.adb"], ["t2.adb", "t13.adb"]],
  ["{one}(+\\*[", ["{one}(+*["], ["one"]],
  ["{a,b", ["{a,b"], ["a"]],
  ["[z-a]größe", [], ["agröße"]],
])("[%s]", (section, matching, others) => {
  expect([...matching, ...others].filter(sectionPattern(section))).toEqual(matching);
});
