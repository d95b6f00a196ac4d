import { expect, test } from "vitest";
import { recordPath } from "./index.ts";

test.each([
  ["/home/app", "src/../a.adb", "a.adb"],
  ["/home/app", "/home/app/src/a.adb", "src/a.adb"],
  ["/home/app", "/home/app", "."],
  ["/home/app", "../lib/a.adb", "/home/lib/a.adb"],
  ["/home/app", "/home/application/a.adb", "/home/application/a.adb"],
  ["/home/app", "..dots/a.adb", "..dots/a.adb"],
  ["/", "/src/a.adb", "src/a.adb"],
])("from %s, %s is spelled %s", (cwd, path, spelled) => {
  expect(recordPath(path, cwd)).toBe(spelled);
});
