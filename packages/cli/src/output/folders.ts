import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { tryStat } from "@adapipe/project/files";

/**
 * Makes a folder and those above it, or throws the system's error. Node's recursive mkdir never returns where a folder
 * exists but answers ENOENT for what is made in it, as one in /proc or a deleted one does.
 */
export function makeFolder(path: string): void {
  const parent = dirname(path);
  if (parent !== path && !existsSync(parent)) makeFolder(parent);
  try {
    mkdirSync(path);
  } catch (error) {
    if (!tryStat(path)?.isDirectory()) throw error;
  }
}
