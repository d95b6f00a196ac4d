// What switches and projects say about the target.
import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { type ProjectTree, toolSwitches } from "@adapipe/project";
import { type Target, targetNamed } from "./target.ts";

/** The file of the last `-gnateT`. gprbuild runs the compiler in the object folder, so a relative name may start there. */
export function targetFileOf(switches: readonly string[], tree: ProjectTree | undefined): string | undefined {
  const name = switches.findLast((word) => word.startsWith("-gnateT"))?.replace(/^-gnateT=?/, "");
  if (name === undefined) return undefined;
  const folders = [".", tree?.root?.objectDir, tree?.root?.directory];
  const paths = folders.flatMap((folder) => (folder === undefined ? [] : resolve(folder, name)));
  return paths.find((path) => existsSync(path)) ?? resolve(name);
}

/** The target of a triplet. CodePeer's `-32bits`, as a switch or in its package, takes that machine's 32-bit mode. */
export function baseTarget(
  triplet: string | undefined,
  switches: readonly string[],
  tree: ProjectTree | undefined,
): Target {
  const target = targetNamed(triplet);
  const all = [...(tree?.root ? toolSwitches(tree.root, "codepeer") : []), ...switches];
  if (target.pointerSize <= 32 || !all.some((word) => /^--?32bits$/.test(word))) return target;
  const longDouble = target.longDouble.size === 128 ? { ...target.longDouble, size: 96 } : target.longDouble;
  return { ...target, wordSize: 32, pointerSize: 32, longSize: 32, longLongLongSize: 64, longDouble };
}
