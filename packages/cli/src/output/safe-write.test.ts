import * as fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { folder } from "../../../../test/helpers/index.ts";
import { writeSafely } from "./safe-write.ts";

const OVERWRITE = { overwrite: true };

test("creates a file and its folders, and leaves nothing else", () => {
  const dir = folder();
  expect(writeSafely(join(dir, "a b/π.adb"), "new", { overwrite: false })).toBe("created");
  expect(fs.readFileSync(join(dir, "a b/π.adb"), "utf8")).toBe("new");
  expect(fs.readdirSync(join(dir, "a b"))).toEqual(["π.adb"]);
});

test("does not overwrite unless asked", () => {
  const path = join(folder({ a: "old" }), "a");
  expect(() => writeSafely(path, "new", { overwrite: false })).toThrow("already exists");
  expect(fs.readFileSync(path, "utf8")).toBe("old");
});

test("does not overwrite or bring back a file that has changed since it was read", () => {
  const dir = folder({ a: "saved" });
  const options = { overwrite: true, expected: Buffer.from("old") };
  for (const name of ["a", "removed"])
    expect(() => writeSafely(join(dir, name), "new", options)).toThrow("has changed");
  expect([fs.readdirSync(dir), fs.readFileSync(join(dir, "a"), "utf8")]).toEqual([["a"], "saved"]);
  expect(writeSafely(join(dir, "a"), "new", { ...options, expected: Buffer.from("saved") })).toBe("updated");
});

test("does not touch a file that has the content already", () => {
  const path = join(folder({ a: "same" }), "a");
  fs.utimesSync(path, 1000, 1000);
  expect(writeSafely(path, Buffer.from("same"), OVERWRITE)).toBe("unchanged");
  expect(fs.statSync(path).mtimeMs).toBe(1_000_000);
});

test("keeps the mode, and as root the owner", () => {
  const path = join(folder({ a: "old" }), "a");
  fs.chmodSync(path, 0o751);
  if (process.getuid() === 0) fs.chownSync(path, 1234, 5678);
  const { mode, uid, gid } = fs.statSync(path);
  expect(writeSafely(path, "new", OVERWRITE)).toBe("updated");
  expect(fs.statSync(path)).toMatchObject({ mode, uid, gid, size: 3 });
});

test("a reader that has the file open still sees all of the old content", () => {
  const path = join(folder({ a: "old" }), "a");
  const descriptor = fs.openSync(path, "r");
  writeSafely(path, "new", OVERWRITE);
  expect(fs.readFileSync(descriptor, "utf8")).toBe("old");
  fs.closeSync(descriptor);
});

test("refuses a read-only file, which a rename could replace", () => {
  const path = join(folder({ a: "old" }), "a");
  fs.chmodSync(path, 0o444);
  expect(() => writeSafely(path, "new", OVERWRITE)).toThrow("read-only");
  expect(fs.readFileSync(path, "utf8")).toBe("old");
});

test("writes through a chain of links, in a linked folder, and through a dangling link", () => {
  const dir = folder({ "real/target": "old", "real/deep/keep": "" });
  fs.symlinkSync("../target", join(dir, "real/deep/inner"));
  fs.symlinkSync("real/deep", join(dir, "shortcut"));
  fs.symlinkSync("shortcut/inner", join(dir, "outer"));
  fs.symlinkSync("real/later", join(dir, "dangling"));
  expect(writeSafely(join(dir, "outer"), "new", OVERWRITE)).toBe("updated");
  expect(writeSafely(join(dir, "dangling"), "made", OVERWRITE)).toBe("created");
  expect(["target", "later"].map((name) => fs.readFileSync(join(dir, "real", name), "utf8"))).toEqual(["new", "made"]);
  for (const link of ["outer", "dangling"]) expect(fs.lstatSync(join(dir, link)).isSymbolicLink()).toBe(true);
});

test("fails on a loop of links and on a folder", () => {
  const dir = folder();
  fs.symlinkSync("loop", join(dir, "loop"));
  expect(() => writeSafely(join(dir, "loop"), "x", OVERWRITE)).toThrow("ELOOP");
  expect(() => writeSafely(dir, "x", OVERWRITE)).toThrow("EISDIR");
});
